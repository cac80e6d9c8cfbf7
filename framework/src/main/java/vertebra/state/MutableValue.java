package vertebra.state;

/**
 * A value that can also be set: what a two-way binding needs.
 *
 * <pre>{@code
 * MutableValue<String> search = new Variable<>("");
 * bind(".search", search);
 * }</pre>
 *
 * @param <T> what is read and written
 */
public interface MutableValue<T> extends Value<T> {
  /** Replaces the value. Setting an equal one notifies no one. */
  void set(T value);
}
