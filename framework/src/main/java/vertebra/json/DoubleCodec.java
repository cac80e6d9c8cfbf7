package vertebra.json;

/** A finite {@code double}. */
final class DoubleCodec extends ScalarCodec<Double> {
  static final DoubleCodec INSTANCE = new DoubleCodec();

  private DoubleCodec() {
    super("a number");
  }

  @Override
  Double read(Json json) {
    if (json.isNumber() && Double.isFinite(json.asDouble())) {
      return json.asDouble();
    }
    return null;
  }

  @Override
  public Json encode(Double value) {
    return Json.of(value);
  }

  @Override
  public Kind kind() {
    return Kind.NUMBER;
  }
}
