package java.util.regex;

/** Translates the parts of a pattern that match a place. */
final class Anchors {
  private static final String LETTERS = "\\p{L}\\p{Nd}";
  private static final String IN_A_WORD = "[" + LETTERS + "]\\p{Mn}*";

  /** As in Java 17: words are of any script, and an accent belongs to the letter before it. */
  private static final String BOUNDARY =
      ("(?<=_)(?![_" + LETTERS + "])")
          + ("|(?<=" + IN_A_WORD + ")(?![_" + LETTERS + "\\p{Mn}])")
          + ("|(?<!_|" + IN_A_WORD + ")(?=[_" + LETTERS + "])");

  private static final String WORD = "[" + NamedClasses.UNICODE_WORD + "]";
  private static final String UNICODE_BOUNDARY =
      "(?<=" + WORD + ")(?!" + WORD + ")|(?<!" + WORD + ")(?=" + WORD + ")";

  private Anchors() {}

  /** Reads an anchor, or returns null if something else comes next. */
  static String read(Cursor in) {
    if (in.take("^")) {
      return in.has(Pattern.MULTILINE) ? lineStart(in) : "^";
    }
    if (in.take("$")) {
      return in.has(Pattern.MULTILINE) ? "(?=" + lineEnd(in) + "|$)" : lastLineEnd(in);
    }
    if (in.peek() != '\\' || !Cursor.isOneOf("AzZbB", in.rawAt(1))) {
      return null;
    }
    in.next();
    switch (in.next()) {
      case 'A':
        return "^";
      case 'z':
        return "$";
      case 'Z':
        return lastLineEnd(in);
      case 'b':
        if (in.take("{g}")) {
          throw in.unsupported("the boundary of a grapheme");
        }
        return "(?:" + boundary(in) + ")";
      default:
        return "(?!" + boundary(in) + ")";
    }
  }

  /** The characters that end a line, as members of a class. */
  static String terminators(Cursor in) {
    return in.has(Pattern.UNIX_LINES) ? "\\n" : "\\n\\r\\x85\\u2028\\u2029";
  }

  private static String lineStart(Cursor in) {
    return "(?!$)(?<![^" + terminators(in) + "])" + outsideCrLf(in);
  }

  private static String lineEnd(Cursor in) {
    return in.has(Pattern.UNIX_LINES)
        ? "\\n"
        : outsideCrLf(in) + "(?:\\r\\n|[" + terminators(in) + "])";
  }

  private static String lastLineEnd(Cursor in) {
    return "(?=$|" + lineEnd(in) + "$)";
  }

  private static String outsideCrLf(Cursor in) {
    return in.has(Pattern.UNIX_LINES) || !canLookBehind() ? "" : "(?!(?<=\\r)\\n)";
  }

  private static String boundary(Cursor in) {
    if (in.has(Pattern.UNICODE_CHARACTER_CLASS)) {
      return UNICODE_BOUNDARY;
    }
    return canLookBehind() ? BOUNDARY : "\\b";
  }

  /** Safari cannot before 16.4, and should not lose the commonest anchors for that. */
  private static boolean canLookBehind() {
    return Engine.accepts("(?<=a)");
  }
}
