package vertebra.model;

import java.util.function.BiFunction;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.internal.Ids;

/**
 * One raw record on its way into a collection. Most records of a refresh are known, and making a
 * model just to learn the key would be the larger part of their cost, so a member is tried first.
 */
final class ListRecord<M extends Model> {
  /** The member that the record names, or else a new model filled from it. */
  M model;

  /** The record as parsed. Null if it holds no values. */
  Json fields;

  /** The record as read for the member, if that is the model; otherwise null. */
  AttributeRecord forMember;

  /** Why the record does not fit, or null. The model then has the record's id, and no more. */
  JsonException misfit;

  /** {@code likely} is the member that the record seems to name, or null. */
  ListRecord(
      Collection<M> collection,
      Json raw,
      M likely,
      BiFunction<M, Json, Json> parse,
      Origin origin) {
    model = likely != null ? likely : collection.newModel(raw);
    try {
      fields = parse.apply(model, raw);
      fields = fields == null || fields.isNull() ? null : fields;
      if (likely != null && (fields == raw || likely.id.equals(idInFields()))) {
        forMember = AttributeRecord.decodeIfNews(likely, fields);
      } else {
        model = likely == null ? model : collection.newModel(raw);
        AttributeRecord.fill(model, fields, origin);
      }
    } catch (JsonException e) {
      misfit = e;
      model = model == likely ? collection.newModel(raw) : model;
      model.standFor(idInFields());
      fields = null;
    }
  }

  /** Throws the {@link #misfit}, if there is one. */
  ListRecord<M> requireFit() {
    if (misfit != null) {
      throw misfit;
    }
    return this;
  }

  /** Ends the model, if it was made for this record. */
  void discard() {
    if (forMember == null) {
      model.close();
    }
  }

  private String idInFields() {
    return Ids.of(fields, model.idAttribute().name);
  }
}
