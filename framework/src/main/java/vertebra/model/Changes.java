package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.internal.Development;
import vertebra.state.internal.Graph;

/**
 * Applies assignments to a model: first all the values, then the events. A set made by a listener
 * joins the round of the outermost one, and shares its general change event.
 */
final class Changes {
  private Changes() {}

  /** The common case of one local assignment, which needs no lists. */
  static void apply(Assignment<?> assignment) {
    Model model = assignment.attribute.model;
    Origin outer = model.origin;
    boolean outermost = open(model, Origin.LOCAL);
    Graph graph = Graph.begin();
    try {
      if (assignment.store(Origin.LOCAL)) {
        stored(model, assignment.attribute == model.idAttribute);
        model.fire(ModelEvents.ATTRIBUTE_CHANGE, assignment.attribute);
      }
    } finally {
      close(model, outermost, outer, graph);
    }
  }

  static void apply(Model model, List<Assignment<?>> assignments, Origin origin) {
    if (Development.enabled()) {
      assignments.forEach(each -> requireOwn(model, each.attribute));
    }
    Origin outer = model.origin;
    boolean outermost = open(model, origin);
    Graph graph = Graph.begin();
    try {
      ArrayList<Attribute<?>> changed = new ArrayList<>();
      for (int i = 0; i < assignments.size(); i++) {
        if (assignments.get(i).store(origin)) {
          changed.add(assignments.get(i).attribute);
        }
      }
      if (!changed.isEmpty()) {
        stored(model, model.idAttribute != null);
      }
      for (int i = 0; i < changed.size(); i++) {
        model.fire(ModelEvents.ATTRIBUTE_CHANGE, changed.get(i));
      }
    } finally {
      close(model, outermost, outer, graph);
    }
  }

  private static void requireOwn(Model model, Attribute<?> attribute) {
    if (attribute.model != model) {
      throw new IllegalArgumentException(
          "Attribute \"" + attribute.name + "\" belongs to another model. Use this model's field.");
    }
  }

  private static boolean open(Model model, Origin origin) {
    boolean outermost = !model.changing;
    if (outermost) {
      model.changing = true;
      model.round++;
    }
    model.origin = origin;
    return outermost;
  }

  private static void stored(Model model, boolean idMayDiffer) {
    model.changePending = true;
    model.notifyObservers();
    String former = model.id;
    if (idMayDiffer) {
      model.id = model.idAttribute.idText();
    }
    // Every index is right before any listener runs, even one on a twin that gives way.
    ArrayList<Runnable> evictions = null;
    for (Entry<?> entry = model.firstEntry; entry != null; entry = entry.next) {
      Runnable eviction = entry.memberChanged();
      if (eviction != null) {
        evictions = evictions == null ? new ArrayList<>() : evictions;
        evictions.add(eviction);
      }
    }
    for (int i = 0; evictions != null && i < evictions.size(); i++) {
      evictions.get(i).run();
    }
    if (former == null ? model.id != null : !former.equals(model.id)) {
      model.fire(ModelEvents.ID_CHANGE, former);
    }
  }

  private static void close(Model model, boolean outermost, Origin outer, Graph graph) {
    if (outermost) {
      while (model.changePending) {
        model.changePending = false;
        model.fire(ModelEvents.CHANGE, model);
      }
      model.changing = false;
    } else {
      model.origin = outer;
    }
    graph.end();
  }
}
