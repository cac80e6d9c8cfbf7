package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.rootOf;

import elemental2.core.JsArray;
import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.Node;
import elemental2.dom.NodeList;
import elemental2.dom.Selection;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;

/** What a browser forgets when a row moves: focus, caret and scroll. */
final class RowState {
  private final JsArray<Runnable> steps = new JsArray<>();

  /** Call this for every row before moving any, or each call would lay the page out again. */
  void saveScrolling(Element row) {
    saveScroll(builtIn(row));
    NodeList<Element> descendants = builtIn(row).querySelectorAll("*");
    for (int i = 0; i < descendants.length; i++) {
      saveScroll(builtIn(descendants.getAt(i)));
    }
  }

  /** Goes backwards, so that a field's scroll position is set after its focus. */
  void restore() {
    while (steps.length > 0) {
      steps.pop().run();
    }
  }

  private void saveScroll(Element element) {
    double left = element.scrollLeft;
    double top = element.scrollTop;
    if (left != 0 || top != 0) {
      steps.push(() -> element.scrollTo(left, top));
    }
  }

  void saveFocus(Element row) {
    Element focused = Dom.get(rootOf(row), "activeElement");
    if (!builtIn(row).contains(focused)) {
      return;
    }
    // An input keeps its own caret. That of an editable element belongs to the document.
    if (Dom.is(builtIn(focused), "isContentEditable")) {
      Selection caret = DomGlobal.window.getSelection();
      Node anchor = caret.anchorNode;
      int anchorOffset = caret.anchorOffset;
      Node end = caret.focusNode;
      int endOffset = caret.focusOffset;
      if (anchor != null) {
        steps.push(() -> caret.setBaseAndExtent(anchor, anchorOffset, end, endOffset));
      }
    }
    steps.push(
        () -> builtIn(focused).focus(Js.uncheckedCast(JsPropertyMap.of("preventScroll", true))));
  }
}
