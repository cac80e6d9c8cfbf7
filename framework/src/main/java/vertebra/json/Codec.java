package vertebra.json;

import java.util.function.Function;

/**
 * Converts between a Java type and JSON. {@link Codecs} has those for the usual types.
 *
 * <pre>{@code
 * static final Codec<Colour> COLOUR =
 *     Codec.of(json -> Colour.parse(json.asString()), colour -> Json.of(colour.hex()));
 * public final Attribute<Colour> hull = attribute("hull", COLOUR);
 * }</pre>
 *
 * <p>A codec is never given null, Java's or JSON's: its caller deals with those. Two values count
 * as equal when their JSON is.
 *
 * @param <T> the Java type, which should be immutable
 */
public interface Codec<T> {
  /** Reads a value, or throws {@link JsonException}. It may return null for a blank string. */
  T decode(Json json);

  /** Writes a value. */
  Json encode(T value);

  /** What a form must know to convert typed text for this codec. */
  default Kind kind() {
    return Kind.OTHER;
  }

  /** The codec of each element, if the kind is {@link Kind#LIST}; otherwise null. */
  default Codec<?> elementCodec() {
    return null;
  }

  /** A codec made of two functions. */
  static <T> Codec<T> of(Function<Json, T> decode, Function<T, Json> encode) {
    return new Codec<T>() {
      @Override
      public T decode(Json json) {
        return decode.apply(json);
      }

      @Override
      public Json encode(T value) {
        return encode.apply(value);
      }
    };
  }

  /**
   * The family of a codec's values.
   *
   * <pre>{@code
   * boolean numeric = attribute.codec().kind() == Codec.Kind.NUMBER;
   * }</pre>
   */
  enum Kind {
    /** Text, kept as typed, in which blank is a value. */
    TEXT,
    /** True or false. */
    BOOLEAN,
    /** A number, which people may type with a plus sign or a decimal comma. */
    NUMBER,
    /** A moment in time, written as ISO 8601 with an offset. */
    INSTANT,
    /** A list. */
    LIST,
    /** Anything else: typed text is trimmed and decoded as a JSON string. */
    OTHER
  }
}
