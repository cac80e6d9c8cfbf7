package vertebra.model;

import java.util.ArrayList;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.state.internal.Graph;

/** A record decoded for one model. Decoding comes first, so that a wrong value applies nothing. */
final class Incoming {
  final Model model;
  final ArrayList<Assignment<?>> assignments = new ArrayList<>();
  private JsonBuilder unknown;
  private Attribute<?> expected;

  /** Decodes {@code record}, which has passed the parse hook. Null holds no values. */
  Incoming(Model model, Json record) {
    this.model = model;
    model.idAttribute();
    expected = model.firstAttribute;
    try {
      if (record != null && !record.isNull()) {
        record.forEach(this::decode);
      }
    } catch (JsonException e) {
      throw e.about(model.describe());
    }
  }

  private void decode(String key, Json value) {
    // Records mostly list their fields in the order declared.
    Attribute<?> attribute =
        expected != null && expected.name.equals(key) ? expected : model.attributeNamed(key);
    if (attribute != null && !attribute.local) {
      assignments.add(attribute.decode(value));
      expected = attribute.next;
      return;
    }
    if (unknown == null) {
      unknown = Json.object();
    }
    unknown.put(key, value);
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
  void fill(Origin origin) {
    keepUnknown();
    model.origin = origin;
    for (int i = 0; i < assignments.size(); i++) {
      assignments.get(i).fill();
      model.unstored &= origin == Origin.LOCAL;
    }
  }

  /** Applies the record as one set. Unless it is local, it leaves unsaved edits in place. */
  void apply(Origin origin) {
    keepUnknown();
    if (origin == Origin.LOCAL) {
      Changes.apply(model, assignments, origin);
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
      Changes.apply(model, accepted, origin);
    } finally {
      graph.end();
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
      Json fields = unknown.build();
      unknown = null;
      model.unknownFields =
          model.unknownFields == null
              ? fields
              : Json.object().putAll(model.unknownFields).putAll(fields).build();
    }
  }
}
