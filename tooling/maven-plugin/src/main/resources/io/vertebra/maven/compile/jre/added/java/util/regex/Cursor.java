package java.util.regex;

/** A place in a pattern that is being read, and the flags that are in force there. */
final class Cursor {
  static final int END = -1;

  private final String pattern;
  private final String text;
  private int position;
  private int flags;

  Cursor(String pattern, int flags) {
    this.pattern = pattern;
    setFlags(flags);
    text = has(Pattern.LITERAL) ? escaped(pattern) : withoutQuotes(pattern);
  }

  int flags() {
    return flags;
  }

  void setFlags(int flags) {
    this.flags = flags;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** The character so many places on, even if it is a space or starts a comment. */
  int rawAt(int offset) {
    return position + offset < text.length() ? text.codePointAt(position + offset) : END;
  }

  int nextRaw() {
    int next = rawAt(0);
    if (next == END) {
      throw malformed("Unexpected end");
    }
    position += Character.charCount(next);
    return next;
  }

  int peek() {
    while (has(Pattern.COMMENTS) && isOneOf(" \t\n\013\f\r#", rawAt(0))) {
      boolean comment = nextRaw() == '#';
      String lineEnds = has(Pattern.UNIX_LINES) ? "\n" : "\n\r\u0085\u2028\u2029";
      while (comment && rawAt(0) != END && !isOneOf(lineEnds, rawAt(0))) {
        nextRaw();
      }
    }
    return rawAt(0);
  }

  int next() {
    peek();
    return nextRaw();
  }

  /** Passes over some characters, if all of them come next. */
  boolean take(String expected) {
    int start = position;
    for (int i = 0; i < expected.length(); i++) {
      if (peek() != expected.charAt(i)) {
        position = start;
        return false;
      }
      position++;
    }
    return true;
  }

  void expect(String expected) {
    if (!take(expected)) {
      throw malformed("Missing " + expected);
    }
  }

  /** The text before a closing character, which is passed over too. */
  String upTo(String closing) {
    String read = "";
    while (!take(closing)) {
      read += Character.toString(next());
    }
    return read;
  }

  /** The value of the next character as a digit, or -1. */
  int peekDigit(int radix) {
    return peek() < 128 ? Character.digit((char) peek(), radix) : -1;
  }

  /** Reads as many digits as keep the number within a limit, and at most so many. */
  int number(int radix, int fewest, int most, int limit) {
    double value = 0;
    int count = 0;
    for (; count < most && peekDigit(radix) >= 0; count++) {
      if (value * radix + peekDigit(radix) > limit) {
        break;
      }
      value = value * radix + peekDigit(radix);
      next();
    }
    if (count < fewest) {
      throw malformed("Missing digit");
    }
    return (int) value;
  }

  PatternSyntaxException malformed(String description) {
    // Quoted text has been spelled out, which moves what comes after it.
    return new PatternSyntaxException(description, pattern, text.equals(pattern) ? position : -1);
  }

  PatternSyntaxException unsupported(String construct) {
    return malformed("Rewrite this pattern for the browser, which cannot match " + construct);
  }

  static boolean isOneOf(String characters, int character) {
    return character != END && characters.indexOf(character) >= 0;
  }

  private static String withoutQuotes(String pattern) {
    String result = "";
    int copied = 0;
    for (int at = pattern.indexOf('\\'); at >= 0; at = pattern.indexOf('\\', at + 2)) {
      if (pattern.startsWith("Q", at + 1)) {
        int end = (pattern + "\\E").indexOf("\\E", at + 2);
        result += pattern.substring(copied, at) + escaped(pattern.substring(at + 2, end));
        copied = Math.min(end + 2, pattern.length());
        at = end;
      }
    }
    return result + pattern.substring(copied);
  }

  private static String escaped(String literal) {
    String result = "";
    for (int at = 0; at < literal.length(); at += Character.charCount(literal.codePointAt(at))) {
      result += "\\x{" + Integer.toHexString(literal.codePointAt(at)) + "}";
    }
    return result;
  }
}
