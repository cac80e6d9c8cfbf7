package vertebra.view.form;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.core.Global;
import elemental2.core.JsArray;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.HTMLFormElement;
import elemental2.dom.Node;
import java.util.ArrayList;
import java.util.List;
import jsinterop.base.Js;
import vertebra.dom.internal.Definitions;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Clock;

/**
 * A custom element as a control. No standard says how one gives its value, so this follows what
 * libraries do: a boolean {@code checked} or {@code selected}, or else a {@code value} that is a
 * text, a number, a boolean or an array.
 */
final class CustomControl extends Control {
  private static final List<String> HOLDS_NO_VALUE = List.of("submit", "reset", "button", "file");

  /** The property that says whether it is ticked, or null if it has none. */
  private final String ticked;

  private CustomControl(Element element) {
    super(element);
    ticked = isBoolean("checked") ? "checked" : isBoolean("selected") ? "selected" : null;
  }

  /** Null if {@code element} holds no value, or has no class yet. */
  static Control orNull(Element element) {
    CustomControl control = new CustomControl(element);
    boolean holds = control.ticked != null || Js.asPropertyMap(element).has("value");
    return holds && !Definitions.isAwaited(element) && !HOLDS_NO_VALUE.contains(control.type())
        ? control
        : null;
  }

  /**
   * Runs {@code task} once the element has seen {@code event}, which is on its way down. An event
   * from an input in its shadow tree comes before its own value has changed.
   */
  Subscription afterItHandles(Event event, Runnable task) {
    Owner waiting = new Owner();
    Runnable once =
        () -> {
          waiting.close();
          task.run();
        };
    waiting.own(Listeners.on(element, event.type, arrived -> once.run()));
    // The element may keep the event to itself.
    waiting.own(Clock.current().after(0, once));
    return waiting;
  }

  /** The start of its name, such as {@code sl-}, which some libraries put before their events. */
  String prefix() {
    return element.localName.substring(0, element.localName.indexOf('-') + 1);
  }

  /** A select may empty itself for want of an option, which is no reason to lose the value. */
  @Override
  boolean hasUnseenChange() {
    return super.hasUnseenChange() && (isTickable() || !text().isEmpty());
  }

  @Override
  boolean is(String type) {
    if (ticked == null) {
      return type.equals(type()) && !type.startsWith("select");
    }
    boolean radio =
        type().equals("radio")
            || element.localName.contains("radio")
            || element.matches("[role=radio]");
    return type.equals(radio ? "radio" : "checkbox");
  }

  @Override
  boolean holdsList() {
    return JsArray.isArray(get("value")) || Js.isTruthy(get("multiple"));
  }

  @Override
  boolean isTypedByHand() {
    return super.isTypedByHand() && !"number".equals(Js.typeof(get("value")));
  }

  @Override
  boolean isDisabled() {
    return super.isDisabled() || element.hasAttribute("disabled");
  }

  @Override
  boolean belongsTo(Node form) {
    return super.belongsTo(form) || element.closest("form") == form;
  }

  @Override
  String text() {
    Object value = get("value");
    return value == null ? "" : "" + value;
  }

  /** Libraries reflect the default of a checkbox, "on", into the attribute. */
  @Override
  boolean hasOwnText() {
    return !text().isEmpty() && !text().equals("on");
  }

  @Override
  boolean isTicked() {
    return ticked != null && Js.isTruthy(get(ticked));
  }

  @Override
  void tick(boolean wanted) {
    if (wanted != isTicked()) {
      Js.asPropertyMap(element).set(ticked, wanted);
    }
  }

  /** Until it has rendered, an element may have no validity, or throw when asked for it. */
  @Override
  boolean isMalformed() {
    try {
      return element.validity.badInput;
    } catch (RuntimeException none) {
      return false;
    }
  }

  @Override
  boolean reportValidity() {
    if (Js.asPropertyMap(element).has("reportValidity")) {
      return super.reportValidity();
    }
    HTMLFormElement form = Js.uncheckedCast(element.closest("form"));
    return !element.matches(":invalid") || (form != null && builtIn(form).reportValidity());
  }

  @Override
  List<String> texts() {
    if (!JsArray.isArray(get("value"))) {
      return super.texts();
    }
    JsArray<Object> values = Js.uncheckedCast(get("value"));
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      texts.add("" + values.getAt(i));
    }
    return texts;
  }

  /** Keeps to the type that the property has. */
  @Override
  void write(String text) {
    Object value = text;
    if (isBoolean("value")) {
      value = text.equals("true");
    } else if ("number".equals(Js.typeof(get("value")))) {
      value = text.isEmpty() ? 0 : Global.parseFloat(text);
    }
    Js.asPropertyMap(element).set("value", value);
  }

  @Override
  void writeAll(List<String> texts) {
    if (!texts.equals(texts())) {
      JsArray<String> values = new JsArray<>();
      texts.forEach(values::push);
      Js.asPropertyMap(element).set("value", values);
    }
  }

  private String type() {
    return "" + get("type");
  }

  private boolean isBoolean(String property) {
    return "boolean".equals(Js.typeof(get(property)));
  }

  private Object get(String property) {
    return Js.asPropertyMap(element).get(property);
  }
}
