package vertebra.sync.offline;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;

/** Counts what a tab reads and writes, and can stop it dead before any single change. */
final class CountingStore extends ForwardingStore {
  /** Entries read or written so far. */
  int touched;

  /** Calls of {@link #write} so far. */
  int writes;

  /** Changes still allowed. At zero no call is ever answered. */
  int stepsLeft = Integer.MAX_VALUE;

  /** Whether notices from other tabs are lost. */
  boolean deaf;

  private Deferred<Void> hold;
  private Deferred<Void> updateHold;
  private int updatesBeforeHold;

  CountingStore(KeyValueStore inner) {
    super(inner);
  }

  /** Makes the next write wait for the result, and fail if that fails. */
  Deferred<Void> holdNextWrite() {
    hold = new Deferred<>();
    return hold;
  }

  /** Makes the update with this number, counted from the next as 1, wait for the result. */
  Deferred<Void> holdUpdate(int number) {
    updatesBeforeHold = number;
    updateHold = new Deferred<>();
    return updateHold;
  }

  @Override
  public Async<String> get(String key) {
    touched++;
    return stepsLeft == 0 ? new Deferred<>() : super.get(key);
  }

  @Override
  public Async<List<KeyValue>> list(String prefix) {
    return stepsLeft == 0
        ? new Deferred<>()
        : super.list(prefix).onSuccess(found -> touched += found.size());
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    if (hold != null) {
      Deferred<Void> held = hold;
      hold = null;
      return held.then(released -> write(changes));
    }
    writes++;
    int allowed = Math.min(stepsLeft, changes.size());
    stepsLeft -= allowed;
    touched += allowed;
    Async<Void> written = super.write(changes.subList(0, allowed));
    return stepsLeft == 0 ? new Deferred<>() : written;
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    if (updateHold != null && --updatesBeforeHold == 0) {
      return updateHold.then(released -> update(key, change));
    }
    if (stepsLeft == 0) {
      return new Deferred<>();
    }
    touched++;
    Async<String> updated = super.update(key, change);
    return --stepsLeft == 0 ? new Deferred<>() : updated;
  }

  @Override
  public Subscription watch(Consumer<String> listener) {
    return super.watch(
        key -> {
          if (!deaf) {
            listener.accept(key);
          }
        });
  }
}
