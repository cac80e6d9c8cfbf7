package vertebra.view.form;

import vertebra.json.Json;
import vertebra.model.ValidationMessages;

/** Turns a number as people type it into a number as JSON writes it, without losing a digit. */
final class TypedNumber {
  private static final char NONE = 0;

  private TypedNumber() {}

  /**
   * The JSON form of {@code typed}, which is trimmed and not empty.
   *
   * @param whole whether fractions are unwanted, so that "1.000" may well mean a thousand
   */
  static String normalize(String typed, boolean whole) {
    if (typed.length() >= Json.MAX_NUMBER_LENGTH) {
      throw new UnconvertibleText("This number is too long.");
    }
    String text = toAscii(typed);
    String unsigned = withoutSign(text);
    int exponentAt = unsigned.indexOf('e');
    String exponent = exponentAt < 0 ? "" : unsigned.substring(exponentAt);
    if (exponentAt >= 0 && !isDigits(withoutSign(exponent.substring(1)))) {
      throw notANumber();
    }
    String mantissa = unsigned.substring(0, unsigned.length() - exponent.length()).trim();
    return (text.startsWith("-") ? "-" : "") + plainDecimal(mantissa, whole) + exponent;
  }

  static UnconvertibleText notANumber() {
    return new UnconvertibleText("Enter a number.");
  }

  private static String plainDecimal(String text, boolean whole) {
    int markAt = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    // A mark that occurs twice can only be grouping thousands.
    if (markAt < 0 || text.indexOf(text.charAt(markAt)) != markAt) {
      return ungrouped(text);
    }
    String before = text.substring(0, markAt);
    String fraction = text.substring(markAt + 1);
    if (!isDigits(fraction) && (!fraction.isEmpty() || before.isEmpty())) {
      throw notANumber();
    }
    if (fraction.length() == 3 && isFirstGroup(before) && (whole || text.charAt(markAt) == ',')) {
      throw ambiguous(text, before, fraction, whole);
    }
    return (before.isEmpty() ? "0" : ungrouped(before))
        + (fraction.isEmpty() ? "" : "." + fraction);
  }

  private static UnconvertibleText ambiguous(
      String text, String before, String after, boolean whole) {
    String fraction = whole ? null : before + "." + after;
    return new UnconvertibleText(
        ValidationMessages.current().ambiguousNumber(text, before + after, fraction));
  }

  /** The digits of a whole number that may have one kind of separator between its thousands. */
  private static String ungrouped(String text) {
    int firstGroup = 0;
    while (firstGroup < text.length() && isDigit(text.charAt(firstGroup))) {
      firstGroup++;
    }
    StringBuilder digits = new StringBuilder(text.substring(0, firstGroup));
    char separator = firstGroup < text.length() ? text.charAt(firstGroup) : NONE;
    boolean grouped = ",. '".indexOf(separator) >= 0 && isFirstGroup(digits.toString());
    if (firstGroup == 0 || (firstGroup < text.length() && !grouped)) {
      throw notANumber();
    }
    for (int at = firstGroup; at < text.length(); at += 4) {
      String group = text.substring(at + 1, Math.min(at + 4, text.length()));
      if (text.charAt(at) != separator || group.length() != 3 || !isDigits(group)) {
        throw notANumber();
      }
      digits.append(group);
    }
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return digits.substring(start);
  }

  private static boolean isFirstGroup(String text) {
    return isDigits(text) && text.length() <= 3 && text.charAt(0) != '0';
  }

  private static String withoutSign(String text) {
    return text.startsWith("+") || text.startsWith("-") ? text.substring(1) : text;
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Undoes what an input method or a word processor makes of digits, signs and spaces. */
  private static String toAscii(String text) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '\uFF01' && c <= '\uFF5E') {
        c = (char) (c - '\uFF01' + '!');
      } else if (c == '\u2212') {
        c = '-';
      } else if (c == '\u2019') {
        c = '\'';
      } else if (TypedText.isSpace(c)) {
        c = ' ';
      }
      ascii.append(c == 'E' ? 'e' : c);
    }
    return ascii.toString();
  }
}
