package vertebra.json;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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

  /** A whole number that fits a {@code long}, written as a number with every digit. */
  public static Codec<Long> longInteger() {
    return new LongCodec();
  }

  /** An exact decimal. Its value survives; zeros at the end of its fraction may not. */
  public static Codec<BigDecimal> decimal() {
    return new DecimalCodec();
  }

  /** Writes the numbers of {@code codec} as strings, for a server that would round them. */
  public static <T> Codec<T> quoted(Codec<T> codec) {
    return new QuotedCodec<>(codec);
  }

  /** An enum constant by its name, read in any case. Pass the enum's {@code values()}. */
  public static <E extends Enum<E>> Codec<E> enumeration(E[] values) {
    return enumeration(values, value -> value.name());
  }

  /** An enum constant by the text that {@code nameOf} gives it, read in any case. */
  public static <E extends Enum<E>> Codec<E> enumeration(E[] values, Function<E, String> nameOf) {
    return new EnumCodec<>(values, nameOf);
  }

  /** A moment in time, as ISO 8601 text with an offset. It is written in UTC. */
  public static Codec<Timestamp> instant() {
    return new ParsingCodec<>(Timestamp::parse, Codec.Kind.INSTANT);
  }

  /** A date without a time, as {@code 2024-03-01}. */
  public static Codec<CalendarDate> date() {
    return new ParsingCodec<>(CalendarDate::parse, Codec.Kind.OTHER);
  }

  /** A date and a time without a zone, as {@code 2026-03-01T09:30:00}. */
  public static Codec<CalendarDateTime> localDateTime() {
    return new ParsingCodec<>(CalendarDateTime::parse, Codec.Kind.OTHER);
  }

  /** A time without a date or a zone, as {@code 09:30:00}. */
  public static Codec<TimeOfDay> timeOfDay() {
    return new ParsingCodec<>(TimeOfDay::parse, Codec.Kind.OTHER);
  }

  /** An array, read as an unmodifiable list. Elements may be null. */
  public static <T> Codec<List<T>> list(Codec<T> element) {
    return new ListCodec<>(element);
  }

  /** An object, read as an unmodifiable map. Values may be null. */
  public static <T> Codec<Map<String, T>> map(Codec<T> value) {
    return new MapCodec<>(value);
  }

  /** Any JSON, as it is. */
  public static Codec<Json> json() {
    return Codec.of(json -> json, json -> json);
  }
}
