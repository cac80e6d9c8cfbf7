package vertebra.route;

import vertebra.internal.Table;
import vertebra.route.internal.Decoded;

/**
 * Matches one path against one pattern. It backtracks, but never makes the same choice at the same
 * place twice, so the work is at most the pattern's length times the path's. A regular expression
 * would take the path's length to the power of the number of splats.
 */
final class PathMatcher {
  private final String pattern;
  private final Decoded path;
  private final Table<String, String> params = Table.create();

  /** Each choice made so far. Meeting one again means that it has failed. */
  final Table<String, String> tried = Table.create();

  PathMatcher(String pattern, Decoded path) {
    this.pattern = pattern;
    this.path = path;
  }

  /** The parameters that have a value, or null if the path does not match. */
  static Table<String, String> match(String pattern, Decoded path) {
    return new PathMatcher(pattern, path).run();
  }

  Table<String, String> run() {
    return matchesFrom(0, 0, false) ? params : null;
  }

  private boolean matchesFrom(int at, int index, boolean afterParameter) {
    if (at >= pattern.length()) {
      return index == path.text.length();
    }
    String token = pattern.substring(at, at + 1);
    if (token.equals("(")) {
      return isFirstTry(at + "(" + afterParameter + index)
          && (matchesFrom(at + 1, index, afterParameter)
              || matchesFrom(PatternSyntax.groupEnd(pattern, at), index, afterParameter));
    }
    if (token.equals(")")) {
      return matchesFrom(at + 1, index, afterParameter);
    }
    int next = PatternSyntax.parameterEnd(pattern, at);
    if (next > at) {
      return parameterMatches(at, next, index, token.equals("*"));
    }
    // An escaped separator is data: it ends neither a segment nor a parameter.
    String subject = afterParameter || token.equals("/") ? path.shape : path.text;
    return subject.startsWith(token, index) && matchesFrom(at + 1, index + 1, false);
  }

  private boolean parameterMatches(int at, int next, int start, boolean splat) {
    for (int end = splat ? start : start + 1;
        end <= path.text.length()
            && (splat || !path.shape.startsWith("/", end - 1))
            && isFirstTry(at + ":" + end);
        end++) {
      if (matchesFrom(next, end, true)) {
        if (end > start) {
          params.put(pattern.substring(at + 1, next), path.text.substring(start, end));
        }
        return true;
      }
    }
    return false;
  }

  private boolean isFirstTry(String choice) {
    boolean first = tried.get(choice) == null;
    tried.put(choice, choice);
    return first;
  }
}
