package vertebra.event;

/**
 * A kind of event, and the type of its payload. Declare each as a constant.
 *
 * <pre>{@code
 * static final EventType<User> SIGNED_IN = EventType.named("signedIn");
 * }</pre>
 *
 * <p>Event types compare by identity. The name serves logs alone.
 *
 * @param <T> what listeners receive
 */
@SuppressWarnings("UnusedTypeParameter") // It ties the payloads that are fired to those heard.
public final class EventType<T> {
  private final String name;

  private EventType(String name) {
    this.name = name;
  }

  /** A new kind of event, distinct from every other. */
  public static <T> EventType<T> named(String name) {
    return new EventType<>(name);
  }

  /** The name given at declaration. */
  public String name() {
    return name;
  }
}
