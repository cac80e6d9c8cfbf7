package io.vertebra.maven.junit;

import io.vertebra.maven.compile.Bundle;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Prints results in Surefire's form, with stack traces that point into the Java sources. */
final class Report {
  private static final Pattern FRAME =
      Pattern.compile("\\s+at .*?(/tests\\.js:(\\d+):(\\d+))?\\)?");
  private static final Pattern PLUMBING =
      Pattern.compile(
          "(java\\.lang\\.\\w*(Throwable|Error|Exception)|javaemul|org\\.(junit|opentest4j)"
              + ("|vertebra_generated|(.*\\.)?" + Runner.STEPS_CLASS + ")\\b.*"));

  private final Bundle bundle;
  private final Consumer<String> log;
  private final List<Result> results = new ArrayList<>();
  private final List<Result> suite = new ArrayList<>();

  Report(Bundle bundle, Consumer<String> log) {
    this.bundle = bundle;
    this.log = log;
  }

  void add(Result raw) {
    if (!suite.isEmpty() && !suite.get(0).suite().equals(raw.suite())) {
      endSuite();
    }
    String trace = raw.isBad() ? inJava(raw.trace()) : "";
    suite.add(new Result(raw.suite(), raw.name(), raw.status(), raw.seconds(), trace));
  }

  /** Prints the totals, and returns the tests that did not pass. */
  List<String> finish() {
    if (!suite.isEmpty()) {
      endSuite();
    }
    log.accept("");
    log.accept("Results:");
    log.accept(counts(results));
    return results.stream()
        .filter(Result::isBad)
        .map(r -> r.suite() + "." + r.name() + ": " + r.trace().lines().findFirst().orElse(""))
        .toList();
  }

  private void endSuite() {
    log.accept(
        String.format(
            Locale.ROOT,
            "%s, Time elapsed: %.3f s%s -- in %s",
            counts(suite),
            suite.stream().mapToDouble(Result::seconds).sum(),
            suite.stream().anyMatch(Result::isBad) ? " <<< FAILURE!" : "",
            suite.get(0).suite()));
    for (Result result : suite) {
      if (result.isBad()) {
        log.accept(
            "%s.%s <<< %s!\n%s"
                .formatted(
                    result.suite(),
                    result.name(),
                    result.status().toUpperCase(Locale.ROOT),
                    result.trace()));
      }
    }
    results.addAll(suite);
    suite.clear();
  }

  private static String counts(List<Result> some) {
    return "Tests run: %d, Failures: %d, Errors: %d, Skipped: %d"
        .formatted(
            some.size(), count(some, "failure"), count(some, "error"), count(some, "skipped"));
  }

  private static long count(List<Result> some, String status) {
    return some.stream().filter(result -> result.status().equals(status)).count();
  }

  private String inJava(String trace) {
    List<String> lines = new ArrayList<>();
    for (String line : trace.split("\n")) {
      Matcher frame = FRAME.matcher(line);
      if (!frame.matches()) {
        // An optimised bundle has no class names, only a number for each class.
        lines.add(
            line.replaceFirst(
                "^(Caused by: )?(Error: (?=\\S+[.$]\\w))?(Class\\$obf_\\d+: )?", "$1"));
      } else if (frame.group(1) != null) {
        bundle
            .javaFrame(Integer.parseInt(frame.group(2)), Integer.parseInt(frame.group(3)))
            .filter(java -> !PLUMBING.matcher(java).matches())
            .map(java -> "\tat " + java)
            .filter(java -> lines.isEmpty() || !lines.get(lines.size() - 1).equals(java))
            .ifPresent(lines::add);
      }
    }
    return String.join("\n", lines);
  }

  /** The results in the XML format that CI servers read. */
  byte[] xml() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "browser");
      xml.writeAttribute("tests", String.valueOf(results.size()));
      xml.writeAttribute("failures", String.valueOf(count(results, "failure")));
      xml.writeAttribute("errors", String.valueOf(count(results, "error")));
      xml.writeAttribute("skipped", String.valueOf(count(results, "skipped")));
      for (Result result : results) {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", result.suite());
        xml.writeAttribute("name", result.name());
        xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", result.seconds()));
        if (!result.status().equals("passed")) {
          xml.writeStartElement(result.status());
          xml.writeCharacters(result.trace().replaceAll("[\\p{Cntrl}\\p{Cs}&&[^\\n\\t]]", "?"));
          xml.writeEndElement();
        }
        xml.writeEndElement();
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }
}
