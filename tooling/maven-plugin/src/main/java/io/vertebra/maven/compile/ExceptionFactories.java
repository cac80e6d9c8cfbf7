package io.vertebra.maven.compile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes an exception's stack start at the {@code new}, as it does on the JVM.
 *
 * <p>J2CL creates the JavaScript error in a factory method of the exception's class, so the first
 * frame would be there. The factory has to stay a function: inlined, it would stand in its caller's
 * frame under its own position.
 */
final class ExceptionFactories {
  private static final String INIT = "m_privateInitError__[\\w$]+";
  private static final Pattern FACTORY =
      Pattern.compile(
          "/\\*\\*(?<head>[^\\n]*\\n static (?<method>\\$create[\\w$]*)\\([^\\n]*\\n(?:  [^\\n]*\\n)?"
              + "  let \\$instance = new (?<type>[\\w$]+)\\([^\\n]*\\n(?:  [^\\n]*\\n)*?)"
              + ("  (?<init>\\$instance\\."
                  + INIT
                  + ")\\(new (?<kind>\\w*Error)\\(\\$instance\\)\\);"));
  private static final Pattern JS_CONSTRUCTOR =
      Pattern.compile("(?<init>this\\." + INIT + ")\\(new (?<kind>\\w*Error)\\(this\\)\\);");

  private ExceptionFactories() {}

  /** The script with its factories hidden from stacks, on the same lines as before. */
  static Script hiddenIn(Script script) {
    if (!script.code.contains("privateInitError")) {
      return script;
    }
    Matcher factories = FACTORY.matcher(script.code);
    String code =
        factories.replaceAll(
            "/** @noinline${head}  " + capture("\\$instance", "${type}.${method}"));
    return script.withCode(
        JS_CONSTRUCTOR.matcher(code).replaceAll(capture("this", "this.constructor")));
  }

  /** As a replacement pattern. The frames from the given function up are left out. */
  private static String capture(String exception, String function) {
    return "const \\$error = new ${kind}(%s); ${init}(\\$error); Error.captureStackTrace?.(\\$error, %s);"
        .formatted(exception, function);
  }
}
