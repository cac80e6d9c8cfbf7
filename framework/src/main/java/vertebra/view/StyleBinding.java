package vertebra.view;

import elemental2.dom.CSSStyleDeclaration;
import elemental2.dom.Element;
import vertebra.state.Value;
import vertebra.state.internal.Reaction;

/** Sets one CSS property through the CSSOM, which a Content-Security-Policy allows. */
final class StyleBinding extends Reaction {
  private final CSSStyleDeclaration style;
  private final String name;
  private final Value<?> value;

  StyleBinding(Element target, String name, Value<?> value) {
    style = Dom.style(target);
    this.name = name;
    this.value = value;
  }

  @Override
  protected void react() {
    String text = Dom.text(value.get());
    // The browser ignores a value that it cannot parse, which would leave the former one showing.
    style.removeProperty(name);
    style.setProperty(name, text);
  }
}
