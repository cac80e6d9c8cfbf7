package java.util.regex;

import javaemul.internal.NativeRegExp;
import javaemul.internal.Strings;

/** What Java's named classes of characters hold, as members of a JavaScript class. */
final class NamedClasses {
  static final String UNICODE_WORD = "\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}";

  // Each table is a list of entries, whose names come before the members and have a space each
  // side.
  private static final String ASCII =
      " \\d Digit =\\d; \\w =\\w; \\s Space =\\t-\\r\\x20; Lower =a-z; Upper =A-Z; Alpha =a-zA-Z;"
          + " Alnum =a-zA-Z\\d; Punct =!-/:-@\\[-`{-~; Graph =!-~; Print =\\x20-~;"
          + " Blank =\\t\\x20; Cntrl =\\x00-\\x1f\\x7f; XDigit =\\da-fA-F;";

  private static final String UNICODE =
      " \\D DIGIT =\\p{Nd}; \\S SPACE WHITESPACE WHITE_SPACE =\\p{White_Space};"
          + (" \\W WORD =" + UNICODE_WORD + "; ALPHA ALPHABETIC =\\p{Alpha}; LETTER =\\p{L};")
          + " LOWER LOWERCASE =\\p{Lower}; UPPER UPPERCASE =\\p{Upper}; TITLECASE =\\p{Lt};"
          + " ALNUM =\\p{Alpha}\\p{Nd}; PUNCT PUNCTUATION =\\p{P}; BLANK =\\t\\p{Zs};"
          + " GRAPH =\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co};"
          + " PRINT =\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\p{Zs}; CNTRL CONTROL =\\p{Cc};"
          + " XDIGIT HEXDIGIT HEX_DIGIT =\\p{Nd}\\p{Hex}; IDEOGRAPHIC =\\p{Ideo};"
          + " ASSIGNED =\\P{Cn};";

  private static final String ALWAYS =
      " \\h =\\t\\u180e\\p{Zs}; \\v =\\n-\\r\\x85\\u2028\\u2029; ASCII =\\x00-\\x7f;"
          + " javaLowerCase =\\p{Lower}; javaUpperCase =\\p{Upper}; javaLetter =\\p{L};"
          + " javaDigit =\\p{Nd}; javaLetterOrDigit LD =\\p{L}\\p{Nd}; javaAlphabetic =\\p{Alpha};"
          + (" javaSpaceChar =\\p{Z}; javaWhitespace =" + Strings.WHITESPACE + ";");

  private NamedClasses() {}

  /** The name is that of a property, or an escape such as the one for digits. */
  static String membersOf(String name, Cursor in) {
    String members = lookUp(ASCII, name);
    if (members == null) {
      members = beyondPosix(name);
    } else if (in.has(Pattern.UNICODE_CHARACTER_CLASS)) {
      members = lookUp(UNICODE, name.toUpperCase());
    }
    if (members == null || !Engine.accepts("[" + members + "]")) {
      throw in.unsupported("\\p{" + name + "}");
    }
    if (in.has(Pattern.CASE_INSENSITIVE)) {
      if (members.equals("a-z") || members.equals("A-Z")) {
        return "a-zA-Z";
      }
      if (new NativeRegExp("^\\\\p.(L[ult]|Lower|Upper).$").test(members)) {
        return members.contains("er") || name.toUpperCase().endsWith("CASE")
            ? "\\p{Cased}"
            : "\\p{LC}";
      }
    }
    return members;
  }

  private static String beyondPosix(String name) {
    NativeRegExp.Match category =
        new NativeRegExp("^(?:Is|gc=|general_category=)?([CLMNPSZ][a-z]?|LC)$").exec(name);
    if (category != null) {
      return "\\p{" + category.getAt(1) + "}";
    }
    NativeRegExp.Match prefixed = new NativeRegExp("^(?:Is|sc=|script=)(\\w+)$").exec(name);
    if (prefixed == null) {
      return lookUp(ALWAYS, name);
    }
    String bare = prefixed.getAt(1);
    String property = lookUp(UNICODE, bare.toUpperCase());
    return property != null
        ? property
        : "\\p{sc=" + bare.substring(0, 1).toUpperCase() + bare.substring(1).toLowerCase() + "}";
  }

  private static String lookUp(String table, String name) {
    int at = name.contains(" ") ? -1 : table.indexOf(" " + name + " ");
    return at < 0 || name.contains("=")
        ? null
        : table.substring(table.indexOf('=', at) + 1, table.indexOf(';', at));
  }
}
