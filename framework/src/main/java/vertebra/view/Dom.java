package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.CSSStyleDeclaration;
import elemental2.dom.Element;
import elemental2.dom.HTMLElement;
import elemental2.dom.ScrollIntoViewOptions;
import jsinterop.base.Js;

/** The corners of the DOM that elemental2 does not type. Quoted names are never renamed. */
final class Dom {
  private Dom() {}

  @SuppressWarnings("TypeParameterUnusedInFormals") // As untyped as the property that it reads.
  static <T> T get(Object object, String property) {
    return Js.uncheckedCast(Js.asPropertyMap(object).get(property));
  }

  static void set(Object object, String property, Object value) {
    Js.asPropertyMap(object).set(property, value);
  }

  static boolean is(Object object, String property) {
    return Js.isTruthy(Js.asPropertyMap(object).get(property));
  }

  static Element element(Object node) {
    return Js.uncheckedCast(node);
  }

  /** SVG elements have a style too, though they are not HTML elements. */
  static CSSStyleDeclaration style(Element element) {
    return Js.<HTMLElement>uncheckedCast(builtIn(element)).style;
  }

  /** Sets an attribute unless the markup has. */
  static void setDefault(Element element, String name, String value) {
    if (!builtIn(element).hasAttribute(name)) {
      builtIn(element).setAttribute(name, value);
    }
  }

  /** Scrolls no further than it takes to show {@code element}. */
  static void reveal(Element element, String behavior) {
    ScrollIntoViewOptions options = ScrollIntoViewOptions.create();
    options.setBlock("nearest");
    options.setBehavior(behavior);
    builtIn(element).scrollIntoView(options);
  }

  /** Null counts as false, as an attribute that was never set should. */
  static boolean isTrue(Boolean value) {
    return value != null && value;
  }

  /** What a binding shows for {@code value}. */
  static String text(Object value) {
    return value == null ? "" : value.toString();
  }
}
