package vertebra.state;

import java.util.TreeSet;
import vertebra.event.Subscription;
import vertebra.state.internal.Graph;

/**
 * A clock for tests, which moves only when told to.
 *
 * <pre>{@code
 * ManualClock clock = new ManualClock();
 * Subscription installed = clock.install();
 * clock.advance(3000);
 * installed.close();
 * }</pre>
 */
public final class ManualClock extends Clock {
  private final TreeSet<Alarm> timers =
      new TreeSet<>((a, b) -> a.due == b.due ? a.serial - b.serial : Double.compare(a.due, b.due));
  private double now;
  private int started;

  /** A clock at time zero. */
  public ManualClock() {}

  /** Makes this the {@linkplain Clock#current current} clock until the result is closed. */
  public Subscription install() {
    Clock former = CURRENT.get();
    CURRENT.set(this);
    return Subscription.of(() -> CURRENT.set(former));
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public Subscription after(double millis, Runnable task) {
    Alarm timer = new Alarm(now + Math.max(0, millis), task);
    timers.add(timer);
    return timer;
  }

  /** Moves on by {@code millis}, running the timers that fall due, earliest first. */
  public void advance(double millis) {
    double until = now + millis;
    while (!timers.isEmpty() && timers.first().due <= until) {
      runNext();
    }
    now = Math.max(now, until);
  }

  /** Moves on to the earliest timer and runs it. Returns false if no timer waits. */
  public boolean runNext() {
    if (timers.isEmpty()) {
      return false;
    }
    Alarm timer = timers.first();
    now = timer.due;
    timer.close();
    Graph.isolate(timer.task);
    return true;
  }

  private final class Alarm extends Subscription {
    final double due;
    final int serial = started++;
    final Runnable task;

    Alarm(double due, Runnable task) {
      this.due = due;
      this.task = task;
    }

    @Override
    protected void onClose() {
      timers.remove(this);
    }
  }
}
