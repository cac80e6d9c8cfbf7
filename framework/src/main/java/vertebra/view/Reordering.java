package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.core.JsArray;
import elemental2.dom.Element;
import elemental2.dom.Node;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;

/** Puts a container's children in a new order with the fewest moves, and keeps their state. */
final class Reordering {
  /** Where a row stood. Kept on the row, it is several times quicker to reach than in a map. */
  private static final String PLACE = "vertebraPlace";

  private Reordering() {}

  /** Puts {@code row} straight after {@code before}, or first if that is null. */
  static void moveOne(Element container, Element row, Element before) {
    if (builtIn(row).previousElementSibling != before) {
      JsArray<Element> moves = new JsArray<>();
      moves.push(row, before);
      apply(container, moves);
    }
  }

  /** Leaves the longest sequence that is in order already where it is, and moves the others. */
  static void arrange(Element container, JsArray<Element> wanted) {
    int count = 0;
    for (Element row = builtIn(container).firstElementChild;
        row != null;
        row = builtIn(row).nextElementSibling) {
      Dom.set(row, PLACE, (double) count++);
    }
    // ends[n] is the row that ends the best ascending sequence of n + 1 rows found so far.
    JsArray<Element> ends = new JsArray<>();
    JsArray<Element> predecessors = new JsArray<>();
    for (int i = 0; i < wanted.length; i++) {
      Element row = wanted.getAt(i);
      int low = 0;
      int high = ends.length;
      // Most rows extend the longest sequence, so the search tries that first.
      for (int probe = high - 1; low < high; probe = (low + high) >> 1) {
        if (placeOf(ends.getAt(probe)) < placeOf(row)) {
          low = probe + 1;
        } else {
          high = probe;
        }
      }
      predecessors.setAt(i, low == 0 ? null : ends.getAt(low - 1));
      ends.setAt(low, row);
    }
    JsArray<Element> moves = new JsArray<>();
    Element staying = ends.pop();
    for (int i = wanted.length - 1; i >= 0; i--) {
      Element row = wanted.getAt(i);
      if (row == staying) {
        staying = predecessors.getAt(i);
      } else {
        moves.push(i == 0 ? null : wanted.getAt(i - 1), row);
      }
    }
    moves.reverse();
    apply(container, moves);
  }

  private static double placeOf(Element row) {
    return Dom.<Double>get(row, PLACE);
  }

  /** Takes pairs of a row and the one that it is to follow. */
  private static void apply(Element container, JsArray<Element> moves) {
    boolean atomic = Dom.is(builtIn(container), "moveBefore");
    RowState state = new RowState();
    for (int i = 0; i < moves.length; i += 2) {
      if (!atomic) {
        state.saveScrolling(moves.getAt(i));
      }
      // Even moveBefore drops the caret of editable content.
      state.saveFocus(moves.getAt(i));
    }
    // Without this, the blur of a field that is only being moved would end the user's edit.
    Delegation.muted = true;
    try {
      for (int i = 0; i < moves.length; i += 2) {
        Element before = moves.getAt(i + 1);
        Node next = before == null ? builtIn(container).firstChild : builtIn(before).nextSibling;
        if (atomic) {
          Js.<Parent>uncheckedCast(builtIn(container)).moveBefore(moves.getAt(i), next);
        } else {
          builtIn(container).insertBefore(moves.getAt(i), next);
        }
      }
      state.restore();
    } finally {
      Delegation.muted = false;
    }
  }

  /** Declared in Reordering.externs.js, or the optimiser would rename it. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Element")
  private static class Parent {
    native void moveBefore(Node node, Node next);
  }
}
