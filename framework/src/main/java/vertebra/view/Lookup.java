package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.Element;
import vertebra.internal.Development;

/** Turns a selector into an element, or into an error that says where it was sought. */
final class Lookup {
  private Lookup() {}

  static Element inPage(String selector) {
    Element found = document().querySelector(selector);
    if (found == null) {
      throw missing("The page", selector);
    }
    return found;
  }

  static Element inView(View view, String selector) {
    Element found = view.template == null ? null : view.template.locate(view.root, selector);
    if (found == null) {
      found = builtIn(view.root).querySelector(selector);
    }
    if (found == null) {
      throw missing(describe(view), selector);
    }
    return found;
  }

  /** An optimised bundle has no class names, so the root's own tag stands for the view there. */
  private static String describe(View view) {
    String tag = Dom.get(builtIn(view.root).cloneNode(false), "outerHTML");
    return (Development.enabled() ? view.getClass().getSimpleName() : "View") + " " + tag;
  }

  private static IllegalArgumentException missing(String scope, String selector) {
    return new IllegalArgumentException(
        scope
            + " has no element matching \""
            + selector
            + "\"."
            + (Development.enabled() ? " Check the markup: only descendants are searched." : ""));
  }
}
