package vertebra.sync;

import java.util.function.UnaryOperator;
import vertebra.json.Json;
import vertebra.json.JsonException;

/** One step from an app's older records to its newer ones, with the steps before it. */
final class Migration {
  final int schema;
  private final Migration earlier;
  private final UnaryOperator<Json> step;

  Migration(Migration earlier, int schema, UnaryOperator<Json> step) {
    this.earlier = earlier;
    this.schema = schema;
    this.step = step;
  }

  /** A record on which a step throws counts as damaged, and so costs only itself. */
  StoredRecord apply(StoredRecord stored) {
    try {
      StoredRecord upgraded =
          new StoredRecord(stored.id, stored.place, schema, apply(stored.record, stored.schema));
      upgraded.edited = stored.edited;
      return upgraded;
    } catch (RuntimeException e) {
      throw StorageException.damaged(StoredRecord.PREFIX + stored.id, e);
    }
  }

  Json apply(Json record, int fromSchema) {
    if (fromSchema >= schema) {
      return record;
    }
    Json result = step.apply(earlier == null ? record : earlier.apply(record, fromSchema));
    if (result == null || !result.isObject()) {
      throw new JsonException("The migration to schema " + schema + " must return an object.");
    }
    return result;
  }
}
