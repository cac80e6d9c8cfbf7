package vertebra.json;

/** True or false, or the 1 or 0 that SQL databases send for them. */
final class BooleanCodec extends ScalarCodec<Boolean> {
  static final BooleanCodec INSTANCE = new BooleanCodec();

  private BooleanCodec() {
    super("true or false");
  }

  @Override
  Boolean read(Json json) {
    if (json.isBoolean()) {
      return json.asBoolean();
    }
    if (json.isNumber() && (json.asDouble() == 0 || json.asDouble() == 1)) {
      return json.asDouble() == 1;
    }
    return null;
  }

  @Override
  public Json encode(Boolean value) {
    return Json.of(value);
  }

  @Override
  public Kind kind() {
    return Kind.BOOLEAN;
  }
}
