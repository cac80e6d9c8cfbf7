package java.util.regex;

/**
 * Translates the parts of a pattern that match one character.
 *
 * <p>JavaScript's classes cannot be nested or intersected in all supported browsers, so those
 * become lookaheads. Its flag for case is not used: that cannot be kept to ASCII or to a part.
 */
final class Characters {
  private static final String CLASS_ESCAPES = "dDhHsSvVwWpP";

  private final Cursor in;

  Characters(Cursor in) {
    this.in = in;
  }

  /** Reads a literal, an escape or a class in brackets. */
  String read() {
    if (in.take("[")) {
      return bracketed();
    }
    if (atClassEscape()) {
      return classEscape();
    }
    int literal = literal();
    return "[" + range(literal, literal) + "]";
  }

  private String bracketed() {
    boolean negated = in.rawAt(0) == '^' && in.take("^");
    String all = union(true);
    while (in.take("&&")) {
      if (Cursor.isOneOf("&]", in.peek())) {
        throw in.unsupported("&& with nothing after it");
      }
      all = "(?=" + all + ")" + union(false);
    }
    in.expect("]");
    return negated ? complement(all) : all;
  }

  /** A bracket that comes first in a class is a member of it. */
  private String union(boolean first) {
    String listed = "";
    String nested = "";
    for (; first || in.peek() != ']'; first = false) {
      if (in.peek() == '&' && in.rawAt(1) == '&') {
        if (first) {
          throw in.unsupported("&& with nothing before it");
        }
        break;
      }
      String member = in.peek() == '[' || atClassEscape() ? read() : "[" + literalOrRange() + "]";
      if (isList(member)) {
        listed += member.substring(1, member.length() - 1);
      } else {
        nested += "|" + member;
      }
    }
    // Not a plain choice, since a character that is in two members would be tried twice.
    return nested.isEmpty() ? "[" + listed + "]" : "(?=[" + listed + "]" + nested + ")[^]";
  }

  private String literalOrRange() {
    int low = literal();
    int high = low;
    if (in.peek() == '-' && !Cursor.isOneOf("[]", in.rawAt(1))) {
      in.next();
      high = literal();
      if (high < low) {
        throw in.malformed("Illegal character range");
      }
    }
    return range(low, high);
  }

  private String range(int low, int high) {
    String members = spelled(low, high);
    if (in.has(Pattern.CASE_INSENSITIVE)) {
      members += OtherCases.of(low, high, in.has(Pattern.UNICODE_CASE));
    }
    return members;
  }

  static String spelled(int low, int high) {
    return "\\u{" + Integer.toHexString(low) + "}" + (low < high ? "-" + spelled(high, high) : "");
  }

  private boolean atClassEscape() {
    return in.peek() == '\\' && Cursor.isOneOf(CLASS_ESCAPES, in.rawAt(1));
  }

  private String classEscape() {
    in.next();
    int letter = in.nextRaw();
    if (letter == 'v' && in.rawAt(0) == '-') {
      throw in.unsupported("\\v before a hyphen");
    }
    int lower = letter | ' ';
    String name = "\\" + (char) lower;
    if (lower == 'p') {
      name = in.take("{") ? in.upTo("}") : Character.toString(in.next());
    }
    String members = "[" + NamedClasses.membersOf(name, in) + "]";
    return letter == lower ? members : complement(members);
  }

  private static boolean isList(String set) {
    return set.startsWith("[") && !set.startsWith("[^");
  }

  private static String complement(String set) {
    return isList(set) ? "[^" + set.substring(1) : "(?!" + set + ")[^]";
  }

  private int literal() {
    int first = in.next();
    if (first != '\\') {
      return first;
    }
    int escaped = in.nextRaw();
    switch (escaped) {
      case '0':
        return in.number(8, 1, 3, 0xff);
      case 'c':
        return in.next() ^ '@';
      case 'u':
        return utf16();
      case 'x':
        return hexadecimal();
      default:
        if (Cursor.isOneOf("aefnrt", escaped)) {
          return "\007\033\f\n\r\t".charAt("aefnrt".indexOf(escaped));
        }
        if (escaped < 128 && Character.digit((char) escaped, 36) >= 0) {
          throw in.unsupported("\\" + (char) escaped);
        }
        return escaped;
    }
  }

  private int hexadecimal() {
    if (!in.take("{")) {
      return in.number(16, 2, 2, 0xff);
    }
    int codePoint = in.number(16, 1, Integer.MAX_VALUE, Character.MAX_CODE_POINT);
    in.expect("}");
    return codePoint;
  }

  /** Two escapes that spell a surrogate pair are one character. */
  private int utf16() {
    char unit = (char) in.number(16, 4, 4, 0xffff);
    boolean paired =
        Character.isHighSurrogate(unit)
            && Cursor.isOneOf("cdefCDEF", in.rawAt(3))
            && Cursor.isOneOf("dD", in.rawAt(2))
            && in.take("\\u");
    return paired ? Character.toCodePoint(unit, (char) in.number(16, 4, 4, 0xffff)) : unit;
  }
}
