package io.vertebra.maven.compile;

import com.google.common.collect.ImmutableList;
import com.google.turbine.binder.Binder;
import com.google.turbine.binder.ClassPathBinder;
import com.google.turbine.diag.SourceFile;
import com.google.turbine.diag.TurbineDiagnostic;
import com.google.turbine.diag.TurbineError;
import com.google.turbine.lower.Lower;
import com.google.turbine.options.LanguageVersion;
import com.google.turbine.parse.Parser;
import io.vertebra.maven.support.BuildException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Compiles sources to class files without method bodies. J2CL reads other files' signatures from
 * these; javac's class files would still have the members that were stripped.
 */
final class Headers {
  /** At a version from which javac reads records and sealed types. */
  private static final Lower.LowerOptions OPTIONS =
      Lower.LowerOptions.builder()
          .languageVersion(LanguageVersion.fromJavacopts(ImmutableList.of("-target", "17")))
          .build();

  private Headers() {}

  /** Returns the class files by path. The first entry of the class path is the JRE. */
  static Map<String, byte[]> compile(Sources sources, List<Path> classPath) {
    try {
      var units =
          sources.java.values().stream()
              .map(file -> Parser.parse(new SourceFile(file.path, file.code)))
              .collect(ImmutableList.toImmutableList());
      var bound =
          Binder.bind(
              units,
              ClassPathBinder.bindClasspath(classPath.subList(1, classPath.size())),
              ClassPathBinder.bindClasspath(classPath.subList(0, 1)),
              Optional.empty());
      Map<String, byte[]> classes = new TreeMap<>();
      Lower.lowerAll(OPTIONS, bound.units(), bound.modules(), bound.classPathEnv())
          .bytes()
          .forEach((name, bytes) -> classes.put(name + ".class", bytes));
      return classes;
    } catch (TurbineError e) {
      throw new CompileErrors(e.diagnostics().stream().map(TurbineDiagnostic::diagnostic).toList());
    } catch (IOException e) {
      throw new BuildException("Cannot read the class path: " + e, e);
    }
  }
}
