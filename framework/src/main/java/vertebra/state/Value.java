package vertebra.state;

import java.util.function.Consumer;
import vertebra.event.Subscription;

/**
 * Something to read that may change. Attributes, variables and computed values are values, and so
 * is any lambda that reads them.
 *
 * <pre>{@code
 * Value<String> greeting = () -> "Hello, " + user.name.get();
 * own(greeting.watch(text -> heading.textContent = text));
 * }</pre>
 *
 * <p>A lambda is evaluated on each read. Wrap a costly one in {@link Computed}.
 *
 * @param <T> what is read
 */
@FunctionalInterface
public interface Value<T> {
  /** The value now. A binding, watch or computed value that calls this follows later changes. */
  T get();

  /**
   * Runs {@code watcher} now, and again after each outermost batch that leaves the value unequal to
   * the one it last saw. What the watcher itself reads is not followed.
   */
  default Subscription watch(Consumer<? super T> watcher) {
    return new Watch<>(this, watcher).start();
  }
}
