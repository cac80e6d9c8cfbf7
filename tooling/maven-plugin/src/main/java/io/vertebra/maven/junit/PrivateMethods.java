package io.vertebra.maven.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/**
 * Copies of test sources in which some methods are no longer private. JUnit calls such a method by
 * reflection, which a browser does not have.
 */
final class PrivateMethods {
  private static final String PRIVATE = "private";

  private final Trees trees;
  private final Map<CompilationUnitTree, StringBuilder> copies = new HashMap<>();

  PrivateMethods(Trees trees) {
    this.trees = trees;
  }

  /** Lets its package call a method. One from a jar stays as it is, and the compiler says so. */
  void open(ExecutableElement method) {
    TreePath path = trees.getPath(method);
    if (path == null || !method.getModifiers().contains(Modifier.PRIVATE)) {
      return;
    }
    CompilationUnitTree file = path.getCompilationUnit();
    StringBuilder text = copies.computeIfAbsent(file, PrivateMethods::read);
    var modifiers = ((MethodTree) path.getLeaf()).getModifiers();
    long end = trees.getSourcePositions().getEndPosition(file, modifiers);
    int at = read(file).lastIndexOf(PRIVATE, (int) end - PRIVATE.length());
    text.replace(at, at + PRIVATE.length(), " ".repeat(PRIVATE.length()));
  }

  private static StringBuilder read(CompilationUnitTree file) {
    try {
      return new StringBuilder(file.getSourceFile().getCharContent(true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The changed files, by their path under a source root. */
  Map<String, byte[]> sources() {
    Map<String, byte[]> files = new TreeMap<>();
    copies.forEach(
        (file, text) -> {
          String folder =
              file.getPackageName() == null
                  ? ""
                  : file.getPackageName().toString().replace('.', '/') + "/";
          Path name = Path.of(file.getSourceFile().toUri()).getFileName();
          files.put(folder + name, text.toString().getBytes(UTF_8));
        });
    return files;
  }
}
