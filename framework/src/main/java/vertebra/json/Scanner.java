package vertebra.json;

/**
 * Checks JSON text before the platform parses it. Engines differ in their limits, and several do
 * not say where an error is, so this gives every platform the same refusals. It also marks the
 * numbers that parsing would round.
 */
final class Scanner {
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int END = -1;

  private final String text;
  private int at;
  private final StringBuilder rewritten = new StringBuilder();
  private int copied;

  private Scanner(String text) {
    this.text = text;
  }

  /** Returns text that the platform can parse without loss, or throws {@link JsonException}. */
  static String check(String text) {
    if (text.length() > Json.MAX_LENGTH) {
      throw new JsonException("JSON is longer than " + Json.MAX_LENGTH + " characters. Split it.");
    }
    Scanner scanner = new Scanner(text);
    scanner.accept(BYTE_ORDER_MARK);
    scanner.copied = scanner.at;
    scanner.value(0);
    scanner.require(scanner.peek() == END, "the end");
    return scanner.rewritten.toString() + text.substring(scanner.copied);
  }

  /** Reads one value and the space around it. */
  private void value(int depth) {
    skipSpace();
    int first = peek();
    if (first == '"') {
      string();
    } else if (first == '{' || first == '[') {
      members(first == '{', depth + 1);
    } else if (first == '-' || isDigit(first)) {
      number();
    } else {
      String word = first == 't' ? "true" : first == 'f' ? "false" : "null";
      require(text.startsWith(word, at), "a value");
      at += word.length();
    }
    skipSpace();
  }

  private void members(boolean object, int depth) {
    if (depth > Json.MAX_DEPTH) {
      throw error("at most " + Json.MAX_DEPTH + " levels of nesting");
    }
    int closer = object ? '}' : ']';
    at++;
    skipSpace();
    if (accept(closer)) {
      return;
    }
    do {
      if (object) {
        skipSpace();
        require(peek() == '"', "a key in double quotes");
        string();
        skipSpace();
        require(accept(':'), "\":\"");
      }
      value(depth);
    } while (accept(','));
    require(accept(closer), object ? "\",\" or \"}\"" : "\",\" or \"]\"");
  }

  private void string() {
    at++;
    for (int c = peek(); c != '"'; c = peek()) {
      require(c >= ' ', "a closing quote");
      at++;
      if (c == '\\') {
        boolean unicode = accept('u');
        for (int i = unicode ? 4 : 1; i > 0; i--) {
          String allowed = unicode ? "0123456789abcdefABCDEF" : "\"\\/bfnrt";
          require(peek() != END && allowed.contains(text.substring(at, at + 1)), "an escape");
          at++;
        }
      }
    }
    at++;
  }

  private void number() {
    int start = at;
    accept('-');
    if (!accept('0')) {
      digits();
    }
    int wholeEnd = at;
    if (accept('.')) {
      digits();
    }
    int exponentStart = at;
    if (accept('e') || accept('E')) {
      if (!accept('+')) {
        accept('-');
      }
      digits();
    }
    if (at - start > Json.MAX_NUMBER_LENGTH) {
      at = start;
      throw error("a number of at most " + Json.MAX_NUMBER_LENGTH + " characters");
    }
    // A double keeps any whole number below 9e15, such as a time in microseconds.
    int safe = ExactNumbers.SAFE_LENGTH + (at == wholeEnd && text.charAt(start) < '9' ? 1 : 0);
    // An exponent of three digits may be out of a double's range.
    if (at - start > safe || at - exponentStart > 3) {
      String marked = ExactNumbers.mark(text.substring(start, at));
      rewritten.append(text.substring(copied, start) + "\"" + marked + "\"");
      copied = at;
    }
  }

  private void digits() {
    require(isDigit(peek()), "a digit");
    while (isDigit(peek())) {
      at++;
    }
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private void skipSpace() {
    for (int c = peek(); c == ' ' || c == '\n' || c == '\r' || c == '\t'; c = peek()) {
      at++;
    }
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private boolean accept(int c) {
    if (peek() != c) {
      return false;
    }
    at++;
    return true;
  }

  private void require(boolean met, String wanted) {
    if (!met) {
      throw error(wanted);
    }
  }

  private JsonException error(String wanted) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < at; i++) {
      if (text.charAt(i) == '\n') {
        line++;
        lineStart = i + 1;
      }
    }
    String found =
        peek() == END
            ? "the end"
            : Json.of(text.substring(at, Math.min(at + 12, text.length()))).toString();
    String place = "line " + line + ", column " + (at - lineStart + 1);
    return new JsonException(
        "Invalid JSON at " + place + ": expected " + wanted + " but found " + found);
  }
}
