package vertebra.sync;

import vertebra.json.Json;
import vertebra.json.JsonException;

/** One record as it is stored: with the format's version, the app's schema and its place. */
final class StoredRecord {
  static final String PREFIX = "record/";
  private static final int FORMAT = 1;

  final String id;
  final String place;
  final int schema;
  final Json record;

  /** When each field was last edited, or null. Only {@link RecentSaves} needs it. */
  Json edited;

  StoredRecord(String id, String place, int schema, Json record) {
    this.id = id;
    this.place = place;
    this.schema = schema;
    this.record = record;
  }

  /** Throws {@link StorageException} unless {@code text} is an entry that this code can use. */
  static StoredRecord parse(String id, String text, int knownSchema) {
    try {
      Json entry = Json.parse(text);
      // A later format may have none of the other fields.
      if (field(entry, "format").asDouble() > FORMAT
          || field(entry, "schema").asDouble() > knownSchema) {
        throw StorageException.newerVersion(PREFIX + id);
      }
      String place = field(entry, "place").asString();
      Json record = field(entry, "record");
      if (Positions.isPlace(place) && record.isObject()) {
        StoredRecord stored =
            new StoredRecord(id, place, (int) field(entry, "schema").asDouble(), record);
        stored.edited = field(entry, "edited").isObject() ? entry.get("edited") : null;
        return stored;
      }
    } catch (JsonException e) {
      throw StorageException.damaged(PREFIX + id, e);
    }
    throw StorageException.damaged(PREFIX + id, null);
  }

  String text() {
    return Json.object()
        .put("format", FORMAT)
        .put("schema", schema)
        .put("place", place)
        .put("record", record)
        .put("edited", edited)
        .build()
        .toString();
  }

  /** 0 if no edit of the field is known. */
  double editedAt(String name) {
    return edited == null || edited.get(name) == null ? 0 : edited.get(name).asDouble();
  }

  /** Ids break ties, so that every tab sorts alike. */
  String sortKey() {
    return place + " " + id;
  }

  private static Json field(Json entry, String name) {
    Json value = entry.get(name);
    return value == null ? Json.ofNull() : value;
  }
}
