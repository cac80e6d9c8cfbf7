package vertebra.state.internal;

import java.util.List;
import java.util.function.Consumer;
import vertebra.event.Subscription;
import vertebra.internal.Table;

/**
 * The framework's own listeners to one thing. Keeping them out of emitters lets an app that listens
 * to no event ship none of the code that fires events.
 */
public final class Callbacks<T> {
  private final Table<Consumer<T>, Consumer<T>> open = Table.create();

  /** Calls {@code callback} until the result is closed. */
  public Subscription add(Consumer<? super T> callback) {
    // A key of its own, in case one callback is added twice.
    Consumer<T> entry = callback::accept;
    open.put(entry, entry);
    return Subscription.of(() -> open.remove(entry));
  }

  /** Whether there are none. */
  public boolean isEmpty() {
    return open.size() == 0;
  }

  /** Calls each in the order added, and hands what one throws to {@code onFailure}. */
  public void call(T value, Consumer<Throwable> onFailure) {
    List<Consumer<T>> callbacks = open.values();
    for (int i = 0; i < callbacks.size(); i++) {
      try {
        if (open.get(callbacks.get(i)) != null) {
          callbacks.get(i).accept(value);
        }
      } catch (Throwable e) {
        onFailure.accept(e);
      }
    }
  }
}
