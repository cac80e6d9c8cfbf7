package vertebra.view;

import elemental2.dom.Element;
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
final class ControlBinding {
  private ControlBinding() {}

  static <T> Subscription of(View view, Element control, MutableValue<T> value) {
    boolean checkbox = control.matches("[type=checkbox]");
    if (Development.enabled()) {
      requireNoConversion(control, checkbox, value);
    }
    String property = checkbox ? "checked" : "value";
    Owner binding = new Owner();
    // Text that the control holds already is not written again, so the caret stays in place.
    binding.own(view.property(control, property, value));
    binding.own(
        view.on(
            checkbox ? Events.CHANGE : Events.INPUT,
            control,
            event -> value.set(Dom.get(control, property))));
    return binding;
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
