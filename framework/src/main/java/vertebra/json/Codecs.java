package vertebra.json;

/**
 * Codecs for the usual types.
 *
 * <pre>{@code
 * public final Attribute<List<String>> tags = list("tags", Codecs.string());
 * }</pre>
 *
 * <p>They forgive what servers commonly vary: a number or boolean sent as a string, with or without
 * spaces around it, and a number where text is expected. A blank string is null, except for text.
 */
public final class Codecs {
  private Codecs() {}

  /** Text. */
  public static Codec<String> string() {
    return StringCodec.INSTANCE;
  }

  /** True or false, also sent as 1 or 0. */
  public static Codec<Boolean> bool() {
    return BooleanCodec.INSTANCE;
  }

  /** A whole number that fits an {@code int}. */
  public static Codec<Integer> integer() {
    return IntegerCodec.INSTANCE;
  }

  /** A finite {@code double}. */
  public static Codec<Double> number() {
    return DoubleCodec.INSTANCE;
  }

  /** Any JSON, as it is. */
  public static Codec<Json> json() {
    return Codec.of(json -> json, json -> json);
  }
}
