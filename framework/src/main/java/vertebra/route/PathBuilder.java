package vertebra.route;

import java.util.List;
import java.util.Objects;
import vertebra.internal.Percent;
import vertebra.internal.Table;
import vertebra.route.internal.Decoded;

/** Fills a pattern with values, so that matching the result gives those values back. */
final class PathBuilder {
  private final String pattern;
  private final List<String> names;
  private final Table<String, String> values = Table.create();
  private boolean escapingSeparators;

  private PathBuilder(String pattern, String[] given) {
    this.pattern = pattern;
    names = PatternSyntax.names(pattern);
    if (given.length > names.size()) {
      throw PatternSyntax.invalid(
          pattern, "takes " + names.size() + " value(s), but was given " + given.length + ".");
    }
    for (int i = 0; i < given.length; i++) {
      if (given[i] != null && !given[i].isEmpty()) {
        values.put(names.get(i), given[i]);
      }
    }
  }

  static String build(String pattern, String[] given) {
    // A lone null passed to a varargs method arrives as a null array.
    PathBuilder builder = new PathBuilder(pattern, given == null ? new String[0] : given);
    String path = builder.fill(0, pattern.length());
    if (!builder.readsBack(path)) {
      builder.escapingSeparators = true;
      path = builder.fill(0, pattern.length());
      if (!builder.readsBack(path)) {
        throw PatternSyntax.invalid(
            pattern,
            "would read other values from \""
                + path
                + "\" than it was built with. Give the earlier optional parameters a value, or"
                + " separate the parameters with a slash.");
      }
    }
    return path;
  }

  private String fill(int from, int to) {
    String path = "";
    for (int at = from; at < to; ) {
      int end = PatternSyntax.parameterEnd(pattern, at);
      if (end > at) {
        path += parameter(pattern.substring(at + 1, end), pattern.charAt(at) == '*');
      } else if (pattern.charAt(at) == '(') {
        end = PatternSyntax.groupEnd(pattern, at);
        path += hasValue(pattern.substring(at, end)) ? fill(at + 1, end - 1) : "";
      } else {
        end = at + Character.charCount(pattern.codePointAt(at));
        path += Percent.encode(pattern.substring(at, end), "/!$&'*+,;=:@");
      }
      at = end;
    }
    // Navigating drops a leading slash, and a browser reads two as the start of a host name.
    return from == 0 && path.startsWith("/") ? "%2F" + path.substring(1) : path;
  }

  private boolean hasValue(String group) {
    for (String name : PatternSyntax.names(group)) {
      if (values.get(name) != null) {
        return true;
      }
    }
    return false;
  }

  private String parameter(String name, boolean splat) {
    String value = values.get(name);
    if (value == null) {
      if (splat) {
        return "";
      }
      throw PatternSyntax.invalid(
          pattern, "needs a value for \"" + name + "\". Pass one that is neither null nor empty.");
    }
    if (!escapingSeparators) {
      return Percent.encode(value, splat ? "/" : "");
    }
    String encoded = Percent.encode(value, "");
    String escaped = "";
    for (int i = 0; i < encoded.length(); i++) {
      char c = encoded.charAt(i);
      escaped += c == '-' || c == '.' ? Percent.escape(c) : String.valueOf(c);
    }
    return escaped;
  }

  private boolean readsBack(String path) {
    Table<String, String> read = PathMatcher.match(pattern, new Decoded(path));
    for (String name : names) {
      if (read == null || !Objects.equals(encoded(read.get(name)), encoded(values.get(name)))) {
        return false;
      }
    }
    return true;
  }

  /** Values are compared encoded, because encoding replaces half a surrogate pair. */
  private static String encoded(String value) {
    return value == null ? null : Percent.encode(value, "");
  }
}
