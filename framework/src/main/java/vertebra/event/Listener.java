package vertebra.event;

import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * The subscription of one function to an {@link Emitter}.
 *
 * <pre>{@code
 * own(bus.on(SIGNED_IN, user -> showTour(user)).once());
 * }</pre>
 */
public final class Listener extends Subscription {
  /** Null in a catch-all listener. */
  final EventType<?> type;

  final int serial;
  Emitter source;
  Listener previous;
  Listener next;
  private Predicate<Object> filter;
  private BiConsumer<EventType<?>, Object> action;
  private boolean once;

  Listener(
      Emitter source,
      int serial,
      EventType<?> type,
      Predicate<Object> filter,
      BiConsumer<EventType<?>, Object> action) {
    this.source = source;
    this.serial = serial;
    this.type = type;
    this.filter = filter;
    this.action = action;
  }

  /** Makes this listener close itself just before it next runs, and returns it. */
  public Listener once() {
    once = true;
    return this;
  }

  void hear(EventType<?> fired, Object payload) {
    BiConsumer<EventType<?>, Object> current = action;
    if (current != null && (filter == null || filter.test(payload))) {
      if (once) {
        close();
      }
      current.accept(fired, payload);
    }
  }

  @Override
  protected void onClose() {
    source.unlink(this);
    source = null;
    filter = null;
    action = null;
  }
}
