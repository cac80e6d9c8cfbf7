package vertebra.internal;

import elemental2.core.JsArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A stable sort. In a browser it is the native one, which spares bundles the emulated JRE's. */
public class Sorter {
  private Sorter() {}

  /**
   * Sorts {@code items}, which has no nulls. If {@code order} throws, they are left as they were.
   */
  public static <T> void sort(List<T> items, Comparator<? super T> order) {
    new OnJvm().sortList(items, order);
  }

  @SuppressWarnings("unchecked") // JsArray's constructor takes varargs, and is given none.
  <T> void sortList(List<T> items, Comparator<? super T> order) {
    JsArray<T> sorted = new JsArray<>();
    for (int i = 0; i < items.size(); i++) {
      sorted.setAt(i, items.get(i));
    }
    sorted.sort((a, b) -> order.compare(a, b));
    for (int i = 0; i < sorted.length; i++) {
      items.set(i, sorted.getAt(i));
    }
  }

  private static final class OnJvm extends Sorter {
    @GwtIncompatible
    @Override
    <T> void sortList(List<T> items, Comparator<? super T> order) {
      List<T> sorted = new ArrayList<>(items);
      sorted.sort(order);
      Collections.copy(items, sorted);
    }
  }
}
