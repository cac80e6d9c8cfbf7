package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.internal.Development;
import vertebra.model.internal.Ids;
import vertebra.state.internal.Graph;

/**
 * One set of a model, in two halves. {@link #begin} stores the values and updates the indexes, and
 * runs no listener; {@link #finish} fires the events. A set made by a listener joins the round of
 * the outermost one, and shares its general change event.
 */
final class AttributeChange {
  final Origin origin;
  private final Model model;
  private final String formerId;
  private final Origin outerOrigin;
  private final boolean outermost;
  private final Graph graph = Graph.begin();

  // Most sets change one attribute, and so need no list.
  private Attribute<?> firstChanged;
  private ArrayList<Attribute<?>> alsoChanged;
  private ArrayList<Runnable> consequences;

  private AttributeChange(Model model, Origin origin) {
    this.model = model;
    this.origin = origin;
    formerId = model.id;
    outerOrigin = model.origin();
    outermost = model.round().enter();
    model.setOrigin(origin);
  }

  static void apply(Assignment<?> assignment) {
    begin(assignment, Origin.LOCAL).finish();
  }

  static void apply(Model model, List<Assignment<?>> assignments, Origin origin) {
    begin(model, assignments, origin).finish();
  }

  static AttributeChange begin(Assignment<?> assignment, Origin origin) {
    AttributeChange changes = new AttributeChange(assignment.attribute.model, origin);
    changes.store(assignment);
    return changes.reindex();
  }

  static AttributeChange begin(Model model, List<Assignment<?>> assignments, Origin origin) {
    requireOwn(model, assignments);
    AttributeChange changes = new AttributeChange(model, origin);
    for (int i = 0; i < assignments.size(); i++) {
      changes.store(assignments.get(i));
    }
    return changes.reindex();
  }

  static void requireOwn(Model model, List<Assignment<?>> assignments) {
    if (!Development.enabled()) {
      return;
    }
    for (int i = 0; i < assignments.size(); i++) {
      Attribute<?> attribute = assignments.get(i).attribute;
      if (attribute.model != model) {
        throw new IllegalArgumentException(
            "Attribute \""
                + attribute.name
                + "\" belongs to another model. Use this model's field.");
      }
    }
  }

  /** Runs {@code consequence} once every value and index is right, ahead of this set's events. */
  void then(Runnable consequence) {
    if (consequences == null) {
      consequences = new ArrayList<>();
    }
    consequences.add(consequence);
  }

  void finish() {
    try {
      announce();
    } finally {
      if (!outermost) {
        model.setOrigin(outerOrigin);
      }
      model.round().leave();
      graph.end();
    }
  }

  private void announce() {
    boolean idChanged = !Ids.same(formerId, model.id);
    for (int i = 0; consequences != null && i < consequences.size(); i++) {
      Graph.isolate(consequences.get(i));
    }
    if (idChanged) {
      model.fire(ModelEvents.ID_CHANGE, formerId);
    }
    if (firstChanged != null) {
      model.fire(ModelEvents.ATTRIBUTE_CHANGE, firstChanged);
    }
    for (int i = 0; alsoChanged != null && i < alsoChanged.size(); i++) {
      model.fire(ModelEvents.ATTRIBUTE_CHANGE, alsoChanged.get(i));
    }
    while (outermost && model.round().takeChange()) {
      model.fire(ModelEvents.CHANGE, model);
    }
  }

  private void store(Assignment<?> assignment) {
    try {
      if (assignment.store(this)) {
        note(assignment.attribute);
        model.followId(assignment.attribute);
      }
    } catch (Throwable inCodec) {
      graph.fail(inCodec);
    }
  }

  private void note(Attribute<?> changed) {
    if (firstChanged == null) {
      firstChanged = changed;
      return;
    }
    if (alsoChanged == null) {
      alsoChanged = new ArrayList<>();
    }
    alsoChanged.add(changed);
  }

  private AttributeChange reindex() {
    if (firstChanged != null) {
      model.round().noteChange();
      model.notifyObservers();
      model.reindex(this);
    }
    return this;
  }
}
