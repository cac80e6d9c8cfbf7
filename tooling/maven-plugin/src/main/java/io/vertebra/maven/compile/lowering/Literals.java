package io.vertebra.maven.compile.lowering;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes text blocks and the escape {@code \s} as Java 11 would. It needs no compiler, so a
 * constant has its value before any class header is made.
 *
 * <pre>{@code
 * String code = Literals.asJava11(text);
 * }</pre>
 */
public final class Literals {
  private static final String QUOTES = "\"\"\"";
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "//[^\\r\\n]*+|/\\*(?s:.*?)\\*/"
              + "|\"\"\"[ \\t\\f]*+(?:\\r\\n?|\\n)((?:[^\"\\\\]++|\\\\(?s:.)|\"(?!\"\"))*+)\"\"\""
              + "|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u+(\\p{XDigit}{4})|[\\\\s])");

  private Literals() {}

  /** The same code, in which all that follows a literal keeps its line and column. */
  public static String asJava11(String java) {
    if (!java.contains(QUOTES) && !java.contains("\\s")) {
      return java;
    }
    return COMMENT_OR_LITERAL
        .matcher(java)
        .replaceAll(found -> Matcher.quoteReplacement(asJava11(found)));
  }

  private static String asJava11(MatchResult found) {
    String text = found.group();
    if (found.group(1) != null) {
      try {
        String value = withoutUnicodeEscapes(found.group(1)).stripIndent().translateEscapes();
        return quoted(value) + blanked(text).replaceFirst("^ *", "");
      } catch (IllegalArgumentException badEscape) {
        // The compiler will say where.
        return text;
      }
    }
    if (text.startsWith("/")) {
      return text;
    }
    String spaced =
        ESCAPE.matcher(text).replaceAll(escape -> escape.group().equals("\\s") ? " " : "$0");
    return spaced + " ".repeat(text.length() - spaced.length());
  }

  private static String withoutUnicodeEscapes(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? "$0"
                    : Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private static String quoted(String value) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        literal.append("\\%03o".formatted((int) c));
      } else {
        literal.append(c > '~' ? "\\u%04x".formatted((int) c) : String.valueOf(c));
      }
    }
    return literal.append('"').toString();
  }

  /** The same code with spaces for its literals and comments. */
  static String blankedWithComments(String java) {
    return COMMENT_OR_LITERAL.matcher(java).replaceAll(found -> blanked(found.group()));
  }

  private static String blanked(String text) {
    StringBuilder spaces = new StringBuilder();
    text.chars().forEach(c -> spaces.append(c == '\r' || c == '\n' ? (char) c : ' '));
    return spaces.toString();
  }
}
