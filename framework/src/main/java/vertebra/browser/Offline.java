package vertebra.browser;

import vertebra.model.Adapter;
import vertebra.sync.StorageAdapter;
import vertebra.sync.offline.OfflineAdapter;
import vertebra.sync.offline.Outbox;

/**
 * Makes collections work offline, over any remote adapter and any storage.
 *
 * <pre>{@code
 * var contacts =
 *     new Collection<>(Contact::new, Offline.over(Rest.at("/api/contacts"), IndexedDb.named("contacts")));
 * }</pre>
 *
 * <p>Tabs take turns to send by a Web Lock. Where there are none, as on plain http, they use a
 * lease in the storage.
 */
public final class Offline {
  private Offline() {}

  /** An adapter for one collection, with an outbox of its own in {@code storage}. */
  public static OfflineAdapter over(Adapter remote, StorageAdapter storage) {
    return outbox(storage).adapter("records", remote);
  }

  /** An outbox in {@code storage}, for collections whose writes must stay in one order. */
  public static Outbox outbox(StorageAdapter storage) {
    return Outbox.over(storage, new PageEnvironment());
  }
}
