package vertebra.model;

import java.util.ArrayList;
import vertebra.json.Json;

/**
 * What a model had edited when save was called. A write that waits its turn sends these over the
 * stored state as it is by then, so it has the id and timestamps from earlier replies, and no edit
 * made after the call.
 */
final class Edits {
  private final Model model;
  private final ArrayList<Attribute<?>> attributes = new ArrayList<>();
  private final ArrayList<Json> values = new ArrayList<>();

  Edits(Model model) {
    this.model = model;
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      if (each.edited) {
        attributes.add(each);
        values.add(each.toJson());
      }
    }
  }

  Write toWrite() {
    boolean creates = model.isNew();
    Write.Kind kind = creates ? Write.Kind.CREATE : Write.Kind.UPDATE;
    Write write = Write.of(kind, model.idAttribute().name, model.id, model.record(this::valueOf));
    write.body = model.record(each -> each.readOnly ? null : valueOf(each));
    write.base = creates ? null : model.record(Attribute::savedJson);
    return write;
  }

  /** Notes that the store now holds these values. */
  void confirm() {
    for (int i = 0; i < attributes.size(); i++) {
      Attribute<?> attribute = attributes.get(i);
      attribute.saved = values.get(i);
      attribute.edited =
          model.hasPendingWrites() || !Attribute.same(attribute.toJson(), attribute.saved);
    }
  }

  private Json valueOf(Attribute<?> attribute) {
    if (attribute == model.idAttribute) {
      return attribute.toJson();
    }
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i) == attribute) {
        return values.get(i);
      }
    }
    return attribute.savedJson();
  }
}
