package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scripts that an entry point needs, each after those that it requires, and their externs. */
final class Program {
  final List<Script> scripts = new ArrayList<>();
  final SortedMap<String, String> externs = new TreeMap<>();
  final List<Library> libraries;

  private final Map<String, Script> providers = new HashMap<>();
  private final Set<Script> seen = new HashSet<>();

  Program(Collection<Library> libraries, Script defines, String mainClass) {
    this.libraries = List.copyOf(libraries);
    for (Library library : libraries) {
      externs.putAll(library.externs);
      for (Script script : library.scripts) {
        script.provides.forEach(name -> providers.put(name, script));
        if (script.path.equals("goog/base.js")) {
          scripts.add(script);
        }
      }
    }
    add(defines);
    add(entryPoint(mainClass.replace('$', '.')));
  }

  private Script entryPoint(String mainClass) {
    Script main = providers.get(mainClass + "$impl");
    Matcher method =
        Pattern.compile("static (m_main__arrayOf_java_lang_String__void|main)\\(")
            .matcher(main == null ? "" : main.code);
    if (!method.find()) {
      throw new BuildException(
          mainClass + " has no \"public static void main(String[] args)\" to start from.");
    }
    String code =
        """
        goog.module('vertebra.$entry');
        const Main = goog.require('%s');
        Main.%s([]);
        """;
    return new Script("entry.js", code.formatted(mainClass, method.group(1)), Map.of());
  }

  private void add(Script script) {
    if (!seen.add(script)) {
      return;
    }
    for (String name : script.requires) {
      Script provider = providers.get(name);
      if (provider == null) {
        throw new BuildException(
            "%s uses %s, which has no source for the browser. Depend on a jar that holds its Java sources, or mark the code that uses it with an annotation named GwtIncompatible."
                .formatted(
                    script.path.replaceFirst("(\\.impl)?\\.java\\.js$", ""),
                    name.replace("$impl", "")));
      }
      add(provider);
    }
    scripts.add(script);
  }
}
