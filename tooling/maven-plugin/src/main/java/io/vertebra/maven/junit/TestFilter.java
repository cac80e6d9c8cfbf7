package io.vertebra.maven.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Chooses tests as Surefire's {@code -Dtest} does, by a list such as {@code
 * TodoTest#adds*+removes*,view/*,!SlowTest}.
 */
final class TestFilter {
  private final List<Choice> included = new ArrayList<>();
  private final List<Choice> excluded = new ArrayList<>();

  private record Choice(Pattern type, Pattern method) {
    boolean hasClass(String name) {
      return type.matcher(name).matches();
    }

    boolean hasMethod(String name) {
      return method == null || method.matcher(name).matches();
    }
  }

  TestFilter(String filter) {
    for (String item : Objects.requireNonNullElse(filter, "").replaceAll("\\s", "").split(",")) {
      if (!item.isEmpty()) {
        String[] parts = item.replaceFirst("^!", "").split("#", 2);
        String type = parts[0].replaceFirst("\\.java$", "").replace("**/", "").replace('/', '.');
        (item.startsWith("!") ? excluded : included)
            .add(
                new Choice(
                    Pattern.compile("(.*\\.)?" + regex(type.isEmpty() ? "*" : type)),
                    parts.length == 1 ? null : Pattern.compile(regex(parts[1]))));
      }
    }
  }

  private static String regex(String glob) {
    return "("
        + Pattern.quote(glob)
            .replace("*", "\\E.*\\Q")
            .replace("?", "\\E.\\Q")
            .replace("+", "\\E|\\Q")
        + ")";
  }

  boolean accepts(String className) {
    return (included.isEmpty() || included.stream().anyMatch(c -> c.hasClass(className)))
        && excluded.stream().noneMatch(c -> c.hasClass(className) && c.method() == null);
  }

  boolean accepts(String className, String method) {
    Predicate<Choice> matches = c -> c.hasClass(className) && c.hasMethod(method);
    return (included.isEmpty() || included.stream().anyMatch(matches))
        && excluded.stream().noneMatch(matches);
  }
}
