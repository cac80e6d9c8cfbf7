package vertebra.json;

import java.math.BigDecimal;

/** An exact decimal. */
final class DecimalCodec extends ScalarCodec<BigDecimal> {
  DecimalCodec() {
    super("a decimal number");
  }

  @Override
  BigDecimal read(Json json) {
    if (!json.isNumber()) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(json.toString());
      // Adding one to 1e999999999 would fill the memory.
      boolean sane = Math.abs((double) value.scale()) <= Json.MAX_NUMBER_LENGTH;
      return sane ? value : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  @Override
  public Json encode(BigDecimal value) {
    // Without its zeros a value has one spelling, so equal values have equal JSON.
    BigDecimal bare = value.signum() == 0 ? BigDecimal.ZERO : value.stripTrailingZeros();
    return Json.parse(
        bare.scale() < 0 && bare.scale() > -40 ? bare.toPlainString() : bare.toString());
  }

  @Override
  public Kind kind() {
    return Kind.NUMBER;
  }
}
