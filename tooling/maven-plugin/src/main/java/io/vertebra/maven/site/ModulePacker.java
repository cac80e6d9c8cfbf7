package io.vertebra.maven.site;

import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerOptions.LanguageMode;
import com.google.javascript.jscomp.SortingErrorManager;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import com.google.javascript.jscomp.deps.ModuleLoader.ResolutionMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes one minified module of many, which spares a page dozens of requests. */
final class ModulePacker {
  private ModulePacker() {}

  /**
   * Empty if Closure does not know some syntax, such as private fields, or an import is a URL.
   *
   * @param modules by path, in the order in which they run
   */
  static Optional<String> pack(Map<String, String> modules) {
    CompilerOptions options = new CompilerOptions();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setWrappedOutputOptimizations(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguageIn(LanguageMode.ECMASCRIPT_2021);
    options.setLanguageOut(LanguageMode.ECMASCRIPT_2021);
    options.setModuleResolutionMode(ResolutionMode.BROWSER);
    options.setRewritePolyfills(false);
    options.setClosurePass(false);
    options.setEmitUseStrict(false);
    options.setTrustedStrings(true);
    // Components read properties such as offsetWidth for the effect alone.
    options.setAssumeGettersArePure(false);
    options.setOutputCharset(StandardCharsets.UTF_8);
    // Without an export, a file that imports nothing would share its names with all the others.
    List<SourceFile> inputs =
        modules.entrySet().stream()
            .map(each -> SourceFile.fromCode(each.getKey(), each.getValue() + "\n;export {};"))
            .toList();
    Compiler compiler = new Compiler(new SortingErrorManager(Set.of()));
    try {
      return compiler.compile(List.of(), inputs, options).success
          ? Optional.of(compiler.toSource())
          : Optional.empty();
    } catch (RuntimeException crash) {
      return Optional.empty();
    }
  }
}
