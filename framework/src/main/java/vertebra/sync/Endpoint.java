package vertebra.sync;

import java.util.function.Supplier;
import vertebra.internal.Percent;
import vertebra.sync.internal.Urls;

/** Builds a resource's URLs from a host, a scope and a base. Immutable. */
final class Endpoint {
  private final String host;
  private final String scope;
  private final Supplier<String> base;

  /** Whether the base is the whole URL, for every record. */
  private final boolean exact;

  /** Whether every path ends with a slash, even if the base does not. */
  private final boolean slashed;

  Endpoint(String host, String scope, Supplier<String> base, boolean exact, boolean slashed) {
    this.slashed = slashed;
    this.host = host;
    this.scope = scope;
    this.base = base;
    this.exact = exact;
  }

  Endpoint withHost(String other) {
    return new Endpoint(other, scope, base, exact, slashed);
  }

  Endpoint withScope(String other) {
    return new Endpoint(host, other, base, exact, slashed);
  }

  Endpoint withBase(Supplier<String> other, boolean whole) {
    return new Endpoint(host, scope, other, whole, slashed);
  }

  Endpoint withTrailingSlash() {
    return new Endpoint(host, scope, base, exact, true);
  }

  /** The URL of the record with this id, or with null of the whole collection. */
  String url(String id) {
    String url = base == null ? null : base.get();
    if (url == null) {
      throw new IllegalStateException("This REST adapter has no URL. Give it one with at(url).");
    }
    if (exact) {
      return url;
    }
    url = url.trim();
    if (Urls.origin(url).isEmpty() && !url.startsWith("../")) {
      url = join(scope, url);
      url = Urls.origin(url).isEmpty() ? join(host, url) : url;
    }
    url = slashed && !endsWithSlash(url) ? insert(url, "/") : url;
    return id == null ? url : append(url, id);
  }

  /** Adds one encoded segment to the path, ahead of any query, and keeps a trailing slash. */
  static String append(String url, String segment) {
    // URL parsers resolve dots even when they are percent-encoded, so there is no safe spelling.
    if (segment == null || segment.isEmpty() || ".".equals(segment) || "..".equals(segment)) {
      throw new IllegalArgumentException(
          "The id \""
              + segment
              + "\" cannot be part of a URL, where it would name another resource. Use another id.");
    }
    int end = Urls.endOfPath(url);
    String slash = endsWithSlash(url) ? "/" : "";
    return join(url.substring(0, end), encode(segment)) + slash + url.substring(end);
  }

  /** The URL of a record as the first release made it, which dropped a trailing slash. */
  String firstReleaseUrl(String id) {
    String url = new Endpoint(host, scope, base, exact, false).url(id);
    int end = Urls.endOfPath(url);
    return id == null || exact || !endsWithSlash(url)
        ? url
        : url.substring(0, end - 1) + url.substring(end);
  }

  /** The slash of the root does not count. */
  private static boolean endsWithSlash(String url) {
    int end = Urls.endOfPath(url);
    return end > Urls.origin(url).length() + 1 && url.charAt(end - 1) == '/';
  }

  private static String insert(String url, String endOfPath) {
    int end = Urls.endOfPath(url);
    return url.substring(0, end) + endOfPath + url.substring(end);
  }

  static String withParameter(String url, String name, String value) {
    int hash = url.indexOf('#');
    String bare = hash < 0 ? url : url.substring(0, hash);
    String pair = encode(name) + "=" + encode(value);
    return bare + (bare.indexOf('?') < 0 ? "?" : "&") + pair;
  }

  /** As {@code encodeURIComponent} does. */
  static String encode(String text) {
    return Percent.encode(text, "!*'()");
  }

  /**
   * Where {@code link} leads from {@code url}. It keeps the origin of {@code url} whatever the link
   * says, so credentials go nowhere else, and a server behind a proxy need not know its own name.
   */
  static String follow(String url, String link) {
    String path = url.substring(0, Urls.endOfPath(url));
    String origin = Urls.origin(url);
    String named = Urls.origin(link);
    if (link.startsWith("?")) {
      return path + link;
    }
    if (named.isEmpty() && !link.startsWith("/")) {
      String folder = path.substring(0, path.lastIndexOf('/') + 1);
      return (folder.length() > origin.length() || origin.isEmpty() ? folder : origin + "/")
          + "./"
          + link;
    }
    int start = named.length();
    while (start < link.length()
        && (link.charAt(start) <= ' ' || "/\\".indexOf(link.charAt(start)) >= 0)) {
      start++;
    }
    return origin + "/" + link.substring(start);
  }

  private static String join(String left, String right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left + right;
    }
    int end = left.length();
    while (end > 0 && left.charAt(end - 1) == '/') {
      end--;
    }
    int start = 0;
    while (start < right.length() && right.charAt(start) == '/') {
      start++;
    }
    return left.substring(0, end) + "/" + right.substring(start);
  }
}
