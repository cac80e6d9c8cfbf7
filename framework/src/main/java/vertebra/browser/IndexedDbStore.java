package vertebra.browser;

import static elemental2.dom.DomGlobal.window;

import elemental2.core.JsArray;
import elemental2.dom.BroadcastChannel;
import elemental2.dom.MessageEvent;
import elemental2.promise.Promise;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;

/**
 * One IndexedDB database. Calls wait in line and go in groups, one transaction at a time, since
 * flushing to disk costs about as much for a thousand writes as for one.
 */
final class IndexedDbStore implements KeyValueStore {
  /** Keeps the page responsive while a long line is worked off. */
  private static final int LARGEST_GROUP = 1000;

  /** Slices start small, since the few long entries of a cache sort first. */
  private static final int FIRST_SLICE = 4;

  private static final int LARGEST_SLICE = 1000;

  private static final EventType<Void> LOST = EventType.named("lost");

  private final String name;
  private final IndexedDbConnection connection;
  private final Emitter events = new Emitter();
  private final ArrayDeque<IndexedDbCall<?>> line = new ArrayDeque<>();
  private boolean busy;
  private BroadcastChannel channel;

  IndexedDbStore(String name) {
    this.name = name;
    this.connection = new IndexedDbConnection(name, () -> events.fire(LOST, null));
  }

  @Override
  public String name() {
    return "indexedDB:" + name;
  }

  @Override
  public Async<String> get(String key) {
    return enqueue(IndexedDbCall.reading(key, false, transaction -> transaction.valueOf(key)));
  }

  @Override
  public Async<List<KeyValue>> list(String prefix) {
    return enqueue(IndexedDbCall.listing(prefix));
  }

  @Override
  public Async<Void> scan(String prefix, Consumer<List<KeyValue>> slice) {
    Deferred<Void> result = new Deferred<>();
    scanAfter("", FIRST_SLICE, prefix, slice, result);
    return result;
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    List<KeyValue> fixed = new ArrayList<>(changes);
    return enqueue(
        IndexedDbCall.reading(
            null,
            true,
            transaction -> {
              fixed.forEach(transaction::change);
              return null;
            }));
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    return enqueue(
        IndexedDbCall.reading(
            key,
            true,
            transaction -> {
              String value = change.apply(transaction.valueOf(key));
              transaction.change(KeyValue.of(key, value));
              return value;
            }));
  }

  @Override
  public Subscription watch(Consumer<String> listener) {
    Owner watching = new Owner();
    watching.own(events.on(LOST, nothing -> listener.accept(null)));
    watching.own(
        Listeners.on(
            window,
            "pageshow",
            event -> {
              if (Js.isTruthy(Js.asPropertyMap(event).get("persisted"))) {
                listener.accept(null);
              }
            }));
    if (channel() != null) {
      watching.own(
          Listeners.on(
              channel,
              "message",
              event -> {
                JsArray<String> keys = Js.<MessageEvent<JsArray<String>>>uncheckedCast(event).data;
                keys.asList().forEach(listener);
              }));
    }
    return watching;
  }

  private void scanAfter(
      String key, int count, String prefix, Consumer<List<KeyValue>> slice, Deferred<Void> result) {
    enqueue(IndexedDbCall.slice(prefix, key, count))
        .then(
            entries -> {
              boolean last = entries.size() < count;
              if (!last && !result.isClosed()) {
                String end = entries.get(count - 1).key();
                scanAfter(end, Math.min(4 * count, LARGEST_SLICE), prefix, slice, result);
              }
              // By then the next request is out, and the browser reads while this slice is taken.
              return inMicrotask()
                  .map(
                      later -> {
                        if (!result.isClosed()) {
                          slice.accept(entries);
                        }
                        if (last) {
                          result.succeed(null);
                        }
                        return null;
                      });
            })
        .onFailure(result::fail);
  }

  private static Async<Void> inMicrotask() {
    Deferred<Void> due = new Deferred<>();
    Promise.resolve(true)
        .then(
            ready -> {
              due.succeed(null);
              return null;
            });
    return due;
  }

  /** Null where the browser blocks it, which it does along with the database. */
  private BroadcastChannel channel() {
    try {
      channel = channel == null ? new BroadcastChannel(name) : channel;
      return channel;
    } catch (RuntimeException blocked) {
      return null;
    }
  }

  private <T> Deferred<T> enqueue(IndexedDbCall<T> call) {
    line.add(call);
    if (!busy) {
      busy = true;
      // A microtask: late enough to gather one handler's writes, and before the page can unload.
      inMicrotask().onDone(this::runNext);
    }
    return call.result;
  }

  private void runNext() {
    List<IndexedDbCall<?>> group = new ArrayList<>();
    while (!line.isEmpty()
        && group.size() < LARGEST_GROUP
        && (group.isEmpty() || !(group.get(0).alone || line.peek().alone))) {
      IndexedDbCall<?> call = line.poll();
      if (call.writes || !call.result.isClosed()) {
        group.add(call);
      }
    }
    busy = !group.isEmpty();
    if (busy) {
      IndexedDbTransaction transaction = new IndexedDbTransaction(group);
      transaction
          .run(connection)
          .onSuccess(keys -> committed(group, keys))
          .onFailure(failure -> failed(group, failure, transaction.began))
          .onDone(this::runNext);
    }
  }

  private void committed(List<IndexedDbCall<?>> group, JsArray<String> changedKeys) {
    if (changedKeys.length > 0 && channel() != null) {
      channel.postMessage(changedKeys);
    }
    Batch.batch(() -> group.forEach(IndexedDbCall::finish));
  }

  private void failed(List<IndexedDbCall<?>> group, Throwable failure, boolean began) {
    if (!began || group.size() == 1) {
      group.forEach(call -> call.result.fail(failure));
      return;
    }
    // One write that does not fit must not take its neighbours with it.
    for (int i = group.size() - 1; i >= 0; i--) {
      group.get(i).alone = true;
      line.addFirst(group.get(i));
    }
  }
}
