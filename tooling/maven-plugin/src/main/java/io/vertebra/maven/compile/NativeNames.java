package io.vertebra.maven.compile;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes externs for the native members that a program uses and Closure does not know.
 *
 * <p>Closure silently renames any property that is missing from its externs, which breaks calls to
 * newer browser APIs. J2CL mangles the name of every ordinary Java member, so a plain name in its
 * output is one that JsInterop shares with JavaScript, and must be kept.
 */
final class NativeNames {
  private static final Pattern COMMENT_STRING_OR_PROPERTY =
      Pattern.compile(
          "/\\*.*?\\*/|//[^\\n]*+|'(?:[^'\\\\\\n]++|\\\\.)*+'|\"(?:[^\"\\\\\\n]++|\\\\.)*+\""
              + "|(?<!\\.)\\.(?![mf]_)([A-Za-z_][\\w$]*+)",
          Pattern.DOTALL);

  private static final Pattern METHOD_WITHOUT_BODY =
      Pattern.compile(
          "(?m)^\\s*+(?!return|throw|else|new|\\*|//)[^=(){};\\n]*[\\w>\\]] (\\w+)\\([^(){};]*\\);");

  private final Set<String> known = new HashSet<>();
  private final Set<String> ofTheJre = new HashSet<>();
  private final Set<Script> runtime = new HashSet<>();

  NativeNames(Collection<String> builtInExterns, List<Library> runtimeLibraries) {
    builtInExterns.forEach(code -> collect(code, known));
    runtimeLibraries.forEach(library -> runtime.addAll(library.scripts));
    runtime.forEach(script -> collect(script.code, ofTheJre));
  }

  String externsFor(Program program) {
    Set<String> names = new TreeSet<>();
    program.scripts.stream()
        .filter(script -> script.path.endsWith(".impl.java.js") && !runtime.contains(script))
        .forEach(script -> collect(script.code, names));
    // The JRE's own unmangled names, such as isEmpty, are better renamed, unless a native type has
    // a method of the same name.
    Set<String> nativeMethods = new HashSet<>();
    for (String java : program.nativeTypes) {
      METHOD_WITHOUT_BODY.matcher(java).results().forEach(m -> nativeMethods.add(m.group(1)));
    }
    names.removeIf(
        name -> known.contains(name) || (ofTheJre.contains(name) && !nativeMethods.contains(name)));
    return names.stream()
        .map(name -> "/** @type {?} */ Object.prototype." + name + ";\n")
        .collect(Collectors.joining());
  }

  private static void collect(String code, Set<String> names) {
    for (Matcher found = COMMENT_STRING_OR_PROPERTY.matcher(code); found.find(); ) {
      if (found.group(1) != null) {
        names.add(found.group(1));
      }
    }
  }
}
