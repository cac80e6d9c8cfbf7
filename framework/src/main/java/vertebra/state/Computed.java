package vertebra.state;

import java.util.function.Supplier;
import vertebra.state.internal.Memo;

/**
 * A value worked out from others, and remembered until one of them changes.
 *
 * <pre>{@code
 * Value<Double> total = computed(() -> price.get() * quantity.get());
 * }</pre>
 *
 * <p>It is computed when read, never before, and never from half of a change. An exception from the
 * function reaches each reader. While nothing observes it, its inputs hold no reference to it, so
 * there is nothing to close.
 *
 * @param <T> the result; an equal result leaves observers alone
 */
public final class Computed<T> implements Value<T> {
  private final Memo<T> memo;

  private Computed(Memo<T> memo) {
    this.memo = memo;
  }

  /** A value computed by {@code function}, which should change nothing. */
  public static <T> Computed<T> computed(Supplier<? extends T> function) {
    return computed("(unnamed)", function);
  }

  /** A computed value with a name, which the error for a cycle shows. */
  public static <T> Computed<T> computed(String name, Supplier<? extends T> function) {
    return new Computed<>(new Memo<>(name, function));
  }

  @Override
  public T get() {
    return memo.get();
  }
}
