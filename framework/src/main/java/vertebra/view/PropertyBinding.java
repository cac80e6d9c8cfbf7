package vertebra.view;

import elemental2.dom.Element;
import jsinterop.base.Js;
import vertebra.state.Value;
import vertebra.state.internal.Reaction;

/** Sets one DOM property. */
final class PropertyBinding extends Reaction {
  private final Element target;
  private final String name;
  private final Value<?> value;

  PropertyBinding(Element target, String name, Value<?> value) {
    Safety.checkName(target, name);
    this.target = target;
    this.name = name;
    this.value = value;
  }

  @Override
  protected void react() {
    Object next = value.get();
    Object present = Dom.get(target, name);
    if ("string".equals(Js.typeof(present))) {
      String text = Dom.text(next);
      if (!Safety.admits(target, name, text)) {
        target.removeAttribute(name);
        return;
      }
      next = text;
    } else if (next instanceof Number) {
      // Of the boxed numbers, only a Double is a JavaScript number.
      next = ((Number) next).doubleValue();
    }
    if (!Js.isTripleEqual(next, present)) {
      Dom.set(target, name, next);
    }
  }
}
