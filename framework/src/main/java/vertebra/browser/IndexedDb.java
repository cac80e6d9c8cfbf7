package vertebra.browser;

import vertebra.sync.StorageAdapter;

/**
 * Keeps records in the browser's IndexedDB, which has room for far more than localStorage.
 *
 * <pre>{@code
 * var contacts = new Collection<>(Contact::new, IndexedDb.named("contacts"));
 * }</pre>
 *
 * <p>A write succeeds once it is on disk. Writes made close together share a transaction.
 */
public final class IndexedDb {
  private IndexedDb() {}

  /** The store of this name. Its database is opened on first use, and again whenever it is lost. */
  public static StorageAdapter named(String name) {
    return StorageAdapter.over(new IndexedDbStore("vertebra:" + name));
  }
}
