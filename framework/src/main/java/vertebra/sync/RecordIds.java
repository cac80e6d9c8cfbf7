package vertebra.sync;

import vertebra.json.Json;

/** Ids as adapters compare them, so that 7 and "7" name one record. */
final class RecordIds {
  private RecordIds() {}

  /** The text of a string or number, and null for anything else. */
  static String text(Json id) {
    return id == null ? null : id.isString() ? id.asString() : id.isNumber() ? id.toString() : null;
  }

  /** The id of {@code record}, or null if it has none or is no object. */
  static String of(Json record, String idName) {
    return record != null && record.isObject() ? text(record.get(idName)) : null;
  }
}
