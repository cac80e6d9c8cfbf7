package vertebra.view;

import elemental2.dom.Element;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.MutableValue;

/** Binds a text input or a checkbox both ways. */
final class ControlBinding {
  private ControlBinding() {}

  static <T> Subscription of(View view, Element control, MutableValue<T> value) {
    boolean checkbox = control.matches("[type=checkbox]");
    String property = checkbox ? "checked" : "value";
    Owner binding = new Owner();
    binding.own(view.property(control, property, value));
    binding.own(
        view.on(
            checkbox ? Events.CHANGE : Events.INPUT,
            control,
            event -> value.set(Dom.get(control, property))));
    return binding;
  }
}
