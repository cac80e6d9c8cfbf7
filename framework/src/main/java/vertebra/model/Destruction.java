package vertebra.model;

import java.util.List;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;
import vertebra.state.Failures;

/** Destroys several models, and waits for all of their deletes. */
final class Destruction {
  private final Deferred<Void> result = new Deferred<>();
  private int awaited = 1;
  private Throwable firstFailure;

  private Destruction() {}

  static Async<Void> of(List<? extends Model> models) {
    Destruction destruction = new Destruction();
    Batch.batch(() -> models.forEach(destruction::destroy));
    destruction.answered();
    return destruction.result;
  }

  private void destroy(Model model) {
    awaited++;
    model.destroy().onFailure(this::failed).onDone(this::answered);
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
