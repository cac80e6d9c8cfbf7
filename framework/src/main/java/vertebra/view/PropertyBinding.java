package vertebra.view;

import elemental2.dom.Element;
import jsinterop.base.Js;
import vertebra.state.Value;

/** Sets one DOM property. */
class PropertyBinding extends GuardedBinding {

  PropertyBinding(Element target, String name, Value<?> value) {
    super(target, name, value);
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
