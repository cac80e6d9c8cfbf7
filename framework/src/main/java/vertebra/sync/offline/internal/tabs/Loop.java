package vertebra.sync.offline.internal.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;

/** Repeats an asynchronous step. Steps that finish at once do not deepen the stack. */
public final class Loop {
  private final Supplier<Async<Boolean>> step;
  private final Deferred<Void> result = new Deferred<>();
  private boolean stepping;
  private boolean due;

  private Loop(Supplier<Async<Boolean>> step) {
    this.step = step;
  }

  /** Runs {@code step} until it gives false or fails. */
  public static Async<Void> whileTrue(Supplier<Async<Boolean>> step) {
    Loop loop = new Loop(step);
    loop.proceed();
    return loop.result;
  }

  /** The result of {@code work}, or the failure that it throws. */
  public static <T> Async<T> attempt(Supplier<Async<T>> work) {
    return done().then(nothing -> work.get());
  }

  /** Hands the outcome of {@code work} to {@code result}, and then gives true either way. */
  static <T> Async<Boolean> into(Deferred<T> result, Supplier<Async<T>> work) {
    Deferred<Boolean> ended = new Deferred<>();
    attempt(work)
        .onFailure(result::fail)
        .onSuccess(result::succeed)
        .onDone(() -> ended.succeed(true));
    return ended;
  }

  /**
   * Starts the work for each subject at once, so that a store can take it all in one transaction.
   * Once all has ended, gives the values in order, or the first failure.
   */
  public static <S, T> Async<List<T>> all(List<S> subjects, Function<S, Async<T>> work) {
    List<Async<T>> started = new ArrayList<>();
    subjects.forEach(
        subject -> started.add(attempt(() -> work.apply(subject)).onFailure(later -> {})));
    Deferred<List<T>> result = new Deferred<>();
    int[] running = {started.size() + 1};
    Runnable ended =
        () -> {
          if (--running[0] == 0) {
            List<T> values = new ArrayList<>();
            started.forEach(each -> each.onSuccess(values::add).onFailure(result::fail));
            result.succeed(values);
          }
        };
    started.forEach(each -> each.onDone(ended));
    ended.run();
    return result;
  }

  /** Succeeds after {@code millis}. Closing the result stops the timer. */
  public static Async<Void> after(double millis) {
    Deferred<Void> due = new Deferred<>();
    due.stopOnCancel(Clock.current().after(millis, () -> due.succeed(null)));
    return due;
  }

  public static Async<Void> done() {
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
