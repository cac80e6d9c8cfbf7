package vertebra.route.internal;

import java.util.function.UnaryOperator;
import vertebra.internal.Percent;
import vertebra.internal.Platform;
import vertebra.internal.Texts;

/** The path under which an application lives. It turns addresses into URLs and back. */
public final class Root {
  /** Encoded, with a leading slash and no trailing one; empty for the top of the site. */
  private final String prefix;

  /** Slashes and spaces around {@code path} make no difference. */
  public Root(String path) {
    if (path.contains("://") || pathEnd(path) < path.length()) {
      throw new IllegalArgumentException(
          "The root \"" + path + "\" is more than a path. Give one such as \"/shop\".");
    }
    String joined = "";
    for (String segment : Texts.split(path.trim(), "/")) {
      joined += segment.isEmpty() ? "" : "/" + Percent.encode(segment, "%!$&'()*+,;=:@");
    }
    prefix = joined;
  }

  /** The address in a URL that starts at its path; that URL itself if it is outside this root. */
  public String address(String url) {
    int pathEnd = pathEnd(url);
    int end = 0;
    for (int i = prefix.indexOf('/'); i >= 0; i = prefix.indexOf('/', i + 1)) {
      int slash = url.indexOf('/', end + 1);
      end = slash < 0 ? pathEnd : Math.min(slash, pathEnd);
    }
    if (!Decoded.same(prefix, url.substring(0, end))) {
      return url;
    }
    String path = url.substring(Math.min(end + 1, pathEnd), pathEnd);
    return mapDotSegments(path, dots -> dots.startsWith(",") ? dots.substring(1) : dots)
        + url.substring(pathEnd);
  }

  /** The URL of {@code address}, from its path on. No address leads outside this root. */
  public String url(String address, boolean trailingSlash) {
    int pathEnd = pathEnd(address);
    String path = "";
    for (int i = 0; i < pathEnd; i++) {
      // A browser drops control characters, and reads a backslash as a slash.
      char c = address.charAt(i);
      path += c < ' ' || c == '\\' ? Percent.escape(c) : String.valueOf(c);
    }
    // It also resolves "." and "..", however they are escaped, so they are hidden behind a comma.
    path = mapDotSegments(path, dots -> "," + dots);
    boolean bare = path.isEmpty() && !prefix.isEmpty() && !trailingSlash;
    String url = prefix + (bare ? "" : "/") + path + address.substring(pathEnd);
    // Two leading slashes would name another host.
    return url.startsWith("//") ? "/." + url : url;
  }

  /** Where the query or the anchor starts, or the length if there is neither. */
  public static int pathEnd(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return end;
  }

  private static String mapDotSegments(String path, UnaryOperator<String> change) {
    String[] segments = Texts.split(path, "/");
    for (int i = 0; i < segments.length; i++) {
      if (Platform.get().match(",*(\\.|%2[eE]){1,2}", segments[i]) != null) {
        segments[i] = change.apply(segments[i]);
      }
    }
    return String.join("/", segments);
  }
}
