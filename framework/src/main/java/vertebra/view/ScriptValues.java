package vertebra.view;

import elemental2.core.Global;
import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonException;

/** Converts between Java values and plain JavaScript ones, by way of their JSON. */
final class ScriptValues {
  private ScriptValues() {}

  static <T> Object fromJava(T value, Codec<T> codec) {
    return value == null ? null : Global.JSON.parse(codec.encode(value).toString());
  }

  /** {@code source} names the property or event, for the error if the value does not fit. */
  static <T> T toJava(Object value, Codec<T> codec, String source) {
    String text = Global.JSON.stringify(value);
    try {
      return text == null || text.equals("null") ? null : codec.decode(Json.parse(text));
    } catch (JsonException e) {
      throw e.about(source);
    }
  }
}
