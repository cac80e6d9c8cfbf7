package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.j2cl.common.OutputUtils;
import com.google.j2cl.common.Problems;
import com.google.j2cl.common.SourceUtils.FileInfo;
import com.google.j2cl.transpiler.J2clTranspilerOptions;
import com.google.j2cl.transpiler.ast.Library;
import com.google.j2cl.transpiler.ast.TypeDescriptors;
import com.google.j2cl.transpiler.backend.Backend;
import com.google.j2cl.transpiler.frontend.Frontend;
import com.google.j2cl.transpiler.frontend.common.PackageInfoCache;
import com.google.j2cl.transpiler.frontend.jdt.CompilationUnitBuilder;
import com.google.j2cl.transpiler.frontend.jdt.CompilationUnitsAndTypeBindings;
import com.google.j2cl.transpiler.frontend.jdt.JdtParser;
import com.google.j2cl.transpiler.passes.LibraryNormalizationPass;
import com.google.j2cl.transpiler.passes.NormalizationPass;
import io.vertebra.maven.compile.lowering.Lowered;
import io.vertebra.maven.support.FileTrees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.core.BindingKey;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.CompilationUnit;
import org.eclipse.jdt.core.dom.FileASTRequestor;
import org.eclipse.jdt.core.dom.IBinding;
import org.eclipse.jdt.core.dom.ITypeBinding;

/**
 * One run of J2CL. Its stages are called one by one, because its own entry point stops at any error
 * of Eclipse's compiler, and a lowered file has some that do not matter.
 */
final class J2cl {
  /** Rules that javac has checked in the user's text, and that JavaScript does not have. */
  private static final Set<Integer> BROKEN_BY_LOWERING =
      Set.of(
          IProblem.CodeCannotBeReached,
          IProblem.ShouldReturnValue,
          IProblem.ShouldReturnValueHintMissingDefault,
          IProblem.InitializerMustCompleteNormally,
          IProblem.UnhandledException,
          IProblem.UnhandledExceptionOnAutoClose,
          IProblem.UnreachableCatch,
          IProblem.OuterLocalMustBeFinal,
          IProblem.OuterLocalMustBeEffectivelyFinal,
          IProblem.UninitializedLocalVariable,
          IProblem.UninitializedLocalVariableHintMissingDefault,
          IProblem.UninitializedBlankFinalField,
          IProblem.UninitializedBlankFinalFieldHintMissingDefault,
          IProblem.FinalFieldAssignment,
          IProblem.FinalOuterLocalAssignment,
          IProblem.DuplicateBlankFinalFieldInitialization,
          IProblem.DuplicateFinalLocalInitialization,
          IProblem.UnexpectedStaticModifierForField,
          IProblem.UnexpectedStaticModifierForMethod,
          IProblem.CannotDefineStaticInitializerInLocalType,
          IProblem.NonStaticContextForEnumMemberType,
          IProblem.IllegalStaticModifierForMemberType);

  private static final Pattern PLACE = Pattern.compile("^Error:([^:]+\\.java):(\\d+):");

  private final Path work;
  private final List<String> classPath;
  private final Map<String, Lowered> lowered;
  private final Problems problems = new Problems();
  private final Set<String> errors = new LinkedHashSet<>();

  /** Prepares to work in an empty folder. The lowered files are given by path. */
  J2cl(Path work, List<Path> classPath, Map<String, Lowered> lowered) {
    this.work = work;
    this.classPath = classPath.stream().map(Path::toString).toList();
    this.lowered = lowered;
  }

  /** An error in J2CL's own form. */
  static String error(String path, int line, String message) {
    return "Error:" + path + ":" + line + ": " + message;
  }

  /**
   * Returns the scripts and source maps for some Java 11, by path.
   *
   * @throws CompileErrors with the lines of the user's text
   */
  Map<String, byte[]> transpile(Map<String, byte[]> java, Map<String, byte[]> nativeScripts) {
    try (var output = OutputUtils.initOutput(work.resolve("out"), problems)) {
      J2clTranspilerOptions options =
          J2clTranspilerOptions.newBuilder()
              .setFrontend(Frontend.JDT)
              .setBackend(Backend.CLOSURE)
              .setClasspaths(classPath)
              .setSources(stage(java))
              .setNativeSources(stage(nativeScripts))
              .setOutput(output)
              .setEmitReadableLibraryInfo(false)
              .setEmitReadableSourceMap(false)
              .setGenerateKytheIndexingMetadata(false)
              .setForbiddenAnnotations(ImmutableList.of())
              .setKotlincOptions(ImmutableList.of())
              .setWasmEntryPointStrings(ImmutableList.of())
              .build(problems);
      onFreshThread(() -> runStages(options));
    } catch (Problems.Exit expected) {
      // J2CL's way of stopping; the reasons are in problems.
    }
    problems.getErrors().forEach(error -> errors.add(onUsersLine(error)));
    if (!errors.isEmpty()) {
      throw new CompileErrors(List.copyOf(errors));
    }
    return FileTrees.read(work.resolve("out"), path -> true);
  }

  private List<FileInfo> stage(Map<String, byte[]> files) {
    Path folder = work.resolve("in");
    FileTrees.write(folder, files);
    return files.keySet().stream()
        .map(path -> FileInfo.create(folder.resolve(path).toString(), path))
        .toList();
  }

  /** J2CL keeps its state in variables of the thread. */
  private static void onFreshThread(Runnable task) {
    try {
      CompletableFuture.runAsync(task, each -> new Thread(each, "J2CL").start()).join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw e;
    }
  }

  private void runStages(J2clTranspilerOptions options) {
    PackageInfoCache.init(classPath, problems);
    CompilationUnitsAndTypeBindings parsed = parse(options.getSources());
    if (!errors.isEmpty()) {
      return;
    }
    var units = CompilationUnitBuilder.build(parsed, new JdtParser(classPath, problems));
    Library program = Library.newBuilder().setCompilationUnits(units).build();
    if (!program.isEmpty()) {
      Backend.CLOSURE.getDesugaringPassFactories().forEach(pass -> apply(pass, program));
      Backend.CLOSURE.checkRestrictions(options, program, problems);
      problems.abortIfHasErrors();
      Backend.CLOSURE.getPassFactories(options).forEach(pass -> apply(pass, program));
    }
    Backend.CLOSURE.generateOutputs(options, program, problems);
  }

  private void apply(Supplier<NormalizationPass> kind, Library program) {
    for (var unit : program.getCompilationUnits()) {
      NormalizationPass pass = kind.get();
      pass.setProblems(problems);
      if (pass instanceof LibraryNormalizationPass whole) {
        whole.execute(program);
        break;
      }
      pass.execute(unit);
    }
    problems.abortIfHasErrors();
  }

  private CompilationUnitsAndTypeBindings parse(List<FileInfo> files) {
    Map<String, String> paths = new LinkedHashMap<>();
    files.forEach(file -> paths.put(file.sourcePath(), file.originalPath()));
    Map<String, CompilationUnit> units = new LinkedHashMap<>();
    List<ITypeBinding> wellKnown = new ArrayList<>();
    ASTParser parser = AnnotatedSource.parserOfJava11();
    parser.setResolveBindings(true);
    parser.setBindingsRecovery(true);
    parser.setEnvironment(classPath.toArray(String[]::new), null, null, false);
    parser.createASTs(
        paths.keySet().toArray(String[]::new),
        Collections.nCopies(paths.size(), UTF_8.name()).toArray(String[]::new),
        TypeDescriptors.getWellKnownTypeNames().stream()
            .map(BindingKey::createTypeBindingKey)
            .toArray(String[]::new),
        new FileASTRequestor() {
          @Override
          public void acceptAST(String file, CompilationUnit unit) {
            units.put(file, unit);
            Stream.of(unit.getProblems())
                .filter(IProblem::isError)
                .forEach(problem -> report(paths.get(file), problem));
          }

          @Override
          public void acceptBinding(String key, IBinding binding) {
            if (binding instanceof ITypeBinding type) {
              wellKnown.add(type);
            }
          }
        },
        null);
    return new CompilationUnitsAndTypeBindings(units, wellKnown);
  }

  private void report(String path, IProblem problem) {
    Lowered file = lowered.get(path);
    if (file == null) {
      errors.add(error(path, problem.getSourceLineNumber(), problem.getMessage()));
    } else if (!BROKEN_BY_LOWERING.contains(problem.getID())) {
      errors.add(error(path, file.lineOfOffset(problem.getSourceStart()), problem.getMessage()));
    }
  }

  /** J2CL's own errors have a file's name without its folder. */
  private String onUsersLine(String error) {
    Matcher place = PLACE.matcher(error);
    if (place.find()) {
      for (var file : lowered.entrySet()) {
        if (("/" + file.getKey()).endsWith("/" + place.group(1))) {
          int line = file.getValue().lineOfLine(Integer.parseInt(place.group(2)));
          return error(place.group(1), line, error.substring(place.end()).strip());
        }
      }
    }
    return error;
  }
}
