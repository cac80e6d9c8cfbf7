package vertebra.browser;

import elemental2.dom.Event;
import elemental2.dom.EventListener;
import elemental2.dom.EventTarget;
import java.util.function.Consumer;
import vertebra.event.Subscription;
import vertebra.state.Batch;

/** Browser event listeners as subscriptions. */
final class Listeners {
  private Listeners() {}

  /** Runs {@code handler} in a batch for each event, until the result is closed. */
  static Subscription on(EventTarget target, String type, Consumer<Event> handler) {
    EventListener listener = event -> Batch.batch(() -> handler.accept(event));
    target.addEventListener(type, listener);
    return Subscription.of(() -> target.removeEventListener(type, listener));
  }
}
