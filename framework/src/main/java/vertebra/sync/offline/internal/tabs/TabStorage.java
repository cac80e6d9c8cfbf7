package vertebra.sync.offline.internal.tabs;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.state.Failures;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;
import vertebra.sync.StorageException;

/**
 * This tab's way to the outbox's store. Its jobs run one at a time, so that each finds memory and
 * storage as the last left them. A job must not wait for the network or for another job.
 */
public final class TabStorage implements KeyValueStore {
  private final KeyValueStore store;
  private final ArrayDeque<Supplier<Async<Boolean>>> jobs = new ArrayDeque<>();
  private int jobsQueued;
  private boolean busy;
  private boolean failureReported;

  public TabStorage(KeyValueStore store, Tab tab) {
    this.store = store.spreadsLate() ? new FencedStore(store, tab) : store;
  }

  @Override
  public String name() {
    return store.name();
  }

  @Override
  public boolean spreadsLate() {
    return store.spreadsLate();
  }

  @Override
  public Async<String> get(String key) {
    return store.get(key);
  }

  @Override
  public Async<List<KeyValue>> list(String prefix) {
    return store.list(prefix);
  }

  @Override
  public Async<Void> scan(String prefix, Consumer<List<KeyValue>> slice) {
    return store.scan(prefix, slice);
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    return store.write(changes);
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    return store.update(key, change);
  }

  @Override
  public Subscription watch(Consumer<String> listener) {
    return store.watch(listener);
  }

  /** Runs {@code job} in its turn. Closing the result does not stop it. */
  public <T> Async<T> inTurn(Supplier<Async<T>> job) {
    Deferred<T> result = new Deferred<>();
    jobsQueued++;
    jobs.add(() -> Loop.into(result, job));
    if (!busy) {
      busy = true;
      Loop.whileTrue(this::next);
    }
    return result;
  }

  /** {@code known}, followed by the entries under {@code keys}. */
  public Async<List<KeyValue>> readAll(List<String> keys, List<KeyValue> known) {
    return Loop.all(keys, key -> store.get(key).map(text -> KeyValue.of(key, text)))
        .map(
            read -> {
              read.addAll(0, known);
              return read;
            });
  }

  /** Counts the jobs that have been given to {@link #inTurn}. */
  int jobsQueued() {
    return jobsQueued;
  }

  /** Succeeds once this tab is sure to see all that other tabs have stored. */
  public Async<Void> catchUp() {
    return store instanceof FencedStore ? ((FencedStore) store).catchUp() : Loop.done();
  }

  /** Reports that storage failed where the app can go on without it. Once is enough. */
  public Async<Void> reportCacheFailure(Throwable failure) {
    if (!failureReported || !(failure instanceof StorageException)) {
      failureReported |= failure instanceof StorageException;
      Failures.report(failure);
    }
    return Loop.done();
  }

  private Async<Boolean> next() {
    busy = !jobs.isEmpty();
    return busy ? jobs.remove().get() : Async.succeeded(false);
  }
}
