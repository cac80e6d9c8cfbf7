package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Value;

/** What {@link KeyedList} and {@link VirtualList} both offer beside their rows. */
final class ListExtras {
  private ListExtras() {}

  /** Keeps the class {@code name} on whichever row is {@code wanted}. */
  static Subscription highlight(String name, Value<View> wanted) {
    View[] marked = {null};
    return wanted.watch(
        row -> {
          if (marked[0] != null) {
            builtIn(marked[0].root).classList.remove(name);
          }
          marked[0] = row;
          if (row != null) {
            builtIn(row.root).classList.add(name);
          }
        });
  }

  /** Shows a new view in {@code container} whenever {@code empty} is true. */
  static Subscription placeholder(
      Element container, Value<Boolean> empty, Supplier<? extends View> factory) {
    Owner owner = new Owner();
    View[] placeholder = {null};
    owner.own(
        empty.watch(
            isEmpty -> {
              if (isEmpty) {
                placeholder[0] = owner.own(factory.get());
                builtIn(container).appendChild(placeholder[0].root);
              } else if (placeholder[0] != null) {
                placeholder[0].close();
                placeholder[0] = null;
              }
            }));
    return owner;
  }
}
