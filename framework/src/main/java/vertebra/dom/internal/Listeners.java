package vertebra.dom.internal;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Event;
import elemental2.dom.EventListener;
import elemental2.dom.EventTarget;
import java.util.function.Consumer;
import vertebra.event.Subscription;
import vertebra.state.Batch;

/** Adds DOM listeners that run in a batch and end with a subscription. */
public final class Listeners {
  private Listeners() {}

  /** Runs {@code handler} for each event, until the result is closed. */
  public static Subscription on(EventTarget target, String type, Consumer<Event> handler) {
    return listen(target, type, false, handler);
  }

  /** Runs ahead of handlers that wait for the event to bubble, so they see its effect. */
  public static Subscription before(EventTarget target, String type, Consumer<Event> handler) {
    return listen(target, type, true, handler);
  }

  private static Subscription listen(
      EventTarget target, String type, boolean capture, Consumer<Event> handler) {
    EventListener listener = event -> Batch.batch(() -> handler.accept(event));
    builtIn(target).addEventListener(type, listener, capture);
    return Subscription.of(() -> builtIn(target).removeEventListener(type, listener, capture));
  }
}
