package vertebra.model;

import java.util.ArrayList;
import vertebra.json.Json;
import vertebra.state.internal.Graph;

/** A record decoded for one model. Decoding comes first, so that a wrong value applies nothing. */
final class Incoming {
  final Model model;
  final ArrayList<Assignment<?>> assignments = new ArrayList<>();
  private final Json record;
  private final Json unknown;

  /** Decodes {@code record}, which has passed the parse hook. Null holds no values. */
  Incoming(Model model, Json record) {
    this.model = model;
    this.record = record;
    unknown =
        FieldReader.read(
            model, record, (attribute, value) -> assignments.add(attribute.decode(value)));
  }

  /** Takes the record as the model's whole state: attributes that it lacks become absent. */
  void takeAsWhole() {
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      if (!each.local && record.get(each.name) == null) {
        assignments.add(each.toAbsent());
      }
    }
  }

  /** Applies the record as one set. Unless it is local, it leaves unsaved edits in place. */
  void apply(Origin origin) {
    if (origin == Origin.LOCAL) {
      set(assignments, origin);
      return;
    }
    Graph graph = Graph.begin();
    try {
      ArrayList<Assignment<?>> accepted = new ArrayList<>();
      for (int i = 0; i < assignments.size(); i++) {
        if (accept(assignments.get(i))) {
          accepted.add(assignments.get(i));
        }
      }
      model.unstored = false;
      model.notifyObservers();
      set(accepted, origin);
    } finally {
      graph.end();
    }
  }

  /** Throws {@code JsonException} if a relation of {@code list} refuses an embedded record. */
  Incoming checkedBy(LiveList<?> list) {
    list.checkEmbedded(model, unknown);
    return this;
  }

  private void set(ArrayList<Assignment<?>> accepted, Origin origin) {
    Changes changes = Changes.begin(model, accepted, origin);
    if (unknown != null) {
      model.keepUnknown(unknown);
      changes.then(this::tellLists);
    }
    changes.finish();
  }

  private void tellLists() {
    for (Entry<?> entry = model.firstEntry; entry != null; entry = entry.next) {
      if (entry.list.relations != null) {
        entry.list.relations.fire(ListEvents.RECEIVED, model);
      }
    }
  }

  private boolean accept(Assignment<?> stored) {
    Attribute<?> attribute = stored.attribute;
    // While a write is out, even an edit back to the stored value is news to the store.
    attribute.edited =
        attribute != model.idAttribute
            && !attribute.readOnly
            && (model.hasPendingWrites() ? attribute.edited : attribute.differsFromSaved());
    attribute.saved = attribute.edited ? stored.toJson() : null;
    return !attribute.edited;
  }
}
