package vertebra.state;

import vertebra.event.Subscription;

/**
 * A task that repeats, or whose calls are thinned out. Give it an owner, and it ends with it.
 *
 * <pre>{@code
 * Timer autosave = own(Timer.debounce(500, note::save));
 * on(INPUT, "textarea", event -> autosave.trigger());
 * }</pre>
 *
 * <p>Tasks run in a batch. For one that runs once, see {@link Clock#after}.
 */
public abstract class Timer extends Subscription {
  private final double millis;
  private Subscription waiting;

  private Timer(double millis) {
    this.millis = millis;
  }

  /** Runs {@code task} every {@code millis}, even after it has thrown. */
  public static Subscription every(double millis, Runnable task) {
    Timer timer =
        new Timer(millis) {
          @Override
          public void trigger() {
            restart(
                () -> {
                  trigger();
                  task.run();
                });
          }
        };
    timer.trigger();
    return timer;
  }

  /** Runs {@code task} once {@code millis} have passed with no further {@link #trigger}. */
  public static Timer debounce(double millis, Runnable task) {
    return new Timer(millis) {
      @Override
      public void trigger() {
        restart(task);
      }
    };
  }

  /**
   * Runs {@code task} at once on a {@link #trigger}, and then at most every {@code millis}. The
   * last trigger is always followed by a run.
   */
  public static Timer throttle(double millis, Runnable task) {
    return new Timer(millis) {
      private boolean resting;
      private boolean wanted;

      @Override
      public void trigger() {
        wanted = resting;
        if (!resting && !isClosed()) {
          resting = true;
          restart(this::wake);
          Batch.batch(task);
        }
      }

      private void wake() {
        resting = false;
        if (wanted) {
          trigger();
        }
      }
    };
  }

  /** Asks for a run. Once the timer is closed, this does nothing. */
  public abstract void trigger();

  /** Drops a run that is still waiting. */
  @Override
  protected final void onClose() {
    stopWaiting();
  }

  final void restart(Runnable then) {
    stopWaiting();
    if (!isClosed()) {
      waiting = Clock.current().after(millis, then);
    }
  }

  private void stopWaiting() {
    if (waiting != null) {
      waiting.close();
      waiting = null;
    }
  }
}
