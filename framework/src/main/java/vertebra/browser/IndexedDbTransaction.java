package vertebra.browser;

import elemental2.core.JsArray;
import elemental2.indexeddb.IDBKeyRange;
import elemental2.indexeddb.IDBObjectStore;
import elemental2.indexeddb.IDBRequest;
import elemental2.indexeddb.IDBTransaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Subscription;
import vertebra.internal.Table;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;
import vertebra.sync.StorageException;

/**
 * A group of calls as one transaction. It first reads all that they need, then runs them in order,
 * each seeing the changes of those before it, and last writes the outcome.
 *
 * <p>A transaction that waits for a frozen page blocks every other tab. So it is committed with its
 * last request, and one that the page has yet to answer starts again after a freeze.
 */
final class IndexedDbTransaction {
  /** False where a failure is none of the calls' own, so that they are not tried again singly. */
  boolean began;

  private final List<IndexedDbCall<?>> calls;
  private final Table<String, IDBRequest<?>> reads = Table.create();
  private final Table<String, KeyValue> changes = Table.create();
  private final Deferred<JsArray<String>> outcome = new Deferred<>();
  private final JsArray<String> changedKeys = new JsArray<>();
  private boolean writes;
  private boolean committed;
  private boolean interrupted;
  private IDBRequest<?> listedKeys;
  private IDBRequest<?> listedValues;

  IndexedDbTransaction(List<IndexedDbCall<?>> calls) {
    this.calls = calls;
  }

  /** Gives the keys that changed, once they are on disk. */
  Async<JsArray<String>> run(IndexedDbConnection connection) {
    for (IndexedDbCall<?> call : calls) {
      writes |= call.writes;
    }
    return connection
        .begin(writes)
        .then(
            transaction -> {
              began = true;
              transaction.oncomplete =
                  event -> {
                    outcome.succeed(changedKeys);
                    return null;
                  };
              transaction.onabort =
                  event -> {
                    // Safari aborts everything on a connection that it has lost.
                    connection.close();
                    outcome.fail(connection.failureOf(transaction));
                    return null;
                  };
              guarded(transaction, () -> read(transaction));
              Subscription watching =
                  PageLife.watch(
                      frozen -> {
                        if (frozen && !interrupted && outcome.isPending()) {
                          interrupt(transaction, connection);
                        }
                      });
              return outcome.onDone(watching::close);
            });
  }

  String valueOf(String key) {
    KeyValue changed = changes.get(key);
    return changed == null ? text(reads.get(key).result) : changed.value();
  }

  void change(KeyValue change) {
    changes.put(change.key(), change);
  }

  List<KeyValue> listed(String prefix) {
    JsArray<Object> keys = Js.uncheckedCast(listedKeys.result);
    JsArray<Object> values = Js.uncheckedCast(listedValues.result);
    List<KeyValue> found = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      String key = text(keys.getAt(i));
      if (key.startsWith(prefix)) {
        found.add(KeyValue.of(key, text(values.getAt(i))));
      }
    }
    return found;
  }

  private void read(IDBTransaction transaction) {
    IDBObjectStore entries = transaction.objectStore(IndexedDbConnection.ENTRIES);
    IDBRequest<?> last = null;
    for (IndexedDbCall<?> call : calls) {
      if (call.prefix != null) {
        IDBKeyRange range = rangeOf(call.prefix, call.after);
        listedKeys = entries.getAllKeys(range, call.count);
        listedValues = entries.getAll(range, call.count);
        last = listedValues;
      } else if (call.key != null && reads.get(call.key) == null) {
        last = entries.get(call.key);
        reads.put(call.key, last);
      }
    }
    if (last == null) {
      write(transaction, entries);
      return;
    }
    // Requests finish in the order made.
    Listeners.on(last, "success", event -> guarded(transaction, () -> write(transaction, entries)));
    if (!writes) {
      commit(transaction);
    }
  }

  /** Firefox drops the events of a page in the back-forward cache, so none is waited for. */
  private void interrupt(IDBTransaction transaction, IndexedDbConnection connection) {
    interrupted = true;
    boolean written = writes && committed;
    if (!committed) {
      transaction.onabort = null;
      transaction.abort();
    }
    PageLife.awake()
        .then(
            awake ->
                written ? readBack(connection) : new IndexedDbTransaction(calls).run(connection))
        .onSuccess(outcome::succeed)
        .onFailure(outcome::fail);
  }

  /** Finds out whether the changes were stored. To store them again could undo another tab's. */
  private Async<JsArray<String>> readBack(IndexedDbConnection connection) {
    List<IndexedDbCall<?>> checks = new ArrayList<>();
    boolean[] stored = {true};
    for (KeyValue change : changes.values()) {
      String key = change.key();
      checks.add(
          IndexedDbCall.reading(
              key,
              false,
              check -> stored[0] &= Objects.equals(change.value(), check.valueOf(key))));
    }
    return new IndexedDbTransaction(checks)
        .run(connection)
        .map(
            none -> {
              if (!stored[0]) {
                throw StorageException.unavailable(
                    new IllegalStateException("The page was frozen in mid-write."));
              }
              return changedKeys;
            })
        .onFailure(unknown -> began = false);
  }

  private void write(IDBTransaction transaction, IDBObjectStore entries) {
    calls.forEach(call -> call.runIn(this));
    for (KeyValue change : changes.values()) {
      changedKeys.push(change.key());
      if (change.value() == null) {
        entries.delete(change.key());
      } else {
        entries.put(change.value(), change.key());
      }
    }
    if (writes) {
      commit(transaction);
    }
  }

  private void commit(IDBTransaction transaction) {
    committed = true;
    if (Js.asPropertyMap(transaction).has("commit")) {
      transaction.commit();
    }
  }

  private void guarded(IDBTransaction transaction, Runnable requests) {
    try {
      requests.run();
    } catch (RuntimeException e) {
      outcome.fail(StorageErrors.caught(e));
      transaction.abort();
    }
  }

  private static IDBKeyRange rangeOf(String prefix, String after) {
    boolean goesOn = after != null && !after.isEmpty();
    String from = goesOn ? after : prefix;
    int end = prefix.length() - 1;
    return end < 0 || prefix.charAt(end) == Character.MAX_VALUE
        ? IDBKeyRange.lowerBound(from, goesOn)
        : IDBKeyRange.bound(
            from, prefix.substring(0, end) + (char) (prefix.charAt(end) + 1), goesOn);
  }

  /** What other code has put here that is not text reads as empty, and so as damaged. */
  private static String text(Object stored) {
    return stored == null ? null : stored instanceof String ? (String) stored : "";
  }
}
