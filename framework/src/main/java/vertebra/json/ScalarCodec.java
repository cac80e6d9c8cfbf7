package vertebra.json;

/** A codec for numbers or booleans, which servers and forms also send as strings. */
abstract class ScalarCodec<T> implements Codec<T> {
  private final String wanted;

  ScalarCodec(String wanted) {
    this.wanted = wanted;
  }

  /** The value of {@code json}, or null if it is not what this codec wants. */
  abstract T read(Json json);

  @Override
  public final T decode(Json json) {
    T value;
    if (json.isString()) {
      String text = json.asString().trim();
      if (text.isEmpty()) {
        return null;
      }
      value = readText(text);
    } else {
      value = read(json);
    }
    if (value == null) {
      throw JsonException.expected(wanted, json);
    }
    return value;
  }

  private T readText(String text) {
    try {
      return read(Json.parse(text));
    } catch (JsonException e) {
      return null;
    }
  }
}
