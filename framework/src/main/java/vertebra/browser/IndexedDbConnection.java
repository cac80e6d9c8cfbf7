package vertebra.browser;

import elemental2.indexeddb.IDBDatabase;
import elemental2.indexeddb.IDBOpenDBRequest;
import elemental2.indexeddb.IDBTransaction;
import elemental2.indexeddb.IndexedDbGlobal;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import vertebra.dom.internal.Listeners;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;
import vertebra.sync.StorageException;

/** The connection to one database, opened when it is needed and given up when others need that. */
final class IndexedDbConnection {
  static final String ENTRIES = "entries";
  private static final int VERSION = 1;
  private static final int OPEN_ATTEMPTS = 5;
  private static final int RETRY_MILLIS = 200;

  private final String name;
  private final Runnable onLost;
  private IDBDatabase database;

  /** {@code onLost} runs when the database is deleted, upgraded or closed from outside. */
  IndexedDbConnection(String name, Runnable onLost) {
    this.name = name;
    this.onLost = onLost;
  }

  Async<IDBTransaction> begin(boolean writes) {
    if (database != null) {
      try {
        return Async.succeeded(transaction(writes));
      } catch (RuntimeException closedWithoutNotice) {
        close();
      }
    }
    Deferred<Void> opened = new Deferred<>();
    PageLife.awake().onDone(() -> open(opened, OPEN_ATTEMPTS));
    return opened
        .map(ready -> transaction(writes))
        .recover(
            e -> Async.failed(e instanceof StorageException ? e : StorageException.unavailable(e)));
  }

  void close() {
    if (database != null) {
      database.close();
      database = null;
    }
  }

  /** What the {@code error} of a request or transaction means. */
  StorageException failureOf(Object source) {
    Object error = Js.asPropertyMap(source).get("error");
    return hasError(source, "VersionError")
        ? StorageException.newerVersion(name)
        : StorageErrors.caught(new IllegalStateException("IndexedDB failed: " + error));
  }

  private static boolean hasError(Object source, String errorName) {
    Object error = Js.asPropertyMap(source).get("error");
    return error != null && errorName.equals(Js.asPropertyMap(error).get("name"));
  }

  private IDBTransaction transaction(boolean writes) {
    // By default a browser may report success while the data is still in the system's buffers.
    return Js.<Durable>uncheckedCast(database)
        .transaction(
            ENTRIES, writes ? "readwrite" : "readonly", JsPropertyMap.of("durability", "strict"));
  }

  private void open(Deferred<Void> opened, int attempts) {
    try {
      IDBOpenDBRequest request = IndexedDbGlobal.indexedDB.open(name, VERSION);
      Listeners.on(
          request,
          "upgradeneeded",
          event -> Js.<IDBDatabase>uncheckedCast(request.result).createObjectStore(ENTRIES));
      Listeners.on(
          request,
          "error",
          event -> {
            // While a site's data is being cleared, opening is aborted.
            if (attempts > 1 && hasError(request, "AbortError")) {
              Clock.current().after(RETRY_MILLIS, () -> open(opened, attempts - 1));
            } else {
              opened.fail(failureOf(request));
            }
          });
      Listeners.on(
          request,
          "success",
          event -> {
            database = Js.uncheckedCast(request.result);
            Listeners.on(database, "versionchange", change -> lost());
            Listeners.on(database, "close", closing -> lost());
            opened.succeed(null);
          });
    } catch (RuntimeException e) {
      opened.fail(e);
    }
  }

  private void lost() {
    close();
    onLost.run();
  }

  /** The form of {@code transaction} that takes options, which elemental2 lacks. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "?")
  private interface Durable {
    IDBTransaction transaction(String store, String mode, JsPropertyMap<Object> options);
  }
}
