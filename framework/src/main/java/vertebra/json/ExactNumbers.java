package vertebra.json;

/**
 * Carries numbers that a double would round through the native parser and writer, which know only
 * doubles. Such a number travels as a string with a random prefix, which never leaves this package
 * and so cannot be forged by input.
 */
final class ExactNumbers {
  /** A double keeps any decimal of this many characters. */
  static final int SAFE_LENGTH = 15;

  /** Most apps never meet such a number, and are then spared looking for one. */
  private static boolean used;

  private ExactNumbers() {}

  static String mark(String digits) {
    used = true;
    return Mark.TEXT + digits;
  }

  static boolean isMarked(String text) {
    return used && text.startsWith(Mark.TEXT);
  }

  static String digits(String marked) {
    return marked.substring(Mark.TEXT.length());
  }

  /** Turns each marked string in written JSON back into a bare number. */
  static String unmarkAll(String json) {
    if (!used) {
      return json;
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int at = json.indexOf(Mark.TEXT); at >= 0; at = json.indexOf(Mark.TEXT, copied)) {
      int quote = json.indexOf("\"", at);
      result.append(
          json.substring(copied, at - 1) + json.substring(at + Mark.TEXT.length(), quote));
      copied = quote + 1;
    }
    return result.toString() + json.substring(copied);
  }

  /** Apart, so that asking {@link #isMarked} of every string runs no class initialiser. */
  private static final class Mark {
    static final String TEXT = "#" + Math.random() + Math.random() + "#";
  }
}
