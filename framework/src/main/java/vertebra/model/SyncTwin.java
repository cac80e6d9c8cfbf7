package vertebra.model;

import vertebra.json.Json;

/**
 * A push or a fetch can bring a new record before the reply to its create does, as a second model:
 * the twin. When the id arrives, the model that the app holds stays, and takes over from the twin.
 */
final class SyncTwin {
  private SyncTwin() {}

  /** {@code twin} is the member that had the id which {@code model} gets, or null. */
  static void merge(SyncCollection<?> holder, Model model, Model twin) {
    boolean separate = twin != null && twin != model;
    if (model.sync().isDestroyed() && model.hasPendingWrites() && model.id != null) {
      if (model.sync().writes.endsWithDelete()) {
        holder.keepOut(model);
      }
      if (separate) {
        twin.sync().discard();
      }
    } else if (separate) {
      takeStoredValues(model, twin, holder.collection.newModel(twin.toJson()));
      takeEdits(model, twin);
    }
  }

  /** Puts a model that waited to join in the place of its twin, if it has one. */
  static void replace(Collection<Model> collection, Model model) {
    Model twin = collection.memberFor(model);
    if (twin != null && twin != model && !model.sync().isDestroyed()) {
      int index = collection.indexOf(twin);
      collection.remove(twin);
      collection.add(index, model);
    }
  }

  /** The twin is no older than the reply. But what equals a default may never have been sent. */
  private static void takeStoredValues(Model model, Model twin, Model blank) {
    Json stored =
        twin.record(
            each -> {
              Attribute<?> initial = blank.attributeNamed(each.name);
              boolean told = initial == null || !Attribute.same(initial.toJson(), each.savedJson());
              return told && each != twin.idAttribute ? each.savedJson() : null;
            });
    blank.close();
    AttributeRecord.decode(model, stored).apply(Origin.SERVER);
  }

  private static void takeEdits(Model model, Model twin) {
    Json edited =
        twin.record(
            each -> {
              // An edit that is being saved anyway would outlast the model's, as an unsaved one.
              Attribute<?> own = model.attributeNamed(each.name);
              boolean yields = own != null && own.isEdited() && twin.sync().writes.willUpdate(each);
              return each.differsFromSaved() && !yields ? each.toJson() : null;
            });
    AttributeRecord.decode(model, edited).apply(Origin.LOCAL);
  }
}
