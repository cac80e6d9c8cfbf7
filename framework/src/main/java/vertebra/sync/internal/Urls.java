package vertebra.sync.internal;

import java.util.ArrayList;
import java.util.List;
import vertebra.internal.Percent;
import vertebra.internal.Platform;
import vertebra.internal.Texts;

/** Takes apart the URLs that servers send. */
public final class Urls {
  private Urls() {}

  /** The scheme and authority that {@code url} begins with, or "" if it is relative. */
  public static String origin(String url) {
    String[] parts =
        url.contains("//")
            ? Platform.get().match("((?:[A-Za-z][A-Za-z0-9+.-]*:)?//[^/?#]*)[\\s\\S]*", url)
            : null;
    return parts == null ? "" : parts[1];
  }

  /** The index at which the query or the fragment begins, or else the length. */
  public static int endOfPath(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return end;
  }

  /** A HAL link without its template, as in {@code /boats/7{?projection}}. */
  public static String withoutTemplate(String link) {
    return link == null || link.indexOf('{') < 0 ? link : link.substring(0, link.indexOf('{'));
  }

  /** The path's segments, decoded, with no empty one and no ".json" or session id at the end. */
  public static List<String> segments(String url) {
    List<String> segments = new ArrayList<>();
    for (String raw : Texts.split(url.substring(origin(url).length(), endOfPath(url)), "/")) {
      int session = raw.indexOf(";jsessionid=");
      String bare = session < 0 ? raw : raw.substring(0, session);
      if (!bare.isEmpty()) {
        segments.add(decode(bare.endsWith(".json") ? bare.substring(0, bare.length() - 5) : bare));
      }
    }
    return segments;
  }

  /** The segment that stands {@code back} places before the last, or "" if there is none. */
  public static String segment(String url, int back) {
    List<String> segments = segments(url);
    return back < segments.size() ? segments.get(segments.size() - 1 - back) : "";
  }

  private static String decode(String segment) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < segment.length(); ) {
      int end = i;
      while (end + 2 < segment.length() && segment.charAt(end) == '%') {
        end += 3;
      }
      String decoded = end > i ? Percent.decode(segment.substring(i, end)) : null;
      end = Math.max(end, i + 1);
      text.append(decoded == null ? segment.substring(i, end) : decoded);
      i = end;
    }
    return text.toString();
  }
}
