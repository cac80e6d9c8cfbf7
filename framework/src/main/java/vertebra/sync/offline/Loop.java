package vertebra.sync.offline;

import java.util.function.Supplier;
import vertebra.state.Async;
import vertebra.state.Deferred;

/** Repeats an asynchronous step. Steps that finish at once do not deepen the stack. */
final class Loop {
  private final Supplier<Async<Boolean>> step;
  private final Deferred<Void> result = new Deferred<>();
  private boolean stepping;
  private boolean due;

  private Loop(Supplier<Async<Boolean>> step) {
    this.step = step;
  }

  /** Runs {@code step} until it gives false or fails. */
  static Async<Void> whileTrue(Supplier<Async<Boolean>> step) {
    Loop loop = new Loop(step);
    loop.proceed();
    return loop.result;
  }

  /** The result of {@code work}, or the failure that it throws. */
  static <T> Async<T> attempt(Supplier<Async<T>> work) {
    return done().then(nothing -> work.get());
  }

  static Async<Void> done() {
    return Async.succeeded(null);
  }

  private void proceed() {
    due = true;
    if (stepping) {
      return;
    }
    stepping = true;
    while (due) {
      due = false;
      attempt(step).onFailure(result::fail).onSuccess(this::stepped);
    }
    stepping = false;
  }

  private void stepped(boolean more) {
    if (more) {
      proceed();
    } else {
      result.succeed(null);
    }
  }
}
