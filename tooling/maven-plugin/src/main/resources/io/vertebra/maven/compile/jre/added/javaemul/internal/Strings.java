package javaemul.internal;

import java.util.ArrayList;
import java.util.List;

/** What String's methods for white space, lines and escapes do. */
public final class Strings {
  /** What Java counts as white space, as members of a JavaScript class. */
  public static final String WHITESPACE =
      "\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000";

  private static final NativeRegExp ONE_SPACE = new NativeRegExp("[" + WHITESPACE + "]");

  private Strings() {}

  public static boolean isWhitespace(char character) {
    return ONE_SPACE.test(String.valueOf(character));
  }

  public static int leadingSpace(String text) {
    int count = 0;
    while (count < text.length() && isWhitespace(text.charAt(count))) {
      count++;
    }
    return count;
  }

  public static String stripTrailing(String text) {
    int end = text.length();
    while (end > 0 && isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  public static List<String> lines(String text) {
    List<String> lines = aroundLineBreaks(text);
    if (lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  /** The lines, with an empty one at the end if the text ends in a line break. */
  private static List<String> aroundLineBreaks(String text) {
    String plain = text.replace("\r\n", "\n").replace("\r", "\n") + "\n";
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < plain.length(); ) {
      int end = plain.indexOf('\n', start);
      lines.add(plain.substring(start, end));
      start = end + 1;
    }
    return lines;
  }

  public static String indent(String text, int change) {
    String result = "";
    for (String line : lines(text)) {
      result +=
          change < 0
              ? line.substring(-Math.max(change, -leadingSpace(line)))
              : " ".repeat(change) + line;
      result += "\n";
    }
    return result;
  }

  public static String stripIndent(String text) {
    List<String> lines = aroundLineBreaks(text);
    int margin = leadingSpace(lines.get(lines.size() - 1));
    for (String line : lines) {
      margin = line.isBlank() ? margin : Math.min(margin, leadingSpace(line));
    }
    String result = "";
    for (String line : lines) {
      result += "\n" + (line.isBlank() ? "" : stripTrailing(line.substring(margin)));
    }
    return result.substring(1);
  }

  public static String translateEscapes(String text) {
    NativeRegExp escapes = new NativeRegExp("\\\\(?:([0-3][0-7]{2}|[0-7]{1,2})|\\r\\n|[^]|$)", "g");
    String result = "";
    int copied = 0;
    for (NativeRegExp.Match found; (found = escapes.exec(text)) != null; ) {
      result += text.substring(copied, found.getIndex());
      result +=
          found.getAt(1) != null
              ? String.valueOf((char) Integer.parseInt(found.getAt(1), 8))
              : meaningOf(found.getAt(0).substring(1));
      copied = found.getIndex() + found.getAt(0).length();
    }
    return result + text.substring(copied);
  }

  private static String meaningOf(String escaped) {
    if (escaped.startsWith("\r") || escaped.equals("\n")) {
      return "";
    }
    int index = escaped.isEmpty() ? -1 : "bfnrst'\"\\".indexOf(escaped);
    if (index < 0) {
      throw new IllegalArgumentException("Invalid escape sequence: \\" + escaped);
    }
    return "\b\f\n\r \t'\"\\".substring(index, index + 1);
  }
}
