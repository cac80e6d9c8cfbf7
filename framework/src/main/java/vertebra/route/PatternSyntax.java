package vertebra.route;

import java.util.ArrayList;
import java.util.List;
import vertebra.internal.Percent;

/** Reads the parts of a route's pattern: parameters, splats and optional groups. */
final class PatternSyntax {
  private PatternSyntax() {}

  /** The end of the {@code :name} or {@code *name} at {@code at}; {@code at} if there is none. */
  static int parameterEnd(String pattern, int at) {
    int end = at + 1;
    if (pattern.startsWith(":", at) || pattern.startsWith("*", at)) {
      while (end < pattern.length() && Percent.isNamePart(pattern.charAt(end))) {
        end++;
      }
    }
    return end > at + 1 ? end : at;
  }

  /** The index after the parenthesis that closes the one at {@code at}. */
  static int groupEnd(String pattern, int at) {
    int end = at + 1;
    while (end < pattern.length() && pattern.charAt(end) != ')') {
      end = pattern.charAt(end) == '(' ? groupEnd(pattern, end) : end + 1;
    }
    return end + 1;
  }

  static List<String> names(String pattern) {
    List<String> names = new ArrayList<>();
    for (int at = 0; at < pattern.length(); at++) {
      int end = parameterEnd(pattern, at);
      if (end > at) {
        names.add(pattern.substring(at + 1, end));
      }
    }
    return names;
  }

  /** Refuses a pattern that cannot mean what its author intended. */
  static void check(String pattern) {
    int depth = 0;
    for (int at = 0; at < pattern.length() && depth >= 0; at++) {
      depth += pattern.charAt(at) == '(' ? 1 : pattern.charAt(at) == ')' ? -1 : 0;
    }
    if (depth != 0) {
      throw invalid(pattern, "has unbalanced parentheses. Close each optional part.");
    }
    if (pattern.contains("?")) {
      throw invalid(
          pattern,
          "has a \"?\", but the query takes no part in matching. Read it with match.query(),"
              + " and put optional parts in parentheses.");
    }
    List<String> names = names(pattern);
    for (String name : names) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw invalid(pattern, "has two parameters named \"" + name + "\". Rename one.");
      }
    }
  }

  static IllegalArgumentException invalid(String pattern, String problem) {
    return new IllegalArgumentException("The route \"" + pattern + "\" " + problem);
  }
}
