package io.vertebra.maven.compile;

import com.google.gson.Gson;
import io.vertebra.maven.support.BuildException;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values that {@code System.getProperty} has in the browser. */
final class Defines {
  private static final Map<String, String> PRODUCTION =
      Map.of(
          "jre.checks.checkLevel", "MINIMAL",
          "jre.classMetadata", "STRIPPED",
          "jre.logging.logLevel", "SEVERE");

  /** Defines that the JRE declares itself, so that they can only be overridden. */
  final SortedMap<String, String> overrides = new TreeMap<>();

  private final SortedMap<String, String> declared = new TreeMap<>();

  Defines(Mode mode, Map<String, String> custom) {
    declared.put("jre.debugMode", mode == Mode.PLAIN ? "ENABLED" : "DISABLED");
    if (mode != Mode.PLAIN) {
      overrides.putAll(PRODUCTION);
    }
    custom.forEach(
        (name, value) -> {
          if (!name.matches("[A-Za-z_]\\w*(\\.[A-Za-z_]\\w*)+")) {
            throw new BuildException(
                "The define \""
                    + name
                    + "\" must be identifiers joined by dots, as in app.apiUrl.");
          }
          boolean builtIn = name.matches("(jre|jsinterop)\\..*") && !name.equals("jre.debugMode");
          (builtIn ? overrides : declared).put(name, Objects.requireNonNullElse(value, ""));
        });
  }

  Script declarations() {
    StringBuilder code = new StringBuilder();
    declared.keySet().forEach(name -> code.append("goog.provide('" + name + "');\n"));
    code.append("goog.require('jre');\n");
    declared.forEach(
        (name, value) ->
            code.append(
                "/** @define {string} */\n%s = goog.define('%s', %s);\n"
                    .formatted(name, name, new Gson().toJson(value))));
    return new Script("defines.js", code.toString(), Map.of());
  }
}
