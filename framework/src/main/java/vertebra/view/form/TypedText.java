package vertebra.view.form;

import vertebra.json.Codec;
import vertebra.json.Json;
import vertebra.json.JsonException;

/** Converts between the text of a control and the JSON of a value. It needs no browser. */
final class TypedText {
  /** Blanks that come with pasted or composed text, beyond those of ASCII. */
  private static final String WIDE_SPACES = "\u00A0\u2007\u2009\u200B\u202F\u3000\uFEFF";

  private TypedText() {}

  /**
   * What {@code codec} writes for the value that {@code text} stands for.
   *
   * @param byHand false for text in the fixed form that a number input or an option gives
   * @throws UnconvertibleText if it stands for none
   */
  static <T> Json parse(String text, Codec<T> codec, boolean byHand) {
    Codec.Kind kind = codec.kind();
    String meant = kind == Codec.Kind.TEXT ? text : trim(text);
    if (kind != Codec.Kind.TEXT && meant.isEmpty()) {
      return Json.ofNull();
    }
    if (kind == Codec.Kind.NUMBER) {
      return parseNumber(meant, codec, byHand);
    }
    Json value = recode(meant, codec);
    if (value == null) {
      throw UnconvertibleText.notUnderstood();
    }
    return value;
  }

  static String format(Json value) {
    return value.isNull() ? "" : value.isString() ? value.asString() : value.toString();
  }

  static <T> Json encode(T value, Codec<T> codec) {
    return value == null ? Json.ofNull() : codec.encode(value);
  }

  static <T> T decode(Json json, Codec<T> codec) {
    return json.isNull() ? null : codec.decode(json);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || WIDE_SPACES.indexOf(c) >= 0;
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static Json parseNumber(String text, Codec<?> codec, boolean byHand) {
    boolean whole = recode("0.5", codec) == null && recode("1", codec) != null;
    String number = TypedNumber.normalize(text, whole && byHand);
    Json value = recode(number, codec);
    if (value == null) {
      throw new UnconvertibleText(
          whole && hasFraction(number) ? "Enter a whole number." : "This number is out of range.");
    }
    return value;
  }

  private static boolean hasFraction(String number) {
    return Double.parseDouble(number) % 1 != 0;
  }

  /** Null if the codec takes the text neither as a string nor as the JSON that it spells. */
  private static <T> Json recode(String text, Codec<T> codec) {
    try {
      return encode(codec.decode(Json.of(text)), codec);
    } catch (JsonException | IllegalArgumentException notAsString) {
      try {
        Json spelled = Json.parse(text);
        return spelled.isNull() || spelled.isString() ? null : encode(codec.decode(spelled), codec);
      } catch (JsonException | IllegalArgumentException e) {
        return null;
      }
    }
  }
}
