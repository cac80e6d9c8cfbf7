package vertebra.state;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * A long loop that lets the browser paint and take input between slices of about 8 ms.
 *
 * <pre>{@code
 * Job indexing = own(Job.forEach(contacts.toList(), contact -> index.add(contact)));
 * property("progress", "value", indexing::progress);
 * }</pre>
 *
 * <p>The first step runs after the call returns. Closing the job stops it before its next step, and
 * a step that throws fails it. The time that bindings take to show the steps counts in the slice.
 */
public final class Job extends Async<Void> {
  private static final double SLICE_MILLIS = 8;

  /** Steps share a batch, and a look at the clock, in groups of up to this many. */
  private static final int LARGEST_GROUP = 256;

  private final int count;

  /** Gives the result that the next step must wait for, or null. */
  private final IntFunction<? extends Async<?>> step;

  private final Variable<Double> progress = new Variable<>(0.0);
  private int done;
  private Async<?> awaited;

  private Job(int count, IntFunction<? extends Async<?>> step) {
    this.count = count;
    this.step = step;
    work = Clock.current().soon(this::runSlice);
  }

  /** Runs {@code step} with each index from 0 up to {@code count}. */
  public static Job repeat(int count, IntConsumer step) {
    return new Job(
        count,
        index -> {
          step.accept(index);
          return null;
        });
  }

  /**
   * Like {@link #repeat}, but each step waits for the result of the one before, such as a save. A
   * result that fails fails the job. Closing the job does not cancel a result that is awaited.
   */
  public static Job inTurn(int count, IntFunction<? extends Async<?>> step) {
    return new Job(count, step);
  }

  /** Runs {@code step} with each of {@code items}, which must not change meanwhile. */
  public static <T> Job forEach(List<T> items, Consumer<? super T> step) {
    return repeat(items.size(), index -> step.accept(items.get(index)));
  }

  /** The share of the steps that are done, from 0 to 1. Observable. */
  public double progress() {
    return progress.get();
  }

  private void runSlice() {
    Clock clock = Clock.current();
    double start = clock.now();
    try {
      for (int group = 1; isRunning(); group = Math.min(group * 2, LARGEST_GROUP)) {
        int end = done + Math.min(group, count - done);
        Batch.batch(() -> runUntil(end));
        // The clock may be set back.
        if (Math.abs(clock.now() - start) >= SLICE_MILLIS) {
          break;
        }
      }
      progress.set(count <= 0 ? 1 : (done - (awaited == null ? 0.0 : 1.0)) / count);
    } catch (Throwable e) {
      settle(null, e);
    }
    if (awaited != null) {
      awaited.onFailure(this::fail).onSuccess(result -> resume());
    } else if (isRunning()) {
      work = clock.soon(this::runSlice);
    } else {
      settle(null, null);
    }
  }

  private void runUntil(int end) {
    while (done < end && isRunning()) {
      Async<?> result = step.apply(done++);
      if (result != null && (result.isPending() || result.failure() != null)) {
        awaited = result;
      }
    }
  }

  private void resume() {
    awaited = null;
    if (!isClosed()) {
      work = Clock.current().soon(this::runSlice);
    }
  }

  private void fail(Throwable failure) {
    if (!isClosed()) {
      settle(null, failure);
    } else if (!(failure instanceof CancelledException)) {
      Failures.report(failure);
    }
  }

  private boolean isRunning() {
    return done < count && awaited == null && !isClosed();
  }
}
