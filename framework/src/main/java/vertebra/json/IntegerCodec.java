package vertebra.json;

/** A whole number that fits an {@code int}. Nothing is rounded to make it fit. */
final class IntegerCodec extends ScalarCodec<Integer> {
  static final IntegerCodec INSTANCE = new IntegerCodec();

  private IntegerCodec() {
    super("a whole number from -2147483648 to 2147483647");
  }

  @Override
  Integer read(Json json) {
    if (!json.isNumber()) {
      return null;
    }
    double number = json.asDouble();
    return (int) number == number ? Integer.valueOf((int) number) : null;
  }

  @Override
  public Json encode(Integer value) {
    return Json.of(value.doubleValue());
  }

  @Override
  public Kind kind() {
    return Kind.NUMBER;
  }
}
