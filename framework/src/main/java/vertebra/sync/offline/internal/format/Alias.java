package vertebra.sync.offline.internal.format;

import vertebra.json.Json;
import vertebra.sync.KeyValue;

/** The lasting id of a record that was created under a temporary one. */
public final class Alias {
  public final String temporary;
  public final String collection;
  public final Json id;
  public final double stamp;

  public Alias(String temporary, String collection, Json id, double stamp) {
    this.temporary = temporary;
    this.collection = collection;
    this.id = id;
    this.stamp = stamp;
  }

  public static Alias decode(String key, Json value) {
    return new Alias(
        key.substring(Format.ALIAS.length()),
        Fields.required(value, "collection").asString(),
        Fields.required(value, "id"),
        Format.stamp(value));
  }

  public KeyValue toEntry() {
    Json value = Format.envelope(stamp).put("collection", collection).put("id", id).build();
    return KeyValue.of(Format.ALIAS + temporary, value.toString());
  }
}
