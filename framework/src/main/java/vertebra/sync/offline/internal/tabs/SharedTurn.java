package vertebra.sync.offline.internal.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import vertebra.state.Async;
import vertebra.state.Deferred;

/**
 * Lets like jobs that wait one behind the other share a turn at storage, since a transaction costs
 * about as much for a thousand entries as for one. If they fail together, each is tried alone.
 *
 * @param <J> what one job is
 */
public final class SharedTurn<J> {
  private static final int MOST_JOBS = 1000;

  private final TabStorage storage;
  private final Function<List<J>, Async<Void>> work;

  /** The turn that has yet to start, or null. */
  private Turn open;

  public SharedTurn(TabStorage storage, Function<List<J>, Async<Void>> work) {
    this.storage = storage;
    this.work = work;
  }

  /** Closing the result does not stop the job. */
  public Async<Void> add(J job) {
    boolean joins =
        open != null && open.number == storage.jobsQueued() && open.jobs.size() < MOST_JOBS;
    Turn turn = joins ? open : new Turn();
    Deferred<Void> result = new Deferred<>();
    turn.jobs.add(job);
    turn.results.add(result);
    if (!joins) {
      open = turn;
      storage.inTurn(turn::run);
    }
    return result;
  }

  private final class Turn {
    final int number = storage.jobsQueued() + 1;
    final List<J> jobs = new ArrayList<>();
    final List<Deferred<Void>> results = new ArrayList<>();
    private int retried;

    Async<Void> run() {
      open = open == this ? null : open;
      if (jobs.size() == 1) {
        return runEach();
      }
      return Loop.attempt(() -> work.apply(jobs))
          .onSuccess(done -> results.forEach(result -> result.succeed(null)))
          .recover(failure -> runEach());
    }

    private Async<Void> runEach() {
      return Loop.whileTrue(
          () -> {
            int index = retried++;
            return index == jobs.size()
                ? Async.succeeded(false)
                : Loop.into(results.get(index), () -> work.apply(List.of(jobs.get(index))));
          });
    }
  }
}
