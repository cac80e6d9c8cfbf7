package vertebra.view;

import elemental2.core.JsRegExp;
import elemental2.dom.Element;
import vertebra.state.Value;

/** Sets and removes one attribute. */
final class AttributeBinding extends GuardedBinding {
  private static final String TRUE_OR_FALSE = "^(aria-.*|contenteditable|draggable|spellcheck)$";

  AttributeBinding(Element target, String name, Value<?> value) {
    super(target, name, value);
  }

  @Override
  protected void react() {
    Object next = value.get();
    if (next instanceof Boolean && !new JsRegExp(TRUE_OR_FALSE, "i").test(name)) {
      next = (Boolean) next ? "" : null;
    }
    write(target, name, next == null ? null : next.toString());
  }

  static void write(Element target, String name, String text) {
    if (text == null || !Safety.admits(target, name, text)) {
      target.removeAttribute(name);
    } else if (!text.equals(target.getAttribute(name))) {
      // Writing the same src again would reload a frame or restart a video.
      target.setAttribute(name, text);
    }
  }
}
