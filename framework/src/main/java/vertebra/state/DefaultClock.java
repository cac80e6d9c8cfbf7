package vertebra.state;

import elemental2.core.JsDate;
import elemental2.dom.DomGlobal;
import elemental2.dom.MessageChannel;
import vertebra.event.Subscription;
import vertebra.internal.GwtIncompatible;
import vertebra.state.internal.Graph;

/** Chooses the platform's clock. */
class DefaultClock {
  private DefaultClock() {}

  /** The real clock in a browser, and one that stands still on a JVM. */
  static Clock create() {
    return new OnJvm().clock();
  }

  Clock clock() {
    return new Clock() {
      @Override
      public double now() {
        return JsDate.now();
      }

      @Override
      public Subscription after(double millis, Runnable task) {
        return new Timeout(millis, task);
      }

      // A chain of timeouts is slowed to 4 ms a link, and to a second in a hidden tab.
      @Override
      Subscription soon(Runnable task) {
        MessageChannel channel = new MessageChannel();
        Subscription waiting = Subscription.of(() -> channel.port1.close());
        channel.port1.onmessage =
            message -> {
              if (!waiting.isClosed()) {
                waiting.close();
                task.run();
              }
            };
        channel.port2.postMessage(null);
        return waiting;
      }
    };
  }

  private static final class Timeout extends Subscription {
    /** Browsers fire at once when given a longer delay. */
    private static final double LONGEST_DELAY = Integer.MAX_VALUE;

    private final double id;

    Timeout(double millis, Runnable task) {
      id =
          DomGlobal.setTimeout(
              ignored -> {
                close();
                Graph.isolate(task);
              },
              Math.min(millis, LONGEST_DELAY));
    }

    @Override
    protected void onClose() {
      DomGlobal.clearTimeout(id);
    }
  }

  private static final class OnJvm extends DefaultClock {
    @GwtIncompatible
    @Override
    Clock clock() {
      return new ManualClock();
    }
  }
}
