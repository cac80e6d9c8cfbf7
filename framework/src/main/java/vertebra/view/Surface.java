package vertebra.view;

import java.util.List;

/** What {@link Windowing} needs of a page. Slots are always given in the list's order. */
interface Surface<M> {
  /** Leaves rows for exactly these slots. The gaps stay as they are. */
  void show(List<Slot<M>> slots);

  /** Puts each slot's gap before its row, and {@code after} at the end of {@code count} members. */
  void space(List<Slot<M>> slots, double after, int count);

  /** Sets the top and height of each slot, which must be those on show. */
  Viewport measure(List<Slot<M>> slots);

  /** Scrolls at once, as far as it can. */
  void scrollBy(double pixels);
}
