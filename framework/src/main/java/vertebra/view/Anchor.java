package vertebra.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** A scroll position that needs no other row's height: a point of one row, and where it shows. */
final class Anchor {
  /** The first row, wherever the page has it. A list that is at its start stays there. */
  static final Anchor START = new Anchor(0, 0, 0);

  final int index;

  /** The point: 0 is the row's top, and 1 its bottom. */
  final double part;

  /** How far the point is below the top of the viewport. */
  final double offset;

  Anchor(int index, double part, double offset) {
    this.index = index;
    this.part = part;
    this.offset = offset;
  }

  /**
   * What {@code view} has come to, among {@code count} members. While a row is in sight, the list
   * moves by the pixel, and one of {@code preferred} is chosen if it can be. Within a gap, it moves
   * in proportion.
   */
  static <M> Anchor inSight(
      Viewport view, List<Slot<M>> slots, List<Slot<M>> preferred, int count) {
    if (slots.isEmpty() || view.top <= 0) {
      return START;
    }
    if (view.isAtEnd()) {
      return new Anchor(count - 1, 1, view.extent - view.top);
    }
    List<Slot<M>> candidates = new ArrayList<>(preferred);
    candidates.addAll(slots);
    for (Slot<M> slot : candidates) {
      if (view.shows(slot)) {
        return new Anchor(slot.index, 0, slot.top - view.top);
      }
    }
    return inGap(view, slots, count);
  }

  /**
   * Where the rows in sight have gone, given each one's new index or -1. It follows the first that
   * still lies between its neighbours, so a row that moved away does not take the reader with it.
   * Null if there is none, or the list has a new order.
   */
  static <M> Anchor following(Viewport view, List<Slot<M>> slots, ToIntFunction<M> indexNow) {
    List<Slot<M>> staying = new ArrayList<>(slots);
    staying.removeIf(slot -> indexNow.applyAsInt(slot.model) < 0);
    Anchor shown = null;
    Anchor near = null;
    int descents = 0;
    int before = -1;
    for (int i = 0; i < staying.size(); i++) {
      Slot<M> slot = staying.get(i);
      int index = indexNow.applyAsInt(slot.model);
      if (i + 1 < staying.size() && index > indexNow.applyAsInt(staying.get(i + 1).model)) {
        descents++;
      } else if (index > before && view.isWithin(view.margin(), slot)) {
        Anchor anchor = new Anchor(index, 0, slot.top - view.top);
        near = near == null ? anchor : near;
        shown = shown == null && view.shows(slot) ? anchor : shown;
      }
      before = index;
    }
    boolean shuffled = descents > 1 && descents * 4 > staying.size();
    return shuffled ? null : shown == null ? near : shown;
  }

  private static <M> Anchor inGap(Viewport view, List<Slot<M>> slots, int count) {
    int first = 0;
    int end = count;
    double top = 0;
    double bottom = view.extent;
    for (Slot<M> slot : slots) {
      if (slot.height > 0 && slot.top < view.top) {
        first = slot.index + 1;
        top = slot.bottom();
      } else if (slot.height > 0 && end == count) {
        end = slot.index;
        bottom = slot.top;
      }
    }
    // The point that is some share of the way through the gap shows that far down the viewport.
    double share = Math.min((view.top - top) / Math.max(bottom - top - view.height, 1), 1);
    double position = first + share * (end - first);
    int index = Math.min((int) position, count - 1);
    return new Anchor(index, position - index, share * view.height);
  }
}
