package vertebra.browser;

import vertebra.sync.StorageAdapter;

/**
 * Keeps records in the browser's localStorage: a few megabytes, shared by the site's tabs.
 *
 * <pre>{@code
 * var todos = new Collection<>(Todo::new, LocalStorage.named("todos"));
 * }</pre>
 */
public final class LocalStorage {
  private LocalStorage() {}

  /** The store of this name. Storage is not touched yet, so this works even where it is blocked. */
  public static StorageAdapter named(String name) {
    return StorageAdapter.over(new WebStore("localStorage", name));
  }
}
