package vertebra.json;

/** Text, or the digits of a number that was sent in its place. */
final class StringCodec implements Codec<String> {
  static final StringCodec INSTANCE = new StringCodec();

  @Override
  public String decode(Json json) {
    return json.isNumber() ? json.toString() : json.asString();
  }

  @Override
  public Json encode(String value) {
    return Json.of(value);
  }

  @Override
  public Kind kind() {
    return Kind.TEXT;
  }
}
