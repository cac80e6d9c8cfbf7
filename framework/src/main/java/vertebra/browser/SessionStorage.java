package vertebra.browser;

import vertebra.sync.StorageAdapter;

/**
 * Keeps records in the browser's sessionStorage: they outlast a reload, and end with the tab.
 *
 * <pre>{@code
 * var basket = new Collection<>(Item::new, SessionStorage.named("basket"));
 * }</pre>
 */
public final class SessionStorage {
  private SessionStorage() {}

  /** The store of this name. Storage is not touched yet, so this works even where it is blocked. */
  public static StorageAdapter named(String name) {
    return StorageAdapter.over(new WebStore("sessionStorage", name));
  }
}
