package vertebra.state;

import java.util.Objects;
import vertebra.state.internal.Signal;

/**
 * An observable value that belongs to no model, such as the text of a search box.
 *
 * <pre>{@code
 * Variable<Boolean> editing = new Variable<>(false);
 * toggleClass("editing", editing);
 * editing.set(true);
 * }</pre>
 *
 * @param <T> what it holds; compared with {@code equals}
 */
public final class Variable<T> implements MutableValue<T> {
  private T value;
  private Signal signal;

  /** A variable that starts as {@code initial}. */
  public Variable(T initial) {
    value = initial;
  }

  @Override
  public T get() {
    signal = Signal.tracked(signal);
    return value;
  }

  @Override
  public void set(T next) {
    T former = value;
    value = next;
    if (!Objects.equals(former, next)) {
      Signal.changedIfTracked(signal);
    }
  }
}
