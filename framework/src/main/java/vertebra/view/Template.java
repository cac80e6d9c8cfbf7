package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.core.JsArray;
import elemental2.dom.DocumentFragment;
import elemental2.dom.Element;
import elemental2.dom.Node;
import vertebra.internal.Table;

/**
 * The markup of a {@code <template>} element, which each {@link View} made from it copies.
 *
 * <pre>{@code
 * // <template id="todo"><li><label></label></li></template>
 * super(Template.byId("todo"));
 * }</pre>
 *
 * <p>The template holds exactly one element, the view's root. It is read once, on first use, and
 * each selector is resolved once for all its copies.
 */
public final class Template {
  private static final String PREPARED = "vertebraTemplate";

  private final Element original;

  /** For each selector, the index among its siblings of each element on the way from the root. */
  private final Table<String, JsArray<Double>> paths = Table.create();

  private Template(Element original) {
    this.original = original;
    dropTableWhitespace(original);
  }

  /** The page's {@code <template>} with this id. */
  public static Template byId(String id) {
    return prepare(document().getElementById(id), id);
  }

  /** A {@code <template>} that an id cannot reach, such as one in a shadow root. */
  public static Template of(Element template) {
    return prepare(template, template.id);
  }

  Element copy() {
    return Dom.element(document().importNode(original, true));
  }

  /** The element of {@code copy} that stands where the selector's match does here, or null. */
  Element locate(Element copy, String selector) {
    JsArray<Double> path = paths.get(selector);
    if (path == null) {
      path = pathTo(builtIn(original).querySelector(selector));
      paths.put(selector, path);
    }
    Element found = copy;
    for (int depth = 0; found != null && depth < path.length; depth++) {
      found = builtIn(found).firstElementChild;
      for (double skip = path.getAt(depth); found != null && skip > 0; skip--) {
        found = builtIn(found).nextElementSibling;
      }
    }
    // The copy may have been changed since it was made.
    return found != null && found != copy && builtIn(found).matches(selector) ? found : null;
  }

  private static Template prepare(Element element, String id) {
    Template template = element == null ? null : Dom.get(element, PREPARED);
    if (template == null) {
      boolean found = element != null && builtIn(element).matches("template");
      DocumentFragment content = found ? Dom.get(element, "content") : null;
      if (content == null || content.childElementCount != 1) {
        throw new IllegalArgumentException(
            "The page needs a <template id=\"" + id + "\"> that holds exactly one element.");
      }
      template = new Template(Dom.element(builtIn(content.firstElementChild).cloneNode(true)));
      Dom.set(element, PREPARED, template);
    }
    return template;
  }

  private JsArray<Double> pathTo(Element match) {
    JsArray<Double> path = new JsArray<>();
    for (Element step = match;
        step != null && step != original;
        step = builtIn(step).parentElement) {
      double index = 0;
      for (Element each = builtIn(step).previousElementSibling;
          each != null;
          each = builtIn(each).previousElementSibling) {
        index++;
      }
      path.unshift(index);
    }
    return path;
  }

  /** Between rows and cells white space never shows. Anywhere else CSS may make it matter. */
  private static void dropTableWhitespace(Element parent) {
    boolean tabular = builtIn(parent).matches("table,thead,tbody,tfoot,tr");
    for (Node child = builtIn(parent).firstChild; child != null; ) {
      Node next = builtIn(child).nextSibling;
      if (Dom.is(child, "tagName")) {
        dropTableWhitespace(Dom.element(child));
      } else if (tabular) {
        builtIn(parent).removeChild(child);
      }
      child = next;
    }
  }
}
