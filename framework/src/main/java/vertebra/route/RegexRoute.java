package vertebra.route;

import java.util.function.Consumer;
import vertebra.internal.Percent;
import vertebra.internal.Platform;
import vertebra.internal.Table;
import vertebra.route.internal.Decoded;

/** A route whose pattern is a regular expression. */
final class RegexRoute extends Route {
  private final int groups;

  RegexRoute(Router router, String regex, Consumer<Match> handler) {
    super(router, regex, handler);
    // The empty alternative always matches, which counts the groups and finds bad syntax early.
    groups = Platform.get().match(regex + "|", "").length - 1;
  }

  @Override
  public String address(String... values) {
    throw new UnsupportedOperationException(
        "The route \""
            + pattern
            + "\" is a regular expression, which cannot be filled in. Use Addresses.join.");
  }

  @Override
  Table<String, String> match(Decoded path) {
    String[] found = Platform.get().match(pattern, subject(path));
    if (found == null) {
      return null;
    }
    Table<String, String> params = Table.create();
    for (int i = 1; i < found.length; i++) {
      if (found[i] != null && !found[i].isEmpty()) {
        params.put("" + i, new Decoded(found[i]).text);
      }
    }
    return params;
  }

  @Override
  boolean hasParameter(String name) {
    for (int i = 1; i <= groups; i++) {
      if (("" + i).equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The decoded path, but for escaped slashes and percent signs, which groups decode later. */
  private static String subject(Decoded path) {
    StringBuilder subject = new StringBuilder();
    for (int i = 0; i < path.text.length(); i++) {
      char c = path.text.charAt(i);
      boolean escaped = path.shape.charAt(i) == '%' && (c == '/' || c == '%');
      subject.append(escaped ? Percent.escape(c) : String.valueOf(c));
    }
    return subject.toString();
  }
}
