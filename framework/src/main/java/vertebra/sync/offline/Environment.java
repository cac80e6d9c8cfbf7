package vertebra.sync.offline;

import vertebra.event.Subscription;
import vertebra.internal.Platform;

/**
 * What an {@link Outbox} asks of the page around it. {@code vertebra.browser.Offline} supplies the
 * browser's; each method's default suits a test on the JVM.
 *
 * <pre>{@code
 * Outbox outbox = Outbox.over(new MemoryStorage().named("crm"), new Environment() {});
 * }</pre>
 */
public interface Environment {
  /**
   * Runs {@code granted} once no other tab holds the lock called {@code name}. Closing the result
   * releases the lock or gives up waiting, and so does closing the tab. The result closes by itself
   * if the lock is lost once granted, as by a frozen tab. Returns null where there are no such
   * locks; the outbox then takes a lease in its storage.
   */
  default Subscription lock(String name, Runnable granted) {
    return null;
  }

  /** Whether the device believes that it has a network. The outbox takes this as a hint only. */
  default boolean isOnline() {
    return true;
  }

  /** Runs {@code listener} when {@link #isOnline} changes and when the page comes into view. */
  default Subscription onChange(Runnable listener) {
    return Subscription.of(() -> {});
  }

  /** A random UUID, from which come temporary ids and idempotency keys. */
  default String randomId() {
    return Platform.get().randomId();
  }
}
