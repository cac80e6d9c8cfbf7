package vertebra.json;

/**
 * Carries numbers that a double would round through the native parser and writer, which know only
 * doubles. Such a number travels as a string with a random prefix, which never leaves this package
 * and so cannot be forged by input.
 */
final class ExactNumbers {
  /** A double keeps any decimal of this many characters. */
  static final int SAFE_LENGTH = 15;

  private static final String MARK = "#" + Math.random() + Math.random() + "#";

  /** Most apps never meet such a number, and are then spared looking for one. */
  private static boolean used;

  private ExactNumbers() {}

  static String mark(String digits) {
    used = true;
    return MARK + digits;
  }

  static boolean isMarked(String text) {
    return used && text.startsWith(MARK);
  }

  static String digits(String marked) {
    return marked.substring(MARK.length());
  }

  /** Turns each marked string in written JSON back into a bare number. */
  static String unmarkAll(String json) {
    if (!used) {
      return json;
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int at = json.indexOf(MARK); at >= 0; at = json.indexOf(MARK, copied)) {
      int quote = json.indexOf("\"", at);
      result.append(json.substring(copied, at - 1) + json.substring(at + MARK.length(), quote));
      copied = quote + 1;
    }
    return result.toString() + json.substring(copied);
  }
}
