package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.internal.Ids;
import vertebra.model.internal.Lists;

/**
 * What a model had edited when save was called. A write that waits its turn sends these over the
 * stored state as it is by then, so it has the id and timestamps from earlier replies, and no edit
 * made after the call.
 */
final class SyncValues {
  private final Model model;
  private final ArrayList<Attribute<?>> attributes = new ArrayList<>();
  private final ArrayList<Json> values = new ArrayList<>();

  /** The attributes that the caller gave values for, or null. */
  private List<Attribute<?>> given;

  private boolean sendsOnlyGiven;

  /** An id to use in place of the model's, or null. */
  private Json id;

  /** Null unless the save waits. */
  private SyncWaitedValues waited;

  SyncValues(Model model) {
    this.model = model;
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      if (each.isEdited()) {
        attributes.add(each);
        values.add(each.toJson());
      }
    }
  }

  /** Adds the values that came with the call. Unless it {@code waits}, the model has them. */
  void give(List<Assignment<?>> assignments, boolean patches, boolean waits) {
    given = new ArrayList<>();
    sendsOnlyGiven = patches && !assignments.isEmpty();
    for (Assignment<?> value : assignments) {
      given.add(value.attribute);
      put(value.attribute, waits ? value.toJson() : value.attribute.toJson());
      if (!waits) {
        // Even a value that changes nothing now has the last word over an earlier, waited one.
        model.sync().writes.forEachSave(earlier -> earlier.supersede(value.attribute));
      } else if (value.attribute == model.idAttribute()) {
        id = value.toJson();
      }
    }
    waited = waits ? new SyncWaitedValues(model, assignments) : null;
  }

  /** Whether this save has a value of its own for {@code attribute}, if the record exists. */
  boolean updates(Attribute<?> attribute) {
    return attributes.contains(attribute) && (!sendsOnlyGiven || given.contains(attribute));
  }

  /** What the record is to hold for {@code attribute}. Null for absent. */
  Json valueOf(Attribute<?> attribute) {
    if (attribute == model.idAttribute) {
      return id != null ? id : attribute.toJson();
    }
    int index = attributes.indexOf(attribute);
    return index < 0 ? attribute.savedJson() : values.get(index);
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

  Write toWrite() {
    Attribute<?> key = model.idAttribute();
    boolean creates = Ids.text(id) == null && model.isNew();
    Write.Kind kind = creates ? Write.Kind.CREATE : Write.Kind.UPDATE;
    Json body = model.record(each -> each.forSending(valueOf(each)));
    Json base = creates ? null : model.record(this::baseOf);
    return new Write(
        kind, key.name, Ids.text(valueOf(key)), model.record(this::valueOf), body, base);
  }

  /** Narrows these values to those given, or else to those that differ from the stored ones. */
  Write toPatch() {
    for (Attribute<?> each : new ArrayList<>(attributes)) {
      if (sendsOnlyGiven
          ? !given.contains(each)
          : Attribute.same(valueOf(each), each.savedJson())) {
        remove(each);
      }
    }
    Write whole = toWrite();
    JsonBuilder body = Json.object();
    for (Attribute<?> each : Lists.select(model.attributes(), attributes::contains)) {
      if (!each.local && !each.readOnly) {
        Json value = whole.body().get(each.name);
        // A patch that left the field out would keep it, so absent is sent as null.
        body.put(each.name, value == null ? Json.ofNull() : value);
      }
    }
    return Write.of(Write.Kind.PATCH, whole.idName(), whole.id(), whole.record())
        .withBase(whole.base())
        .withBody(body.build());
  }

  /** Notes that the store now holds these values. */
  void confirm() {
    SyncWrites later = model.sync().writes;
    for (int i = 0; i < attributes.size(); i++) {
      attributes.get(i).edit().confirmed(values.get(i), later.willUpdate(attributes.get(i)));
    }
    if (waited != null) {
      // The waited values replace any edit from before the call, also in the saves queued behind.
      for (Assignment<?> value : waited.due()) {
        value.attribute.edit().drop();
        later.forEachSave(save -> save.removeUnlessGiven(value.attribute));
      }
    }
  }

  /** Decodes a reply, with any waited values under its own, so that one set applies both. */
  AttributeRecord readReply(Json record) {
    AttributeRecord reply = AttributeRecord.decode(model, record);
    if (waited != null) {
      reply
          .assignments()
          .addAll(
              0,
              Lists.select(
                  waited.due(),
                  value -> value.attribute.local || record.get(value.attribute.name) == null));
    }
    return reply;
  }

  void stopWaiting() {
    if (waited != null) {
      waited.close();
    }
  }

  /** Gives the model its stored values again, where it still holds these. */
  void undo() {
    List<Assignment<?>> stored = new ArrayList<>();
    for (Attribute<?> each : Lists.select(model.attributes(), attributes::contains)) {
      if (each.isEdited() && Attribute.same(each.toJson(), valueOf(each))) {
        stored.add(each.decode(each.savedJson()));
        each.edit().drop();
      }
    }
    AttributeChange.apply(model, stored, Origin.SERVER);
  }

  private void supersede(Attribute<?> attribute) {
    if (waited != null) {
      waited.supersede(attribute);
    }
  }

  private void removeUnlessGiven(Attribute<?> attribute) {
    if (given == null || !given.contains(attribute)) {
      remove(attribute);
    }
  }

  private void remove(Attribute<?> attribute) {
    int index = attributes.indexOf(attribute);
    if (index >= 0) {
      attributes.remove(index);
      values.remove(index);
    }
  }

  /** An edit made since the call is not in this write, so its start must not look like a change. */
  private Json baseOf(Attribute<?> attribute) {
    return attributes.contains(attribute) ? attribute.edit().base() : attribute.savedJson();
  }
}
