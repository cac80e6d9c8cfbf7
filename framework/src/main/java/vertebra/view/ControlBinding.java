package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.core.JsArray;
import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.MutationObserver;
import elemental2.dom.MutationObserverInit;
import jsinterop.base.Js;
import jsinterop.base.JsArrayLike;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.internal.Development;
import vertebra.json.Codec;
import vertebra.model.Attribute;
import vertebra.state.Batch;
import vertebra.state.MutableValue;

/**
 * Binds a string to a text control, or a boolean to a checkbox, both ways. It converts nothing, so
 * that an app which needs no more ships none of {@code vertebra.view.form}.
 */
final class ControlBinding<T> extends PropertyBinding {
  private static final String BINDING = "vertebraControl";

  private static boolean hearsSubmissions;

  private final MutableValue<T> bound;

  /** What the control held when it and the value last agreed. */
  private T seen;

  /** Null unless the control is a select. */
  private MutationObserver options;

  private ControlBinding(Element control, String property, MutableValue<T> value) {
    super(control, property, value);
    bound = value;
  }

  static <T> Subscription of(View view, Element control, MutableValue<T> value) {
    boolean checkbox = control.matches("[type=checkbox]");
    if (Development.enabled()) {
      requireNoConversion(control, checkbox, value);
    }
    Owner owner = new Owner();
    ControlBinding<T> binding =
        owner.own(new ControlBinding<>(control, checkbox ? "checked" : "value", value));
    binding.start();
    owner.own(view.on(checkbox ? Events.CHANGE : Events.INPUT, control, event -> binding.take()));
    if (!checkbox) {
      owner.own(view.on(Events.CHANGE, control, event -> binding.catchUp()));
    }
    if (control.matches("select")) {
      owner.own(binding.followOptions());
    }
    Dom.set(control, BINDING, binding);
    if (!hearsSubmissions) {
      hearsSubmissions = true;
      DomGlobal.window.addEventListener("submit", ControlBinding::beforeSubmission, true);
    }
    return owner;
  }

  @Override
  protected void react() {
    // Text that the control holds already is not written again, so the caret stays in place.
    super.react();
    seen = Dom.get(target, name);
  }

  private void take() {
    seen = Dom.get(target, name);
    bound.set(seen);
  }

  /** Takes what was put into the control with no input event, as a password manager may do. */
  private void catchUp() {
    if (options != null && options.takeRecords().length > 0) {
      schedule();
    } else if (!isClosed() && !Js.isTripleEqual(seen, Dom.get(target, name))) {
      take();
    }
  }

  /** When its options change, a select makes a choice of its own. */
  private Subscription followOptions() {
    options =
        new MutationObserver(
            (records, self) -> {
              schedule();
              return null;
            });
    MutationObserverInit changes = MutationObserverInit.create();
    changes.setSubtree(true);
    changes.setChildList(true);
    changes.setCharacterData(true);
    changes.setAttributeFilter(JsArray.of("value", "selected"));
    options.observe(target, changes);
    return Subscription.of(options::disconnect);
  }

  private static void beforeSubmission(Event event) {
    Delegation.guard(
        () -> {
          JsArrayLike<Element> controls = Dom.get(builtIn(event.target), "elements");
          for (int i = 0; controls != null && i < controls.getLength(); i++) {
            ControlBinding<?> binding = Dom.get(controls.getAt(i), BINDING);
            if (binding != null) {
              binding.catchUp();
            }
          }
        });
  }

  private static void requireNoConversion(
      Element control, boolean checkbox, MutableValue<?> value) {
    Object now = Batch.untracked(value::get);
    boolean fits = now == null || (checkbox ? now instanceof Boolean : now instanceof String);
    if (value instanceof Attribute) {
      Codec.Kind kind = ((Attribute<?>) value).codec().kind();
      fits &=
          kind == (checkbox ? Codec.Kind.BOOLEAN : Codec.Kind.TEXT)
              || (now != null && kind == Codec.Kind.OTHER);
    }
    if (!fits || control.matches("[type=radio],[type=file],select[multiple]")) {
      throw new IllegalArgumentException(
          "bind ties a String to a text control or a Boolean to a checkbox, and converts nothing."
              + " For other types and controls, use Field or Form from vertebra.view.form.");
    }
  }
}
