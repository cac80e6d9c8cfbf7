package vertebra.browser;

import elemental2.promise.Promise;
import java.util.function.BooleanSupplier;
import vertebra.event.Owner;
import vertebra.state.Clock;

/**
 * Does something to a page once its route has drawn it. Content that is still loading makes the
 * attempt fail, so it is repeated until it works, the user takes over or time runs out.
 */
final class AfterRender extends Owner {
  private static final int RETRY_MILLIS = 50;
  private static final int GIVE_UP_MILLIS = 10_000;

  private final BooleanSupplier attempt;

  AfterRender(BooleanSupplier attempt) {
    this.attempt = attempt;
    // A microtask runs after the route's batch has written the DOM, and before that is painted.
    Promise.resolve("")
        .then(
            ignored -> {
              tryFirst();
              return null;
            });
  }

  private void tryFirst() {
    tryNow();
    if (!isClosed()) {
      own(Clock.current().after(GIVE_UP_MILLIS, this::close));
      for (String input : new String[] {"wheel", "pointerdown", "keydown"}) {
        own(BrowserHistory.onWindow(input, event -> close()));
      }
    }
  }

  private void tryNow() {
    if (isClosed() || attempt.getAsBoolean()) {
      close();
    } else {
      own(Clock.current().after(RETRY_MILLIS, this::tryNow));
    }
  }
}
