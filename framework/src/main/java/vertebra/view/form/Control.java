package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.rootOf;

import elemental2.dom.Element;
import elemental2.dom.HTMLInputElement;
import elemental2.dom.HTMLOptionElement;
import elemental2.dom.Node;
import elemental2.dom.NodeList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jsinterop.base.Js;

/**
 * An input, a select, a text area or a {@link CustomControl}, seen as something that holds texts.
 */
class Control {
  private static final String HOLDS_A_VALUE =
      "select,textarea,input:not([type=file],[type=submit],[type=reset],[type=button],[type=image])";

  /** A form-associated element is enabled or disabled. Other custom ones count by their name. */
  private static final String CANDIDATES = "[name],:enabled:not(option),:disabled:not(option)";

  /** What a control held when it and its binding last agreed. */
  private static final String SEEN = "vertebraSeen";

  /** Selects and text areas share the members that are used of this type. */
  final HTMLInputElement element;

  Control(Element element) {
    this.element = Js.uncheckedCast(element);
  }

  /** The controls among {@code root} and its descendants, in document order. */
  static List<Control> within(Element root) {
    List<Control> controls = new ArrayList<>();
    Control itself = of(root);
    if (itself != null) {
      controls.add(itself);
      return controls;
    }
    NodeList<Element> found = builtIn(root).querySelectorAll(CANDIDATES);
    for (int i = 0; i < found.length; i++) {
      Control control = of(found.getAt(i));
      if (control != null) {
        controls.add(control);
      }
    }
    return controls;
  }

  /** The control that {@code element} is, or null. */
  static Control of(Element element) {
    Element candidate = builtIn(element);
    if (candidate.localName.contains("-")) {
      return candidate.matches(CANDIDATES) ? CustomControl.orNull(element) : null;
    }
    return candidate.matches(HOLDS_A_VALUE) ? new Control(element) : null;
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
    String name = element.hasAttribute("name") ? element.getAttribute("name") : "";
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

  /** Whether its form's data has nothing for it while nothing is chosen. */
  boolean maySendNothing() {
    return isTickable() || is("select-multiple");
  }

  /** Whether it takes a whole list at once, by {@link #writeAll}. */
  boolean holdsList() {
    return false;
  }

  boolean isTypedByHand() {
    return !isChoice() && !is("number") && !is("range") && !is("hidden");
  }

  /** Also true inside a disabled fieldset. */
  boolean isDisabled() {
    return element.matches(":disabled");
  }

  boolean hasFocus() {
    return Js.asPropertyMap(rootOf(element)).get("activeElement") == element;
  }

  boolean belongsTo(Node form) {
    return element.form == form;
  }

  /** The text that is typed in it, or that it stands for when ticked. */
  String text() {
    return element.value;
  }

  /** Whether it stands for a text of its own when ticked. */
  boolean hasOwnText() {
    return element.hasAttribute("value");
  }

  boolean isTicked() {
    return element.checked;
  }

  void tick(boolean ticked) {
    element.checked = ticked;
  }

  /** Whether it holds text that the browser withholds, such as half a date. */
  boolean isMalformed() {
    return element.validity.badInput;
  }

  /** Whether it meets the constraints in its markup. If not, the browser tells the user. */
  boolean reportValidity() {
    return element.reportValidity();
  }

  /** Notes what it holds as known to its binding. */
  final void markSeen() {
    Js.asPropertyMap(element).set(SEEN, state());
  }

  /** Keeps a change that the markup has caused from passing for the user's. */
  final void forgetSeen() {
    Js.asPropertyMap(element).set(SEEN, null);
  }

  /** Whether it was filled with no event, as password managers and extensions may do. */
  boolean hasUnseenChange() {
    String seen = Js.uncheckedCast(Js.asPropertyMap(element).get(SEEN));
    // A radio button is unticked by the ticking of another, which is the one that counts.
    return seen != null && !seen.equals(state()) && (isTicked() || !is("radio"));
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
    } else if (isMalformed()) {
      throw is("number")
          ? TypedNumber.notANumber()
          : is("email") ? notAnAddress() : incompleteDate();
    } else if (!isTickable() || isTicked()) {
      texts.add(text());
    }
    return texts;
  }

  /** Ticks or selects exactly the choices whose text is {@code wanted}. */
  void choose(Predicate<String> wanted) {
    if (isTickable()) {
      tick(wanted.test(text()));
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

  /** Replaces the texts of a control that {@link #holdsList}. */
  void writeAll(List<String> texts) {}

  /** The page's own wording for unconvertible text, if it has one. */
  String explain(UnconvertibleText problem) {
    String own = element.getAttribute("data-invalid");
    return own != null ? own : problem.getMessage();
  }

  private String state() {
    if (isTickable()) {
      return String.valueOf(isTicked());
    }
    return isSelect() ? String.join("\n", texts()) : text();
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
