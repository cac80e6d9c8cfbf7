package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.ClosureCodingConvention;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DefaultPassConfig;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.PassConfig;
import com.google.javascript.jscomp.SortingErrorManager;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import io.vertebra.maven.compile.passes.JavaPasses;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs the Closure Compiler. */
final class Optimizer {
  private final Cache cache;
  private final Supplier<BrowserExterns> browserExterns = Suppliers.memoize(BrowserExterns::new);
  private final String ownCode;
  private final NativeNames nativeNames;

  Optimizer(Cache cache, Toolchain toolchain) {
    this.cache = cache;
    ownCode = toolchain.ownCode;
    nativeNames = new NativeNames(cache, toolchain, browserExterns);
  }

  Bundle optimize(Program program, Defines defines, Mode mode, ExtraPasses extra) {
    // The address of a class has its jar's version in it.
    String version = ownCode + " " + Compiler.class.getResource("Compiler.class");
    Map<String, String> externs = new LinkedHashMap<>(program.externs);
    externs.put("native-names.js", nativeNames.externsFor(program.libraries, version));
    Set<String> rewritable = extra.rewritableScripts(program);
    Function<CompilerOptions, PassConfig> passes =
        extra.enabled ? options -> new JavaPasses(options, rewritable) : DefaultPassConfig::new;

    List<String> inputs = new ArrayList<>(externs.values());
    program.scripts.forEach(script -> inputs.add(script.path + script.code));
    inputs.add(version + " " + mode + " " + defines.overrides);
    inputs.add(extra.enabled + " " + rewritable);
    Path archive =
        cache.archive(
            Hash.of(inputs), () -> compile(program, externs, options(defines, mode), passes));
    Map<String, byte[]> result = FileTrees.read(archive, path -> true);
    return new OptimizedBundle(
        FileTrees.text(result.get("code")), FileTrees.text(result.get("map")), program);
  }

  private static CompilerOptions options(Defines defines, Mode mode) {
    CompilerOptions options = options(CompilationLevel.ADVANCED_OPTIMIZATIONS);
    CompilationLevel.ADVANCED_OPTIMIZATIONS.setTypeBasedOptimizationOptions(options);
    // QUIET turns this group off, and with it the types that the optimisations above need.
    options.setWarningLevel(DiagnosticGroups.CHECK_TYPES, CheckLevel.WARNING);
    options.setCodingConvention(new ClosureCodingConvention());
    options.setRemoveJ2clAsserts(true);
    options.setNumParallelThreads(Runtime.getRuntime().availableProcessors());
    options.setPrettyPrint(mode == Mode.READABLE);
    options.setGeneratePseudoNames(mode == Mode.READABLE);
    options.setAmbiguateProperties(mode != Mode.READABLE);
    options.setSourceMapOutputPath("map");
    options.setResolveSourceMapAnnotations(false);
    options.setDefineToBooleanLiteral("goog.DEBUG", false);
    defines.overrides.forEach(options::setDefineToStringLiteral);
    return options;
  }

  private byte[] compile(
      Program program,
      Map<String, String> ownExterns,
      CompilerOptions options,
      Function<CompilerOptions, PassConfig> passes) {
    List<SourceFile> externs = new ArrayList<>();
    browserExterns
        .get()
        .files
        .forEach((path, code) -> externs.add(SourceFile.fromCode(path, code)));
    ownExterns.forEach((path, code) -> externs.add(SourceFile.fromCode(path, code)));
    List<SourceFile> scripts =
        program.scripts.stream()
            .map(script -> SourceFile.fromCode(script.path, script.code))
            .toList();

    Compiler compiler = run(externs, scripts, options, passes.apply(options));
    String opening = "(function(){'use strict';";
    String code = opening + compiler.toSource().stripTrailing() + "}).call(this);\n";
    StringBuilder map = new StringBuilder();
    try {
      compiler.getSourceMap().setWrapperPrefix(opening);
      compiler.getSourceMap().appendTo(map, "app.js");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return FileTrees.zip(
        Map.of("code", code.getBytes(UTF_8), "map", map.toString().getBytes(UTF_8)));
  }

  /** Shortens a script that stands alone, leaving its global and property names as they are. */
  static String minify(String script) {
    CompilerOptions options = options(CompilationLevel.SIMPLE_OPTIMIZATIONS);
    List<SourceFile> scripts = List.of(SourceFile.fromCode("script.js", script));
    return run(List.of(), scripts, options, new DefaultPassConfig(options)).toSource();
  }

  private static CompilerOptions options(CompilationLevel level) {
    CompilerOptions options = new CompilerOptions();
    level.setOptionsForCompilationLevel(options);
    level.setWrappedOutputOptimizations(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    // A global that Closure does not know is a newer browser API, or another script's.
    options.setWarningLevel(DiagnosticGroups.UNDEFINED_VARIABLES, CheckLevel.OFF);
    options.setLanguageIn(CompilerOptions.LanguageMode.ECMASCRIPT_NEXT);
    options.setLanguageOut(CompilerOptions.LanguageMode.ECMASCRIPT_2021);
    options.setRewritePolyfills(false);
    options.setEmitUseStrict(false);
    options.setTrustedStrings(true);
    options.setLineLengthThreshold(Integer.MAX_VALUE);
    return options;
  }

  private static Compiler run(
      List<SourceFile> externs,
      List<SourceFile> scripts,
      CompilerOptions options,
      PassConfig passes) {
    Compiler.setLoggingLevel(java.util.logging.Level.OFF);
    Compiler compiler = new Compiler(new SortingErrorManager(Set.of()));
    compiler.setPassConfig(passes);
    if (!compiler.compile(externs, scripts, options).success) {
      throw new BuildException(
          compiler.getErrors().stream()
              .map(JSError::toString)
              .collect(Collectors.joining("\n", "Cannot optimise the bundle:\n", "")));
    }
    return compiler;
  }
}
