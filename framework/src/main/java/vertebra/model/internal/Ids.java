package vertebra.model.internal;

import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonException;

/** The default id: a number or text, which goes back to the store in the form that it came in. */
public final class Ids implements Codec<Json> {
  public static final Ids CODEC = new Ids();

  private Ids() {}

  /** The form in which ids compare, so that 7 and "7" name one record. Null for no id. */
  public static String text(Json id) {
    return id == null || id.isNull() ? null : id.isString() ? id.asString() : id.toString();
  }

  /** The usual name of a key to {@code parent}: {@code HTTPLog} gives {@code http_log_id}. */
  public static String keyName(String parent) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < parent.length(); i++) {
      boolean startsWord =
          i > 0
              && isCapital(parent, i)
              && parent.charAt(i - 1) != '_'
              && (!isCapital(parent, i - 1)
                  || (i + 1 < parent.length() && !isCapital(parent, i + 1)));
      name.append(startsWord ? "_" : "").append(Character.toLowerCase(parent.charAt(i)));
    }
    return name + "_id";
  }

  private static boolean isCapital(String text, int index) {
    return Character.isUpperCase(text.charAt(index));
  }

  /** Compares two ids in that form. */
  public static boolean same(String a, String b) {
    return a == null ? b == null : a.equals(b);
  }

  @Override
  public Json decode(Json json) {
    if (!json.isString() && !json.isNumber()) {
      throw JsonException.expected("a number or text", json);
    }
    return json;
  }

  @Override
  public Json encode(Json value) {
    return value;
  }

  /** Whether {@code record}, which may be anything, has the field {@code idName}. */
  public static boolean isIn(Json record, String idName) {
    return record != null && record.isObject() && record.get(idName) != null;
  }

  /** The id of {@code record} as text, or null if it has none or is no object. */
  public static String of(Json record, String idName) {
    return record != null && record.isObject() ? text(record.get(idName)) : null;
  }
}
