package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import elemental2.dom.Node;
import vertebra.state.Value;
import vertebra.state.internal.Reaction;

/** Keeps an element's content equal to one text node. */
final class TextBinding extends Reaction {
  private final Element target;
  private final Value<?> value;

  TextBinding(Element target, Value<?> value) {
    Safety.checkElement(target);
    this.target = builtIn(target);
    this.value = value;
  }

  @Override
  protected void react() {
    String text = Dom.text(value.get());
    Node node = target.firstChild;
    if (node == null || node.nodeType != 3 || node.nextSibling != null) {
      target.textContent = text;
    } else if (!text.equals(node.nodeValue)) {
      node.nodeValue = text;
    }
  }
}
