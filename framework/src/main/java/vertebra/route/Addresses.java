package vertebra.route;

import vertebra.internal.Percent;

/**
 * Builds an address that has no {@link Route} at hand to build it.
 *
 * <pre>{@code
 * router.navigate(Addresses.join("boats", 7, "crew")); // boats/7/crew
 * }</pre>
 */
public final class Addresses {
  private Addresses() {}

  /** Joins the text of each segment with slashes, encoded so that each stays one segment. */
  public static String join(Object... segments) {
    String address = "";
    for (int i = 0; i < segments.length; i++) {
      if (segments[i] == null) {
        throw new IllegalArgumentException(
            "The segment after \"" + address + "\" is null. Leave it out, or give it a value.");
      }
      address += (i == 0 ? "" : "/") + Percent.encode(segments[i].toString(), "");
    }
    return address;
  }

  /** Drops surrounding spaces and a leading {@code #}, {@code /} or {@code #/}. */
  static String normalize(String address) {
    String trimmed = address.trim();
    int start = trimmed.startsWith("#") ? 1 : 0;
    return trimmed.substring(trimmed.startsWith("/", start) ? start + 1 : start);
  }

  /** Outside the root, what follows a {@code #} may be a hash route, so it is kept. */
  static String withoutAnchor(String address) {
    return address.startsWith("/") ? address : before("#", address);
  }

  static String path(String address) {
    return before("?", withoutAnchor(address));
  }

  /** The text between {@code ?} and the anchor, or null if there is none. */
  static String query(String address) {
    String query = withoutAnchor(address).substring(path(address).length());
    return query.length() > 1 ? query.substring(1) : null;
  }

  static String before(String mark, String text) {
    int end = text.indexOf(mark);
    return end < 0 ? text : text.substring(0, end);
  }
}
