package vertebra.model.internal;

import java.util.List;
import java.util.function.Function;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;
import vertebra.state.Failures;

/** Waits for several results. It fails with the first failure, and reports any others. */
public final class Results {
  private final Deferred<Void> result = new Deferred<>();
  private int awaited = 1;
  private Throwable firstFailure;

  private Results() {}

  /** Starts the work for each of {@code subjects}, in one batch. */
  public static <T> Async<Void> ofEach(List<T> subjects, Function<T, Async<Void>> work) {
    Results all = new Results();
    Batch.batch(() -> subjects.forEach(subject -> all.await(work.apply(subject))));
    all.answered();
    return all.result;
  }

  private void await(Async<Void> one) {
    awaited++;
    one.onFailure(this::failed).onDone(this::answered);
  }

  private void failed(Throwable failure) {
    if (firstFailure == null && !result.isClosed()) {
      firstFailure = failure;
    } else {
      Failures.report(failure);
    }
  }

  private void answered() {
    if (--awaited > 0) {
      return;
    }
    if (firstFailure == null) {
      result.succeed(null);
    } else {
      result.fail(firstFailure);
    }
  }
}
