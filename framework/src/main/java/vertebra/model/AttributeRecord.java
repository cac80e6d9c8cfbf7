package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.model.internal.Ids;
import vertebra.model.internal.Lists;
import vertebra.state.internal.Graph;

/**
 * Reads a record into a model, whether it comes from a reply, a fetch, a push, another record or
 * the app. The record has passed the parse hook, and null holds no fields. All of it is decoded
 * first, so a wrong value throws {@link JsonException} and applies nothing.
 */
final class AttributeRecord {
  private final Model model;
  private final Json record;
  private final int round;

  /** Null until the record is decoded, and while it fills a new model. */
  private ArrayList<Assignment<?>> assignments;

  private Attribute<?> expected;
  private JsonBuilder undeclared;

  private AttributeRecord(Model model, Json record) {
    this.model = model;
    this.record = record;
    round = model.round == null ? 0 : model.round.number();
  }

  /** Gives the values at once to a model that nobody has seen yet, firing nothing. */
  static void fill(Model blank, Json record, Origin origin) {
    blank.keepUnknown(new AttributeRecord(blank, record).readFields().undeclared);
    blank.setOrigin(origin);
    if (blank.unstored && (origin != Origin.LOCAL || Ids.isIn(record, blank.idAttribute.name))) {
      blank.setStored(true);
    }
  }

  static AttributeRecord decode(Model model, Json record) {
    return new AttributeRecord(model, record).decode();
  }

  /** Most records of a refresh say nothing new, so this decodes only one that does. */
  static AttributeRecord decodeIfNews(Model model, Json record) {
    AttributeRecord reading = new AttributeRecord(model, record);
    return record.isObject() && !reading.hasNews() ? reading : reading.decode();
  }

  /** What {@link #apply} will set. The caller may add to it. */
  List<Assignment<?>> assignments() {
    return decode().assignments;
  }

  /** Takes the record as the model's whole state: attributes that it lacks become absent. */
  void takeAsWhole() {
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      if (!each.local && record.get(each.name) == null) {
        assignments().add(each.toAbsent());
      }
    }
  }

  /** Applies the record as one set. Unless it is local, it leaves unsaved edits in place. */
  void apply(Origin origin) {
    if (assignments == null && isUntouched()) {
      model.endRound(origin);
    } else if (origin == Origin.LOCAL) {
      set(assignments(), origin);
    } else {
      Graph graph = Graph.begin();
      try {
        List<Assignment<?>> accepted = Lists.select(assignments(), this::passesEdit);
        model.setStored(true);
        model.notifyObservers();
        set(accepted, origin);
      } finally {
        graph.end();
      }
    }
  }

  /** A listener, or an earlier record with the same id, may have set the model since. */
  private boolean isUntouched() {
    return !model.unstored
        && (model.round == null || (model.round.number() == round && !model.round.isOpen()));
  }

  private boolean hasNews() {
    int held = 0;
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      Json value = each.local ? null : record.get(each.name);
      if (value != null && (each.isEdited() || !value.equals(each.toJson()))) {
        return true;
      }
      held += value == null ? 0 : 1;
    }
    return held < record.size();
  }

  private AttributeRecord decode() {
    if (assignments != null) {
      return this;
    }
    assignments = new ArrayList<>();
    return readFields();
  }

  private AttributeRecord readFields() {
    model.idAttribute();
    expected = model.firstAttribute;
    try {
      if (record != null && !record.isNull()) {
        record.forEach(this::readField);
      }
    } catch (JsonException e) {
      throw e.about(model.describe());
    }
    return this;
  }

  private void readField(String key, Json value) {
    // Records mostly list their fields in the order declared.
    Attribute<?> attribute =
        expected != null && expected.name.equals(key) ? expected : model.attributeNamed(key);
    if (attribute == null || attribute.local) {
      undeclared = (undeclared == null ? Json.object() : undeclared).put(key, value);
      return;
    }
    expected = attribute.next;
    if (assignments == null) {
      attribute.fillFrom(value);
    } else {
      assignments.add(attribute.decode(value));
    }
  }

  /** Whether a stored value is to be shown. If an edit stands in its way, it goes beneath that. */
  private boolean passesEdit(Assignment<?> stored) {
    Attribute<?> attribute = stored.attribute;
    if (!attribute.isEdited()) {
      return true;
    }
    // While a write is out, even an edit back to the stored value is news to the store.
    boolean stands =
        attribute != model.idAttribute
            && !attribute.readOnly
            && (model.hasPendingWrites() || attribute.differsFromSaved());
    if (stands) {
      attribute.edit().overtaken(stored.toJson());
    } else {
      attribute.edit().drop();
    }
    return !stands;
  }

  private void set(List<Assignment<?>> accepted, Origin origin) {
    AttributeChange change = AttributeChange.begin(model, accepted, origin);
    if (undeclared != null) {
      model.keepUnknown(undeclared);
      change.then(model::offerUnknownToRelations);
    }
    change.finish();
  }
}
