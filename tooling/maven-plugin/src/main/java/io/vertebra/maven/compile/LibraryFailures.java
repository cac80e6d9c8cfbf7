package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a library cannot be compiled, to someone who can only choose and not edit it. */
final class LibraryFailures {
  private static final int ERRORS_SHOWN = 5;
  private static final Pattern FILE = Pattern.compile("([^\\s:]+\\.java):\\d+");
  private static final String AVOID =
      "mark your code that uses it with an annotation named GwtIncompatible";

  private record Cause(Pattern sign, String advice) {
    Cause(String sign, String advice) {
      this(Pattern.compile(sign), advice);
    }

    Optional<String> adviceOn(CompileErrors failure) {
      return sign.matcher(failure.getMessage()).find() ? Optional.of(advice) : Optional.empty();
    }
  }

  private static final List<Cause> CAUSES =
      List.of(
          new Cause(
              "com[./]google[./]gwt[./]|[Nn]ative method|/\\*-\\{",
              "It is written for GWT alone: J2CL has no JSNI, generators or com.google.gwt. Use a"
                  + " version for J2CL, such as the org.gwtproject ports, or build with GWT."),
          new Cause(
              "Syntax error|unexpected (token|identifier)|expected token|[Pp]review feature"
                  + "|illegal start|' expected|is Java 21",
              "It seems to be written in a Java that is newer than Maven's JDK, or than this plugin"
                  + " reads. Run Maven on a newer JDK, or use an earlier version of it."),
          new Cause(
              "(import|not found|resolve|error:) (java|javax(?!\\.(inject|validation))|sun)\\."
                  + "|(resolve|error:) (Thread|ClassLoader|Runtime|Process)\\b"
                  + "|the type (String|Class|System|Math|Character|Locale|Thread)\\b",
              "It uses a part of the JRE that the browser lacks. Depend on its edition for GWT or"
                  + " J2CL if it has one, as guava-gwt is for Guava, or on a library that emulates"
                  + (" that part; or " + AVOID + ".")));

  /** The other causes bring errors like these in their wake. */
  private static final Cause MISSING_DEPENDENCY =
      new Cause(
          "symbol not found|could not resolve|cannot be resolved|is undefined|not applicable"
              + "|cannot find symbol|does not exist",
          "It needs something that none of your dependencies has. Add the dependency that its"
              + " pom marks as optional or provided, or use the version of it that the library"
              + " was built with; \"mvn dependency:tree -Dverbose\" shows both.");

  private LibraryFailures() {}

  /** The failure for errors in one of some jars, of which it names the first. */
  static BuildException of(CompileErrors failure, Map<Jar, Sources> parts, Reach reach) {
    for (var part : parts.entrySet()) {
      List<String> errors =
          failure.errors.stream()
              .filter(error -> parts.size() == 1 || fileOf(error, part.getValue()).isPresent())
              .toList();
      if (!errors.isEmpty()) {
        return describe(part.getKey(), part.getValue(), new CompileErrors(errors), reach);
      }
    }
    return Diagnostics.failure(failure.getMessage());
  }

  private static BuildException describe(
      Jar jar, Sources part, CompileErrors failure, Reach reach) {
    List<String> errors = failure.errors;
    StringBuilder text = new StringBuilder(heading(jar));
    errors.stream().limit(ERRORS_SHOWN).forEach(error -> text.append(error).append('\n'));
    if (errors.size() > ERRORS_SHOWN) {
      text.append("and " + (errors.size() - ERRORS_SHOWN) + " more errors.\n");
    }
    fileOf(errors.get(0), part)
        .ifPresent(
            file -> text.append("Reached by " + String.join(" > ", reach.wayTo(file)) + "\n"));
    text.append(advice(failure, reach));
    return new BuildException(text.toString(), failure);
  }

  private static String advice(CompileErrors failure, Reach reach) {
    return CAUSES.stream()
        .flatMap(cause -> cause.adviceOn(failure).stream())
        .findFirst()
        .or(() -> missingSource(failure, reach))
        .or(() -> MISSING_DEPENDENCY.adviceOn(failure))
        .orElse("This J2CL does not accept its code. Try another version of it, or " + AVOID + ".");
  }

  static BuildException crash(Jar jar, Throwable crash) {
    return new BuildException(
        heading(jar)
            + ("J2CL crashed on its code: " + crash.getMessage())
            + ("\nTry another version of it, or " + AVOID + "."),
        crash);
  }

  private static String heading(Jar jar) {
    return "Cannot compile " + jar.path.getFileName() + " for the browser:\n";
  }

  /** The reason for some errors, if it is that a jar has a type for the JVM alone. */
  static Optional<String> missingSource(CompileErrors failure, Reach reach) {
    return reach.gaps.stream()
        .filter(gap -> failure.errors.stream().anyMatch(error -> isAbout(gap, error)))
        .findFirst()
        .map(
            gap ->
                "%s uses %s, which has no source for the browser: %s, or %s."
                    .formatted(
                        gap.user().className(), gap.type().name(), reason(gap.type()), AVOID));
  }

  private static boolean isAbout(Reach.Gap gap, String error) {
    String name = gap.type().name();
    return isIn(gap.user(), error) && error.contains(name.substring(name.lastIndexOf('.') + 1));
  }

  private static String reason(JarType type) {
    return type.jar().path.getFileName()
        + (type.source() == null
            ? " has only its class file, and no sources for it could be fetched. Depend on a jar"
                + " that holds its Java sources"
            : " marks it as GwtIncompatible. Use another class");
  }

  private static Optional<JavaFile> fileOf(String error, Sources part) {
    return part.java.values().stream().filter(file -> isIn(file, error)).findFirst();
  }

  private static boolean isIn(JavaFile file, String error) {
    Matcher place = FILE.matcher(error);
    return place.find() && ("/" + file.path).endsWith("/" + place.group(1));
  }
}
