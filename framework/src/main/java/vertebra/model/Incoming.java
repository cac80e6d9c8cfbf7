package vertebra.model;

import java.util.ArrayList;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.state.internal.Graph;

/** A record decoded for one model. Decoding comes first, so that a wrong value applies nothing. */
final class Incoming {
  final Model model;

  /** Null while filling a model that nobody has seen yet, which takes each value at once. */
  final ArrayList<Assignment<?>> assignments;

  private final boolean newsOnly;
  private JsonBuilder undeclared;
  private final Json unknown;
  private Attribute<?> expected;

  /** Decodes {@code record}, which has passed the parse hook. Null holds no values. */
  Incoming(Model model, Json record) {
    this(model, record, new ArrayList<>(), false);
  }

  private Incoming(
      Model model, Json record, ArrayList<Assignment<?>> assignments, boolean newsOnly) {
    this.model = model;
    this.newsOnly = newsOnly;
    this.assignments = assignments;
    model.idAttribute();
    expected = model.firstAttribute;
    try {
      if (record != null && !record.isNull()) {
        record.forEach(this::decode);
      }
    } catch (JsonException e) {
      throw e.about(model.describe());
    }
    unknown = undeclared == null ? null : undeclared.build();
  }

  /** Decodes just the fields that differ from the model's, which in a refresh are few. */
  static Incoming newsIn(Model model, Json record) {
    return new Incoming(model, record, new ArrayList<>(), true);
  }

  boolean isEmpty() {
    return assignments.isEmpty() && unknown == null;
  }

  private void decode(String key, Json value) {
    // Records mostly list their fields in the order declared.
    Attribute<?> attribute =
        expected != null && expected.name.equals(key) ? expected : model.attributeNamed(key);
    if (attribute != null && !attribute.local) {
      if (assignments != null) {
        if (!newsOnly || attribute.edited || !value.equals(attribute.toJson())) {
          assignments.add(attribute.decode(value));
        }
      } else {
        attribute.fillFrom(value);
        model.unstored &= attribute != model.idAttribute;
      }
      expected = attribute.next;
      return;
    }
    if (undeclared == null) {
      undeclared = Json.object();
    }
    undeclared.put(key, value);
  }

  /** Takes the record as the model's whole state: attributes that it lacks become absent. */
  Incoming whole(Json record) {
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      if (!each.local && record.get(each.name) == null) {
        assignments.add(each.toAbsent());
      }
    }
    return this;
  }

  /** Fills a model that was just constructed, firing nothing. */
  static Incoming fill(Model model, Json record, Origin origin) {
    Incoming incoming = new Incoming(model, record, null, false);
    incoming.keepUnknown();
    model.origin = origin;
    model.unstored &= origin == Origin.LOCAL;
    return incoming;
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

  /** Throws {@link JsonException} if a relation of {@code list} refuses an embedded record. */
  Incoming checkedBy(LiveList<?> list) {
    try {
      if (unknown != null && list.relations != null) {
        list.relations.fire(ListEvents.OFFERED, unknown);
      }
    } catch (JsonException e) {
      throw e.about(model.describe());
    }
    return this;
  }

  private void set(ArrayList<Assignment<?>> accepted, Origin origin) {
    Changes changes = Changes.begin(model, accepted, origin);
    if (unknown != null) {
      keepUnknown();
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

  private void keepUnknown() {
    if (unknown != null) {
      Json former = model.unknownFields;
      model.unknownFields =
          former == null ? unknown : Json.object().putAll(former).putAll(unknown).build();
      model.notifyObservers();
    }
  }
}
