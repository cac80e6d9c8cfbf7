package vertebra.json;

/** A whole number that fits a {@code long}. It goes by its digits, since a double has too few. */
final class LongCodec extends ScalarCodec<Long> {
  private static final double FIRST_INEXACT_DOUBLE = 9007199254740992.0;

  LongCodec() {
    super("a whole number from -9223372036854775808 to 9223372036854775807");
  }

  @Override
  Long read(Json json) {
    if (!json.isNumber()) {
      return null;
    }
    double number = json.asDouble();
    if (Math.abs(number) < FIRST_INEXACT_DOUBLE) {
      return Math.floor(number) == number ? Long.valueOf((long) number) : null;
    }
    try {
      return Long.valueOf(json.toString());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  @Override
  public Json encode(Long value) {
    return Json.parse(value.toString());
  }

  @Override
  public Kind kind() {
    return Kind.NUMBER;
  }
}
