package vertebra.browser;

import elemental2.dom.DomGlobal;
import jsinterop.base.Js;
import vertebra.model.Adapter;
import vertebra.state.Async;
import vertebra.state.Deferred;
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

  /**
   * Asks the browser not to evict this site's storage when the disk fills up, and gives whether it
   * agreed. Firefox asks the user, so call it when they have something to lose. It is false where
   * the browser has no such setting, as on plain http.
   */
  public static Async<Boolean> persistStorage() {
    Deferred<Boolean> granted = new Deferred<>();
    Object storage = Js.asPropertyMap(DomGlobal.navigator).get("storage");
    if (storage == null || !Js.asPropertyMap(storage).has("persist")) {
      return Async.succeeded(false);
    }
    DomGlobal.navigator
        .storage
        .persist()
        .then(
            answer -> {
              granted.succeed(answer);
              return null;
            },
            refusal -> {
              granted.succeed(false);
              return null;
            });
    return granted;
  }
}
