package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import vertebra.state.Value;
import vertebra.state.internal.Reaction;

/** A binding to an attribute or property, whose name must not be one that runs as code. */
abstract class GuardedBinding extends Reaction {
  final Element target;
  final String name;
  final Value<?> value;

  GuardedBinding(Element target, String name, Value<?> value) {
    this.target = builtIn(target);
    Safety.checkName(this.target, name);
    this.name = name;
    this.value = value;
  }
}
