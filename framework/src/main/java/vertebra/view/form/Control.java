package vertebra.view.form;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.HTMLInputElement;
import elemental2.dom.HTMLOptionElement;
import elemental2.dom.NodeList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jsinterop.base.Js;

/** An input, a select or a text area, seen as something that holds texts. */
final class Control {
  private static final String HOLDS_A_VALUE =
      "select,textarea,input:not([type=file],[type=submit],[type=reset],[type=button],[type=image])";

  /** Selects and text areas share the members that are used of this type. */
  final HTMLInputElement element;

  private Control(Element element) {
    this.element = Js.uncheckedCast(element);
  }

  /** The controls among {@code root} and its descendants, in document order. */
  static List<Control> within(Element root) {
    List<Control> controls = new ArrayList<>();
    NodeList<Element> found = root.querySelectorAll(HOLDS_A_VALUE);
    for (int i = 0; i < found.length; i++) {
      controls.add(new Control(found.getAt(i)));
    }
    if (controls.isEmpty() && root.matches(HOLDS_A_VALUE)) {
      controls.add(new Control(root));
    }
    return controls;
  }

  static List<Control> those(List<Control> controls, Predicate<Control> wanted) {
    List<Control> chosen = new ArrayList<>(controls);
    chosen.removeIf(wanted.negate());
    return chosen;
  }

  static UnconvertibleText incompleteDate() {
    return new UnconvertibleText("Enter a complete date or time.");
  }

  /** The name of the attribute that this control stands for; empty if it has none. */
  String name() {
    String name = element.name;
    return name.endsWith("[]") ? name.substring(0, name.length() - 2) : name;
  }

  boolean is(String type) {
    return type.equals(element.type);
  }

  boolean isTickable() {
    return is("checkbox") || is("radio");
  }

  boolean isSelect() {
    return is("select-one") || is("select-multiple");
  }

  /** Whether the user chooses among texts that the page supplies. */
  boolean isChoice() {
    return isTickable() || isSelect();
  }

  boolean isTypedByHand() {
    return !isChoice() && !is("number") && !is("range") && !is("hidden");
  }

  /** Also true inside a disabled fieldset. */
  boolean isDisabled() {
    return element.matches(":disabled");
  }

  boolean hasFocus() {
    return DomGlobal.document.activeElement == element;
  }

  /** What this control would submit. Throws for text that the browser withholds as malformed. */
  List<String> texts() {
    List<String> texts = new ArrayList<>();
    if (isSelect()) {
      for (HTMLOptionElement option : options()) {
        if (option.selected) {
          texts.add(option.value);
        }
      }
    } else if (element.validity.badInput) {
      throw is("number")
          ? TypedNumber.notANumber()
          : is("email") ? notAnAddress() : incompleteDate();
    } else if (!isTickable() || element.checked) {
      texts.add(element.value);
    }
    return texts;
  }

  /** Ticks or selects exactly the choices whose text is {@code wanted}. */
  void choose(Predicate<String> wanted) {
    if (isTickable()) {
      element.checked = wanted.test(element.value);
      return;
    }
    List<HTMLOptionElement> options = options();
    if (is("select-multiple")) {
      options.forEach(option -> option.selected = wanted.test(option.value));
      return;
    }
    int index = 0;
    while (index < options.size() && !wanted.test(options.get(index).value)) {
      index++;
    }
    // With no match nothing is shown, since the first option would misstate the value.
    Js.asPropertyMap(element).set("selectedIndex", index < options.size() ? (double) index : -1.0);
  }

  /** Replaces the text, keeping the caret where the type of control allows. */
  void write(String text) {
    boolean hasCaret = hasFocus() && Js.asPropertyMap(element).get("selectionStart") != null;
    int fromEnd = hasCaret ? element.value.length() - element.selectionEnd : 0;
    element.value = text;
    if (hasCaret) {
      int caret = Math.max(0, text.length() - fromEnd);
      element.setSelectionRange(caret, caret);
    }
  }

  /** The page's own wording for unconvertible text, if it has one. */
  String explain(UnconvertibleText problem) {
    String own = element.getAttribute("data-invalid");
    return own != null ? own : problem.getMessage();
  }

  private static UnconvertibleText notAnAddress() {
    return new UnconvertibleText("Enter an email address.");
  }

  private List<HTMLOptionElement> options() {
    NodeList<HTMLOptionElement> options = Js.uncheckedCast(element.querySelectorAll("option"));
    List<HTMLOptionElement> all = new ArrayList<>();
    for (int i = 0; i < options.length; i++) {
      all.add(options.getAt(i));
    }
    return all;
  }
}
