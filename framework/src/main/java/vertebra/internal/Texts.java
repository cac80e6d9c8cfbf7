package vertebra.internal;

import java.util.ArrayList;
import java.util.List;

/** Does without String's methods for patterns, which would bring their translator into a bundle. */
public final class Texts {
  private Texts() {}

  /** The pieces around each occurrence of a literal separator, including the empty ones. */
  public static String[] split(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      pieces.add(text.substring(start, end));
      start = end + separator.length();
    }
    pieces.add(text.substring(start));
    return pieces.toArray(new String[0]);
  }

  /** A name with a space at each hump, and in place of each underscore, dot and slash. */
  public static String words(String name) {
    StringBuilder words = new StringBuilder();
    boolean afterLowerCase = false;
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (afterLowerCase && next >= 'A' && next <= 'Z') {
        words.append(' ');
      }
      words.append("_./".indexOf(next) < 0 ? next : ' ');
      afterLowerCase = (next >= 'a' && next <= 'z') || (next >= '0' && next <= '9');
    }
    return words.toString();
  }
}
