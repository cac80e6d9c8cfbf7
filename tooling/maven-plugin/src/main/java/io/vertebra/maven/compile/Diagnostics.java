package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words the compilers' errors for people. */
final class Diagnostics {
  private static final Pattern J2CL_ERROR =
      Pattern.compile("Error:([^:]+\\.java):(\\d+): (.*)", Pattern.DOTALL);

  private Diagnostics() {}

  static BuildException failure(String errors) {
    List<String> missing = MissingFromJre.in(errors);
    String hint =
        missing.isEmpty()
            ? ""
            : ("\n" + String.join("\n", missing))
                + "\nOr mark code that is for the JVM alone with an annotation named GwtIncompatible.";
    return new BuildException("Cannot compile for the browser:\n" + errors + hint);
  }

  /** J2CL names a file without its folder, and does not quote the line. */
  static String withSourceLine(String error, Collection<JavaFile> files) {
    Matcher parts = J2CL_ERROR.matcher(error);
    if (!parts.matches()) {
      return error;
    }
    List<JavaFile> named =
        files.stream().filter(file -> ("/" + file.path).endsWith("/" + parts.group(1))).toList();
    if (named.size() != 1) {
      return error;
    }
    int line = Integer.parseInt(parts.group(2));
    String code = named.get(0).text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    return "%s:%d: error: %s\n    %s"
        .formatted(named.get(0).path, line, parts.group(3), code.strip());
  }
}
