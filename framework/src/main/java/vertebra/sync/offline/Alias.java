package vertebra.sync.offline;

import vertebra.json.Json;
import vertebra.sync.KeyValue;

/** The lasting id of a record that was created under a temporary one. */
final class Alias {
  final String temporary;
  final String collection;
  final Json id;
  final double stamp;

  Alias(String temporary, String collection, Json id, double stamp) {
    this.temporary = temporary;
    this.collection = collection;
    this.id = id;
    this.stamp = stamp;
  }

  static Alias decode(String key, Json value) {
    return new Alias(
        key.substring(Format.ALIAS.length()),
        Fields.required(value, "collection").asString(),
        Fields.required(value, "id"),
        Format.stamp(value));
  }

  KeyValue toEntry() {
    Json value = Format.envelope(stamp).put("collection", collection).put("id", id).build();
    return KeyValue.of(Format.ALIAS + temporary, value.toString());
  }
}
