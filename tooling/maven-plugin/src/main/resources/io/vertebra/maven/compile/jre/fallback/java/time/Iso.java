package java.time;

import java.time.format.DateTimeParseException;
import java.util.function.Function;
import javaemul.internal.NativeRegExp;

/** Reads and writes the parts of ISO 8601 text. */
final class Iso {
  /** Three groups. */
  static final String DATE = "(\\d{4}|\\+\\d{5,10}|-(?!0+-)\\d{4,10})-(\\d\\d)-(\\d\\d)";

  /** Four groups, of which the seconds and their fraction may be absent. */
  static final String TIME = "(\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{0,9}))?)?";

  private Iso() {}

  static <T> T parse(
      CharSequence text, String form, String example, Function<NativeRegExp.Match, T> build) {
    NativeRegExp.Match parts = new NativeRegExp("^" + form + "$", "i").exec(text.toString());
    String reason = "expected text such as " + example;
    if (parts != null) {
      try {
        return build.apply(parts);
      } catch (RuntimeException outOfRange) {
        reason = outOfRange.getMessage();
      }
    }
    throw new DateTimeParseException("Text '" + text + "' could not be parsed: " + reason, text, 0);
  }

  /** Zero for a group that is absent. */
  static int number(NativeRegExp.Match parts, int group) {
    return parts.getAt(group) == null ? 0 : Integer.parseInt(parts.getAt(group));
  }

  static int nanos(String fractionOrNull) {
    return fractionOrNull == null
        ? 0
        : Integer.parseInt((fractionOrNull + "000000000").substring(0, 9));
  }

  static String date(int year, int month, int day) {
    String sign = year < 0 ? "-" : year > 9999 ? "+" : "";
    return sign + padded(Math.abs(year), 4) + "-" + padded(month, 2) + "-" + padded(day, 2);
  }

  static String padded(int number, int width) {
    String digits = "" + number;
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
