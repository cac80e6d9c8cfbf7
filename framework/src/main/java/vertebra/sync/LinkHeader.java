package vertebra.sync;

import java.util.Locale;
import vertebra.internal.Platform;

/** Reads the {@code Link} header. */
final class LinkHeader {
  private static final String NEXT =
      ".*;\\s*rel\\s*=\\s*(?:next(?:[\\s;,].*)?|\"(?:[^\"]*\\s)?next(?:\\s[^\"]*)?\".*)";

  private LinkHeader() {}

  /** The target of the link whose relations include {@code next}, or null. */
  static String next(String header) {
    for (int open = header == null ? -1 : header.indexOf('<'); open >= 0; ) {
      int close = header.indexOf('>', open);
      if (close < 0) {
        break;
      }
      int end = endOfLink(header, close);
      String parameters = header.substring(close, end).toLowerCase(Locale.ROOT);
      if (Platform.get().match(NEXT, parameters) != null) {
        return header.substring(open + 1, close);
      }
      open = header.indexOf('<', end);
    }
    return null;
  }

  // A comma inside a quoted title does not end the link.
  private static int endOfLink(String header, int from) {
    boolean quoted = false;
    int end = from;
    while (end < header.length() && (quoted || header.charAt(end) != ',')) {
      quoted ^= header.charAt(end) == '"';
      end += quoted && header.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end, header.length());
  }
}
