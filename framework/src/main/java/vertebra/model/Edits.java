package vertebra.model;

import java.util.ArrayList;
import vertebra.json.Json;

/**
 * What a model had edited when save was called. A write that waits its turn sends these over the
 * stored state as it is by then, so it has the id and timestamps from earlier replies, and no edit
 * made after the call.
 */
final class Edits {
  final ArrayList<Attribute<?>> attributes = new ArrayList<>();

  /** An id to use in place of the model's, or null. */
  Json id;

  private final Model model;
  private final ArrayList<Json> values = new ArrayList<>();

  /** All of the model's edits. */
  Edits(Model model) {
    this(model, null);
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      if (each.edited) {
        attributes.add(each);
        values.add(each.toJson());
      }
    }
  }

  /** No edits. */
  Edits(Model model, Json id) {
    this.model = model;
    this.id = id;
  }

  void put(Attribute<?> attribute, Json value) {
    int index = attributes.indexOf(attribute);
    if (index < 0) {
      attributes.add(attribute);
      values.add(value);
    } else {
      values.set(index, value);
    }
  }

  void remove(Attribute<?> attribute) {
    int index = attributes.indexOf(attribute);
    if (index >= 0) {
      attributes.remove(index);
      values.remove(index);
    }
  }

  Write toWrite() {
    Attribute<?> key = model.idAttribute();
    boolean creates = Ids.text(id) == null && model.isNew();
    Write.Kind kind = creates ? Write.Kind.CREATE : Write.Kind.UPDATE;
    Write write = Write.of(kind, key.name, Ids.text(valueOf(key)), model.record(this::valueOf));
    write.body = model.record(each -> each.forSending(valueOf(each)));
    write.base = creates ? null : model.record(this::baseOf);
    return write;
  }

  /** Notes that the store now holds these values. */
  void confirm() {
    for (int i = 0; i < attributes.size(); i++) {
      Attribute<?> attribute = attributes.get(i);
      attribute.saved = values.get(i);
      attribute.began = attribute.saved;
      attribute.edited =
          model.sync().willUpdate(attribute)
              || !Attribute.same(attribute.toJson(), attribute.saved);
    }
  }

  /** An edit made since the call is not in this write, so its start must not look like a change. */
  private Json baseOf(Attribute<?> attribute) {
    return attribute.edited && attributes.contains(attribute)
        ? attribute.began
        : attribute.savedJson();
  }

  /** What the record is to hold for {@code attribute}. Null for absent. */
  Json valueOf(Attribute<?> attribute) {
    if (attribute == model.idAttribute) {
      return id != null ? id : attribute.toJson();
    }
    int index = attributes.indexOf(attribute);
    return index < 0 ? attribute.savedJson() : values.get(index);
  }
}
