package io.vertebra.maven.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import io.vertebra.maven.support.BuildException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Merges the imports and members of one Java file into another that declares the same class.
 *
 * <pre>{@code
 * class String {
 *   public boolean isBlank() { return strip().isEmpty(); }
 * }
 * }</pre>
 *
 * <p>A method takes the place of the one with the same name and parameter types, less their type
 * arguments. A nested class that both have is merged in turn. Any other member is added at the end.
 */
final class SourcePatch {
  private record Edit(int start, int end, String text) {}

  private record Parsed(String text, CompilationUnitTree unit, SourcePositions positions) {
    int start(Tree tree) {
      return (int) positions.getStartPosition(unit, tree);
    }

    int end(Tree tree) {
      return (int) positions.getEndPosition(unit, tree);
    }

    String textOf(Tree tree) {
      return text.substring(start(tree), end(tree));
    }

    ClassTree type() {
      return (ClassTree) unit.getTypeDecls().get(0);
    }
  }

  private final Parsed patch;
  private final Parsed original;
  private final List<Edit> edits = new ArrayList<>();

  private SourcePatch(String patch, String original) {
    this.patch = parse(patch);
    this.original = parse(original);
  }

  static String apply(String patch, String original) {
    return new SourcePatch(patch, original).merged();
  }

  private String merged() {
    int afterPackage = original.end(original.unit().getPackage());
    patch.unit().getImports().forEach(each -> insert(afterPackage, " " + patch.textOf(each)));
    merge(patch.type(), original.type());
    edits.sort(Comparator.comparingInt(Edit::start));
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      text.append(original.text(), copied, edit.start()).append(edit.text());
      copied = edit.end();
    }
    return text.append(original.text().substring(copied)).toString();
  }

  private void merge(ClassTree from, ClassTree into) {
    Map<String, Tree> existing = new HashMap<>();
    into.getMembers().forEach(member -> existing.put(identity(member), member));
    for (Tree member : from.getMembers()) {
      Tree old = existing.get(identity(member));
      if (old == null) {
        insert(original.end(into) - 1, "\n  " + patch.textOf(member) + "\n");
      } else if (old instanceof ClassTree nested) {
        merge((ClassTree) member, nested);
      } else {
        edits.add(new Edit(original.start(old), original.end(old), patch.textOf(member)));
      }
    }
  }

  private void insert(int position, String text) {
    edits.add(new Edit(position, position, text));
  }

  private static String identity(Tree member) {
    if (member instanceof MethodTree method) {
      return method.getName()
          + method.getParameters().stream().map(SourcePatch::erasedType).toList().toString();
    }
    return member instanceof ClassTree type ? "class " + type.getSimpleName() : member.toString();
  }

  private static String erasedType(VariableTree parameter) {
    return parameter.getType().toString().replaceFirst("<.*>", "");
  }

  private static Parsed parse(String text) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BuildException(
          "Maven runs on a JRE, which has no compiler. Set JAVA_HOME to a JDK.");
    }
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("memory:/Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    JavacTask task =
        (JavacTask) compiler.getTask(null, null, null, List.of("-proc:none"), null, List.of(file));
    try {
      return new Parsed(
          text, task.parse().iterator().next(), Trees.instance(task).getSourcePositions());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
