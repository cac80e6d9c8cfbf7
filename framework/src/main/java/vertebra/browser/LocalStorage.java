package vertebra.browser;

import vertebra.state.Async;
import vertebra.sync.LegacyImport;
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

  /** Copies in, once, what Spine.Model.Local stored. See {@link LegacyImport#fromSpine}. */
  public static Async<Integer> importFromSpine(String modelName, StorageAdapter target) {
    return legacy().then(source -> source.fromSpine(modelName, target));
  }

  /** Copies in, once, what backbone.localstorage stored. See {@link LegacyImport#fromBackbone}. */
  public static Async<Integer> importFromBackbone(String storeName, StorageAdapter target) {
    return legacy().then(source -> source.fromBackbone(storeName, target));
  }

  private static Async<LegacyImport> legacy() {
    return WebStore.open("localStorage")
        .map(storage -> LegacyImport.over(key -> storage.getItem(key)));
  }
}
