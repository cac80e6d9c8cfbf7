package vertebra.model;

import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonException;

/** The default id: a number or text, which goes back to the store in the form that it came in. */
final class Ids implements Codec<Json> {
  /** The form in which ids compare, so that 7 and "7" name one record. Null for no id. */
  static String text(Json id) {
    return id == null || id.isNull() ? null : id.isString() ? id.asString() : id.toString();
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
}
