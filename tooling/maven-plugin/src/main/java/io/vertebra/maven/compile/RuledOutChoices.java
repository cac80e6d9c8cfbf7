package io.vertebra.maven.compile;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Drops the classes that a library's factory cannot choose, given the values of its properties.
 *
 * <pre>{@code
 * if (System.getProperty("locale").startsWith("fr")) { return new Dates_fr(); }
 * }</pre>
 *
 * <p>That is how a library for J2CL picks an implementation. Closure would remove the others too,
 * but only after all were compiled: for the locales under Domino UI, 2,800 classes.
 */
final class RuledOutChoices {
  private static final String PROPERTY = "System\\.getProperty\\(\"([\\w.]+)\"\\)";
  private static final String TEXT = "\"([\\w.-]*)\"";
  private static final Pattern PROPERTY_FIRST =
      Pattern.compile(PROPERTY + "\\.(equals|startsWith)\\(" + TEXT + "\\)");
  private static final Pattern TEXT_FIRST =
      Pattern.compile(TEXT + "\\.equals\\(" + PROPERTY + "\\)");
  private static final Pattern CHOICE =
      Pattern.compile("\\bif\\s*\\(([^{};]+)\\)\\s*\\{\\s*return (new [\\w.]+\\(\\));");

  private RuledOutChoices() {}

  /** The same code with null for each such object, so that every line and column stays. */
  static String droppedFrom(String java, Map<String, String> properties) {
    if (!java.contains("System.getProperty(")) {
      return java;
    }
    StringBuilder result = new StringBuilder(java);
    for (MatchResult choice : CHOICE.matcher(java).results().toList()) {
      if (Pattern.compile("\\|\\|")
          .splitAsStream(choice.group(1))
          .allMatch(test -> isFalse(test.strip(), properties))) {
        result.replace(
            choice.start(2), choice.end(2), "null" + " ".repeat(choice.group(2).length() - 4));
      }
    }
    return result.toString();
  }

  private static boolean isFalse(String test, Map<String, String> properties) {
    Matcher parts = PROPERTY_FIRST.matcher(test);
    if (parts.matches() && properties.get(parts.group(1)) != null) {
      String value = properties.get(parts.group(1));
      return parts.group(2).equals("equals")
          ? !value.equals(parts.group(3))
          : !value.startsWith(parts.group(3));
    }
    parts = TEXT_FIRST.matcher(test);
    return parts.matches()
        && properties.get(parts.group(2)) != null
        && !properties.get(parts.group(2)).equals(parts.group(1));
  }
}
