package vertebra.server;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * ETags made from version numbers, and the check of {@code If-Match}.
 *
 * <pre>{@code
 * Versions.require(call.header("If-Match"), boat.version());
 * return Answer.of(200, record).withHeader("ETag", Versions.tag(boat.version() + 1));
 * }</pre>
 *
 * <p>The check prevents a lost update only if the version cannot move before the commit. So read
 * the row {@code FOR UPDATE}, or name the version in the update, as JPA's {@code Version} does.
 */
public final class Versions {
  private Versions() {}

  /** The strong ETag of a version, quotes included. */
  public static String tag(long version) {
    return "\"" + version + "\"";
  }

  /** Throws a 412 unless the header is null, is {@code *}, or lists this version's ETag. */
  public static void require(String ifMatch, long version) {
    String tag = tag(version);
    if (ifMatch != null
        && tagsIn(ifMatch).noneMatch(each -> each.equals("*") || each.equals(tag))) {
      throw new Problem(412, "The record's ETag is now " + tag + ". Fetch it and try again.");
    }
  }

  /** Compares weakly, since a proxy that compresses makes a tag weak. */
  static boolean isKnown(String ifNoneMatch, String tag) {
    return ifNoneMatch != null
        && tagsIn(ifNoneMatch)
            .anyMatch(each -> each.equals("*") || each.equals(tag) || each.equals("W/" + tag));
  }

  private static Stream<String> tagsIn(String header) {
    return Arrays.stream(header.split(",")).map(String::strip);
  }
}
