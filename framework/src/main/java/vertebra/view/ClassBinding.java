package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import vertebra.state.Value;
import vertebra.state.internal.Reaction;

/** Adds and removes one class. */
final class ClassBinding extends Reaction {
  private final Element target;
  private final String name;
  private final Value<Boolean> present;

  ClassBinding(Element target, String name, Value<Boolean> present) {
    this.target = builtIn(target);
    this.name = name;
    this.present = present;
  }

  @Override
  protected void react() {
    boolean wanted = Dom.isTrue(present.get());
    // Merely reading classList allocates one for the element, which most rows never need.
    if (wanted || target.hasAttribute("class")) {
      target.classList.toggle(name, wanted);
    }
  }
}
