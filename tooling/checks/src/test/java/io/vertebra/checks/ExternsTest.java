package io.vertebra.checks;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.SortingErrorManager;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import io.vertebra.maven.support.FileTrees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.Test;

/**
 * The standard J2CL plugin derives no externs, and its Closure silently renames a native member
 * that it does not know. So each that the framework uses must be in that Closure's externs, or in a
 * {@code *.externs.js} of the framework.
 */
public class ExternsTest {
  private static final Path FRAMEWORK = Path.of("../../framework/src/main/java");
  private static final Path STOCK_EXTERNS = Path.of("target/stock-closure/externs.zip");
  private static final NativeUses USES = new NativeUses("vertebra");

  @Test
  public void theStandardPluginKnowsEveryNativeNameThatTheFrameworkUses() {
    assertTrue(USES.properties.containsAll(Set.of("querySelector", "textContent", "endTime")));
    assertTrue(USES.globals.containsAll(Set.of("WebSocket", "crypto")));

    assertEquals(List.of(), unknownNames(read(FRAMEWORK, ".externs.js")));
  }

  @Test
  public void withoutTheFrameworksExternsANameWouldBeLost() {
    assertTrue(unknownNames(List.of()).contains("moveBefore"));
  }

  private static List<SourceFile> read(Path tree, String ending) {
    List<SourceFile> externs = new ArrayList<>();
    FileTrees.read(tree, path -> path.endsWith(ending))
        .forEach((path, code) -> externs.add(SourceFile.fromCode(path, FileTrees.text(code))));
    return externs;
  }

  /** Optimises a script that has every name, and returns those that were renamed or refused. */
  private static List<String> unknownNames(List<SourceFile> ownExterns) {
    List<SourceFile> externs = read(STOCK_EXTERNS, ".js");
    externs.addAll(ownExterns);
    String script =
        USES.properties.stream()
                .map(name -> "alert(window['a']." + name + ");\n")
                .collect(joining())
            + USES.globals.stream().map(name -> "alert(" + name + ");\n").collect(joining());

    CompilerOptions options = new CompilerOptions();
    CompilationLevel.ADVANCED_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setWarningLevel(DiagnosticGroups.UNDEFINED_VARIABLES, CheckLevel.ERROR);
    Compiler compiler = new Compiler(new SortingErrorManager(Set.of()));
    if (!compiler.compile(externs, List.of(SourceFile.fromCode("uses.js", script)), options)
        .success) {
      return compiler.getErrors().stream().map(JSError::toString).toList();
    }
    Set<String> lost = new TreeSet<>(USES.properties);
    String output = compiler.toSource();
    lost.removeIf(name -> output.contains("." + name + ")"));
    return List.copyOf(lost);
  }
}
