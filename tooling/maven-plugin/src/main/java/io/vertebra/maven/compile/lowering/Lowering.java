package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import io.vertebra.maven.support.Javac;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/**
 * Finds the files that need more than Java 11, and lowers them. The others are only parsed.
 *
 * <pre>{@code
 * Lowering.Result result = Lowering.of(Map.of("app/Point.java", code), classPath);
 * if (result.errors().isEmpty() && result.files().containsKey("app/Point.java")) { ... }
 * }</pre>
 */
public final class Lowering {
  /**
   * Its class may have lost, to GwtIncompatible, a method that the browser's JRE does not ask for.
   */
  private static final String LEFT_TO_J2CL = "compiler.err.does.not.override.abstract";

  private static final int JDK = Runtime.version().feature();
  private static final Pattern JAVA_21 =
      Pattern.compile(
          "\\b(instanceof|case)\\s+[\\w.]+\\s*(<[^()]*>\\s*)?\\(|\\bcase\\s+null\\b"
              + "|\\bcase\\s+(final\\s+)?[\\w.]+(<[^()]*>|\\[])*\\s+\\w");

  /** What is wrong on a line of a file. */
  public record Mistake(String path, int line, String message) {}

  /** The lowered files by path, or else the errors. */
  public record Result(Map<String, Lowered> files, List<Mistake> errors) {}

  private static final class Source extends SimpleJavaFileObject {
    final String path;
    final String code;

    Source(String path, String code) {
      super(Path.of("/", path).toUri(), Kind.SOURCE);
      this.path = path;
      this.code = code;
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
      return code;
    }
  }

  /** By address, since javac wraps each file that it is given. */
  private final Map<URI, Source> sources = new HashMap<>();

  private Lowering() {}

  /**
   * Lowers some files, given by path.
   *
   * @param classPath has every other type that they use, with its records and sealed types as such
   */
  public static Result of(Map<String, String> files, List<Path> classPath) {
    Lowering lowering = new Lowering();
    List<Source> all = new ArrayList<>();
    files.forEach((path, code) -> all.add(new Source(path, code)));
    all.forEach(source -> lowering.sources.put(source.toUri(), source));
    try {
      all.retainAll(all.isEmpty() ? Set.of() : lowering.newerThan11(all));
      return all.isEmpty() ? new Result(Map.of(), List.of()) : lowering.lower(all, classPath);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Set<Source> newerThan11(List<Source> files) throws IOException {
    Set<Source> newer = new HashSet<>();
    try (Javac javac = new Javac(List.of(), List.of())) {
      List<String> options = List.of("-proc:none", "-source", "11", "-Xmaxerrs", "1000000");
      for (CompilationUnitTree unit : javac.taskFor(files, options).parse()) {
        if (Relaxations.areUsedIn(unit)) {
          newer.add(sourceOf(unit.getSourceFile()));
        }
      }
      javac.problems().forEach(problem -> newer.add(sourceOf(problem.getSource())));
    }
    return newer;
  }

  private Result lower(List<Source> files, List<Path> classPath) throws IOException {
    try (Javac javac = new Javac(List.of(), classPath)) {
      JavacTask task = javac.taskFor(files, List.of("-proc:none", "-XDshould-stop.ifError=FLOW"));
      Iterable<? extends CompilationUnitTree> units = task.parse();
      if (javac.problems().isEmpty()) {
        task.analyze();
      }
      List<Mistake> errors = errorsOf(javac);
      Map<String, Lowered> lowered = new HashMap<>();
      for (CompilationUnitTree unit : errors.isEmpty() ? units : List.<CompilationUnitTree>of()) {
        Source source = sourceOf(unit.getSourceFile());
        Draft draft = new Draft(source.code, unit, Trees.instance(task).getSourcePositions());
        try {
          new Rewriter(draft, new Semantics(task)).scan(unit, null);
          lowered.put(source.path, draft.finish());
        } catch (Refusal refusal) {
          int line = (int) unit.getLineMap().getLineNumber(refusal.offset);
          errors.add(new Mistake(source.path, line, refusal.getMessage()));
        }
      }
      return new Result(lowered, errors);
    }
  }

  private List<Mistake> errorsOf(Javac javac) {
    List<Mistake> errors = new ArrayList<>();
    Set<Source> tooNew = new HashSet<>();
    for (Diagnostic<? extends JavaFileObject> problem : javac.problems()) {
      Source source = sourceOf(problem.getSource());
      int line = (int) problem.getLineNumber();
      if (problem.getCode().equals(LEFT_TO_J2CL) || tooNew.contains(source)) {
        continue;
      }
      String message = problem.getMessage(Locale.ROOT);
      if (source != null && needsNewerJdk(source, line)) {
        // What follows in the file would be the parser's confusion.
        tooNew.add(source);
        message =
            "This pattern is Java 21, and Maven runs on JDK %d. Set JAVA_HOME to a JDK 21 or newer."
                .formatted(JDK);
      }
      errors.add(new Mistake(source == null ? "" : source.path, line, message));
    }
    return errors;
  }

  private static boolean needsNewerJdk(Source source, int line) {
    return JDK < 21
        && Literals.blankedWithComments(source.code)
            .lines()
            .skip(Math.max(0, line - 1))
            .limit(1)
            .anyMatch(JAVA_21.asPredicate());
  }

  /** Null for a problem that is in no source, such as an unreadable class file. */
  private Source sourceOf(JavaFileObject file) {
    return file == null ? null : sources.get(file.toUri());
  }
}
