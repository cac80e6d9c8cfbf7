package vertebra.sync.offline;

import java.util.ArrayDeque;
import java.util.function.Supplier;
import vertebra.state.Async;
import vertebra.state.Deferred;

/**
 * Runs one tab's storage jobs one at a time, so that each finds memory and storage as the last left
 * them. A job must not wait for the network or for another job. Closing its result does not stop
 * it.
 */
final class Serial {
  private final ArrayDeque<Supplier<Async<Boolean>>> jobs = new ArrayDeque<>();
  private boolean busy;

  <T> Async<T> run(Supplier<Async<T>> job) {
    Deferred<T> result = new Deferred<>();
    jobs.add(() -> Loop.into(result, job));
    if (!busy) {
      busy = true;
      Loop.whileTrue(this::next);
    }
    return result;
  }

  private Async<Boolean> next() {
    busy = !jobs.isEmpty();
    return busy ? jobs.remove().get() : Async.succeeded(false);
  }
}
