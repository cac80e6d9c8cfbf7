package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.core.JsRegExp;
import elemental2.core.JsString;
import elemental2.dom.Element;
import elemental2.dom.HTMLAnchorElement;
import elemental2.dom.HTMLButtonElement;
import elemental2.dom.HTMLElement;
import elemental2.dom.HTMLFormElement;
import elemental2.dom.HTMLImageElement;
import elemental2.dom.HTMLInputElement;
import elemental2.dom.HTMLSelectElement;
import elemental2.dom.HTMLTextAreaElement;
import elemental2.dom.Node;
import jsinterop.base.Js;

/**
 * Builds one element in Java, for a view that has no template.
 *
 * <pre>{@code
 * private final HTMLInputElement query = Tag.input("search").className("query").build();
 *
 * SearchView(MutableValue<String> text) {
 *   super(Tag.html("label").text("Search").build());
 *   append(query);
 *   bind(query, text);
 * }
 * }</pre>
 *
 * <p>Like a binding, it writes text as text and refuses what would run as code.
 *
 * @param <E> the class of the element
 */
public final class Tag<E extends Element> {
  private static final String SVG = "http://www.w3.org/2000/svg";

  private final E element;
  private String id;
  private String classes;
  private String classAttribute = "";

  private Tag(E element) {
    Safety.checkElement(element);
    this.element = element;
  }

  /** Any HTML element. */
  public static Tag<HTMLElement> html(String name) {
    return create(name);
  }

  /** Any SVG element, {@code svg} itself included. */
  public static Tag<Element> svg(String name) {
    return new Tag<>(document().createElementNS(SVG, name));
  }

  /** Adds to an element that exists. It keeps its own classes, attributes and children. */
  public static <E extends Element> Tag<E> adopt(E element) {
    return new Tag<>(element);
  }

  /** An {@code a} element that leads to {@code href}. */
  public static Tag<HTMLAnchorElement> link(String href) {
    return Tag.<HTMLAnchorElement>create("a").attribute("href", href);
  }

  /** A button that submits no form, unless its {@code type} is changed. */
  public static Tag<HTMLButtonElement> button() {
    return Tag.<HTMLButtonElement>create("button").attribute("type", "button");
  }

  /** A form. */
  public static Tag<HTMLFormElement> form() {
    return create("form");
  }

  /** An image, with the text that stands for it. */
  public static Tag<HTMLImageElement> image(String alt) {
    return Tag.<HTMLImageElement>create("img").attribute("alt", alt);
  }

  /** An input of this type, such as {@code text} or {@code checkbox}. */
  public static Tag<HTMLInputElement> input(String type) {
    return Tag.<HTMLInputElement>create("input").attribute("type", type);
  }

  /** A drop-down list. */
  public static Tag<HTMLSelectElement> select() {
    return create("select");
  }

  /** A field for several lines of text. */
  public static Tag<HTMLTextAreaElement> textArea() {
    return create("textarea");
  }

  /** Sets the id, in preference to one given to {@link #attribute}. */
  public Tag<E> id(String id) {
    this.id = id;
    return this;
  }

  /** Adds classes, separated by spaces, in preference to those given to {@link #attribute}. */
  public Tag<E> className(String names) {
    classes = Dom.text(classes) + " " + names;
    return this;
  }

  /** Sets an attribute. Null leaves it out. */
  public Tag<E> attribute(String name, String value) {
    Safety.checkName(element, name);
    if ("class".equals(name)) {
      classAttribute = Dom.text(value);
    } else {
      AttributeBinding.write(builtIn(element), name, value);
    }
    return this;
  }

  /** Appends text. */
  public Tag<E> text(String text) {
    return add(document().createTextNode(Dom.text(text)));
  }

  /** Builds {@code child} and appends it. */
  public Tag<E> add(Tag<?> child) {
    return add(child.build());
  }

  /** Appends a node, such as a part that the view keeps in a field. */
  public Tag<E> add(Node child) {
    builtIn(element).appendChild(child);
    return this;
  }

  /** The element. */
  public E build() {
    if (id != null) {
      builtIn(element).setAttribute("id", id);
    }
    JsString names = Js.uncheckedCast(classes == null ? classAttribute : classes);
    for (String name : names.split(new JsRegExp("\\s+")).asList()) {
      if (!name.isEmpty()) {
        builtIn(element).classList.add(name);
      }
    }
    return element;
  }

  private static <E extends Element> Tag<E> create(String name) {
    return new Tag<>(Js.<E>uncheckedCast(document().createElement(name)));
  }
}
