package io.vertebra.maven.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The JDK's compiler, for what needs a project as the JVM sees it, with all its annotations.
 *
 * <pre>{@code
 * try (Javac javac = new Javac(sourceRoots, jars)) {
 *   Elements elements = javac.task(files, List.of("-proc:none")).getElements();
 * }
 * }</pre>
 */
public final class Javac implements AutoCloseable {
  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
  private final StandardJavaFileManager files;
  private final List<String> paths;

  /** Looks for a type in the sources first, and then on the class path. */
  public Javac(List<Path> sourceRoots, List<Path> classPath) {
    if (compiler == null) {
      throw new BuildException(
          "Maven runs on a JRE, which has no compiler. Set JAVA_HOME to a JDK.");
    }
    files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8);
    paths =
        List.of("-sourcepath", join(sourceRoots), "-classpath", join(classPath), "-Xprefer:source");
  }

  private static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  /** Prepares to compile some files, of which there must be at least one. */
  public JavacTask task(Collection<Path> sources, List<String> options) {
    return taskFor(files.getJavaFileObjectsFromPaths(sources), options);
  }

  /** The same, for files that need not be on a disk. */
  public JavacTask taskFor(Iterable<? extends JavaFileObject> sources, List<String> options) {
    List<String> all = new ArrayList<>(paths);
    all.addAll(options);
    return (JavacTask)
        compiler.getTask(Writer.nullWriter(), files, diagnostics, all, null, sources);
  }

  /** The errors so far, each with its file and line. */
  public List<String> errors() {
    return problems().stream().map(Object::toString).toList();
  }

  /** The same errors, as javac gives them. */
  public List<Diagnostic<? extends JavaFileObject>> problems() {
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .toList();
  }

  @Override
  public void close() {
    try {
      files.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
