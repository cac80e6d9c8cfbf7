package vertebra.state;

import vertebra.event.Subscription;
import vertebra.internal.PerThread;

/**
 * The time, and timers. A timer is a subscription, so it ends with its owner.
 *
 * <pre>{@code
 * own(Clock.current().after(3000, () -> toast.set(null)));
 * }</pre>
 *
 * <p>In a browser this is the real clock. A JVM has no event loop, so there timers wait for a test
 * to advance a {@link ManualClock}.
 */
public abstract class Clock {
  static final PerThread<Clock> CURRENT = PerThread.create();

  /** For a clock of your own. */
  protected Clock() {}

  /** The clock that the framework uses. */
  public static Clock current() {
    if (CURRENT.get() == null) {
      CURRENT.set(DefaultClock.create());
    }
    return CURRENT.get();
  }

  /** Milliseconds since 1970. */
  public abstract double now();

  /** Runs {@code task} once, in a batch, after {@code millis}, unless the result is closed. */
  public abstract Subscription after(double millis, Runnable task);

  /** Runs {@code task} once the browser has had a turn, outside any batch where that can be. */
  Subscription soon(Runnable task) {
    return after(0, task);
  }
}
