package vertebra.event;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import vertebra.internal.Development;
import vertebra.internal.Throwables;

/**
 * A source of typed events. Extend it, keep one in a field, or share one as an application's bus.
 *
 * <pre>{@code
 * Emitter bus = new Emitter();
 * own(bus.on(SIGNED_IN, user -> greet(user)));
 * bus.fire(SIGNED_IN, ada);
 * }</pre>
 *
 * <p>Listeners run at once, in the order they subscribed, and catch-all listeners after them. One
 * added during a firing waits for the next; one closed during it does not run. If a listener
 * throws, the others still run and the first exception then reaches the caller.
 */
public class Emitter extends Owner {
  /** The oldest listener. Its {@code previous} is the newest, whose {@code next} is null. */
  private Listener first;

  private int subscribed;
  private int firingDepth;

  /** An emitter with no listeners. */
  public Emitter() {}

  /** Runs {@code listener} with the payload each time {@code type} fires. */
  public final <T> Listener on(EventType<T> type, Consumer<? super T> listener) {
    return on(type, null, listener);
  }

  /** Subscribes to those firings of {@code type} whose payload passes {@code filter}. */
  @SuppressWarnings("unchecked") // fire pairs each type with its own payload.
  protected final <T> Listener on(
      EventType<T> type, Predicate<? super T> filter, Consumer<? super T> listener) {
    if (Development.enabled() && (type == null || listener == null)) {
      throw new IllegalArgumentException(
          "on needs an event type and a listener, but one is null. To hear every event, use onAny.");
    }
    return link(type, (Predicate<Object>) filter, (fired, payload) -> listener.accept((T) payload));
  }

  /** Runs {@code listener} with the type and payload of every event, as a log or relay needs. */
  public final Listener onAny(BiConsumer<EventType<?>, Object> listener) {
    return link(null, null, listener);
  }

  /** Hands {@code payload} to the listeners of {@code type}, then to the catch-all listeners. */
  public <T> void fire(EventType<T> type, T payload) {
    if (first == null) {
      return;
    }
    int newest = subscribed;
    Throwable failure = null;
    firingDepth++;
    for (int pass = 0; pass < 2; pass++) {
      EventType<?> wanted = pass == 0 ? type : null;
      for (Listener each = first; each != null && each.serial <= newest; each = each.next) {
        if (each.type == wanted) {
          try {
            each.hear(type, payload);
          } catch (Throwable e) {
            failure = failure == null ? e : failure;
          }
        }
      }
    }
    firingDepth--;
    Throwables.rethrow(failure);
  }

  /** Closes the listeners of {@code type}. Null matches none. */
  public final void removeListeners(EventType<?> type) {
    for (Listener each = first; each != null; ) {
      Listener next = each.next;
      if (type != null && each.type == type) {
        each.close();
      }
      each = next;
    }
  }

  /** Closes every listener. */
  public final void removeListeners() {
    while (first != null) {
      first.close();
    }
  }

  /** Whether anyone listens, so that a payload that is costly to make can be skipped. */
  public final boolean hasListeners() {
    return first != null;
  }

  @Override
  protected void onClose() {
    removeListeners();
    super.onClose();
  }

  private Listener link(
      EventType<?> type, Predicate<Object> filter, BiConsumer<EventType<?>, Object> action) {
    Listener listener = new Listener(this, ++subscribed, type, filter, action);
    if (first == null) {
      first = listener;
    } else {
      listener.previous = first.previous;
      first.previous.next = listener;
    }
    first.previous = listener;
    return listener;
  }

  final void unlink(Listener listener) {
    Listener next = listener.next;
    (next == null ? first : next).previous = listener.previous;
    if (listener == first) {
      first = next;
    } else {
      listener.previous.next = next;
    }
    listener.previous = null;
    // A firing may be standing on this listener, and needs its way onward.
    if (firingDepth == 0) {
      listener.next = null;
    }
  }
}
