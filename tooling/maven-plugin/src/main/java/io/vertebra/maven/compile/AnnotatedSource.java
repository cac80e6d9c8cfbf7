package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.dom.AST;
import org.eclipse.jdt.core.dom.ASTNode;
import org.eclipse.jdt.core.dom.ASTParser;
import org.eclipse.jdt.core.dom.ASTVisitor;
import org.eclipse.jdt.core.dom.Annotation;
import org.eclipse.jdt.core.dom.BodyDeclaration;
import org.eclipse.jdt.core.dom.BooleanLiteral;
import org.eclipse.jdt.core.dom.Expression;
import org.eclipse.jdt.core.dom.MemberValuePair;
import org.eclipse.jdt.core.dom.NodeFinder;
import org.eclipse.jdt.core.dom.NormalAnnotation;
import org.eclipse.jdt.core.dom.StringLiteral;

/** The syntax tree of a Java file, and the values of the JsInterop annotations in it. */
final class AnnotatedSource {
  private final String path;
  private final String java;
  private final List<Path> classPath;

  /** The tree again, with its constants resolved. That is slow, and seldom needed. */
  private ASTNode resolved;

  AnnotatedSource(String path, String java, List<Path> classPath) {
    this.path = path;
    this.java = java;
    this.classPath = classPath;
  }

  void forEachNode(Consumer<ASTNode> action) {
    parse(false)
        .accept(
            new ASTVisitor() {
              @Override
              public void preVisit(ASTNode node) {
                action.accept(node);
              }
            });
  }

  /** The first of these JsInterop annotations that a declaration has. */
  static Optional<Annotation> find(BodyDeclaration declaration, String... simpleNames) {
    for (Object modifier : declaration.modifiers()) {
      if (modifier instanceof Annotation annotation) {
        String name = annotation.getTypeName().getFullyQualifiedName();
        if (List.of(simpleNames).contains(name.replace("jsinterop.annotations.", ""))) {
          return Optional.of(annotation);
        }
      }
    }
    return Optional.empty();
  }

  /** What an annotation gives to one of its elements, if it does not leave the default. */
  Optional<Object> value(Optional<Annotation> annotation, String element) {
    if (annotation.orElse(null) instanceof NormalAnnotation normal) {
      for (Object each : normal.values()) {
        if (each instanceof MemberValuePair pair
            && pair.getName().getIdentifier().equals(element)) {
          return Optional.of(evaluate(pair.getValue()));
        }
      }
    }
    return Optional.empty();
  }

  private Object evaluate(Expression constant) {
    if (constant instanceof StringLiteral text) {
      return text.getLiteralValue();
    }
    if (constant instanceof BooleanLiteral flag) {
      return flag.booleanValue();
    }
    if (constant.toString().equals("JsPackage.GLOBAL")) {
      return "<global>";
    }
    if (resolved == null) {
      resolved = parse(true);
    }
    ASTNode twin = NodeFinder.perform(resolved, constant.getStartPosition(), constant.getLength());
    Object value = ((Expression) twin).resolveConstantExpressionValue();
    if (value == null) {
      throw new BuildException(
          "%s: cannot work out the JsInterop name %s, so the optimiser would rename it. Write it as a literal."
              .formatted(path, constant));
    }
    return value;
  }

  @SuppressWarnings("deprecation") // J2CL reads the trees of this level.
  static ASTParser parserOfJava11() {
    ASTParser parser = ASTParser.newParser(AST.JLS11);
    parser.setCompilerOptions(
        Map.of(
            JavaCore.COMPILER_SOURCE, "11",
            JavaCore.COMPILER_COMPLIANCE, "11",
            JavaCore.COMPILER_CODEGEN_TARGET_PLATFORM, "11",
            // Or the errors that do not matter in a lowered file could crowd out one that does.
            JavaCore.COMPILER_PB_MAX_PER_UNIT, "1000000"));
    return parser;
  }

  private ASTNode parse(boolean resolve) {
    ASTParser parser = parserOfJava11();
    parser.setSource(java.toCharArray());
    if (resolve) {
      parser.setResolveBindings(true);
      parser.setUnitName(path);
      parser.setEnvironment(
          classPath.stream().map(Path::toString).toArray(String[]::new), null, null, false);
    }
    return parser.createAST(null);
  }
}
