package io.vertebra.maven.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the lines of a {@code CsvSource} as JUnit does: an empty field is null unless quoted. */
final class CsvRows {
  private static final Set<String> SUPPORTED =
      Set.of("value", "textBlock", "delimiter", "delimiterString", "quoteCharacter", "nullValues");

  private final Annotation source;
  private final String quote;
  private final Pattern field;

  /** Passes anything that it cannot honour to a consumer, which throws. */
  CsvRows(Annotation source, Consumer<String> refuse) {
    this.source = source;
    source.given().stream()
        .filter(element -> !SUPPORTED.contains(element))
        .forEach(element -> refuse.accept("@CsvSource with " + element));
    quote = source.text("quoteCharacter").orElse("'");
    String delimiter =
        source.text("delimiter").or(() -> source.text("delimiterString")).orElse(",");
    field =
        Pattern.compile(
            "(?s)\\G(?: *%1$s((?:[^%1$s]|%1$s%1$s)*)%1$s *|(.*?))(%2$s|\\z)"
                .formatted(Pattern.quote(quote), Pattern.quote(delimiter)));
  }

  List<List<String>> read() {
    List<List<String>> rows = new ArrayList<>();
    source.values("value").forEach(line -> rows.add(fieldsOf(line.toString())));
    source
        .text("textBlock")
        .orElse("")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .forEach(line -> rows.add(fieldsOf(line)));
    return rows;
  }

  private List<String> fieldsOf(String line) {
    List<String> fields = new ArrayList<>();
    Matcher found = field.matcher(line);
    do {
      found.find();
      boolean quoted = found.group(1) != null;
      String text = quoted ? found.group(1).replace(quote + quote, quote) : found.group(2).trim();
      boolean isNull = (text.isEmpty() && !quoted) || source.values("nullValues").contains(text);
      fields.add(isNull ? null : text);
    } while (!found.group(3).isEmpty());
    return fields;
  }
}
