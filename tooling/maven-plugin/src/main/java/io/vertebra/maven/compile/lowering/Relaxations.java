package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/**
 * Finds the newer Java that a parser for Java 11 lets pass: a member record, which it takes for a
 * method, a local interface, a static member of an inner class, {@code case null}, and type
 * arguments after {@code instanceof}.
 */
final class Relaxations extends TreePathScanner<Void, Void> {
  private static final Set<Tree.Kind> INTERFACES =
      Set.of(Tree.Kind.INTERFACE, Tree.Kind.ANNOTATION_TYPE);
  private static final Pattern CALL = Pattern.compile("\\w\\(");

  private boolean found;

  private Relaxations() {}

  static boolean areUsedIn(CompilationUnitTree unit) {
    Relaxations scanner = new Relaxations();
    scanner.scan(unit, null);
    return scanner.found;
  }

  @Override
  public Void visitClass(ClassTree type, Void unused) {
    Tree parent = getCurrentPath().getParentPath().getLeaf();
    boolean isMember = parent instanceof ClassTree;
    if (!(parent instanceof CompilationUnitTree)) {
      boolean isInner = !isStatic(type) && !INTERFACES.contains(parent.getKind());
      found |= isInner ? type.getMembers().stream().anyMatch(Relaxations::isStatic) : !isMember;
    }
    return super.visitClass(type, null);
  }

  /** A constant does not count: any class could always have one. */
  private static boolean isStatic(Tree member) {
    if (member instanceof ClassTree type) {
      return type.getSimpleName().length() > 0
          && (type.getKind() != Tree.Kind.CLASS
              || type.getModifiers().getFlags().contains(Modifier.STATIC));
    } else if (member instanceof MethodTree method) {
      return method.getModifiers().getFlags().contains(Modifier.STATIC);
    } else if (member instanceof VariableTree field) {
      return field.getModifiers().getFlags().contains(Modifier.STATIC) && !mayBeConstant(field);
    }
    return member instanceof BlockTree block && block.isStatic();
  }

  private static boolean mayBeConstant(VariableTree field) {
    String value = Literals.blankedWithComments(String.valueOf(field.getInitializer()));
    return field.getModifiers().getFlags().contains(Modifier.FINAL)
        && (field.getType() instanceof PrimitiveTypeTree
            || field.getType().toString().endsWith("String"))
        && !CALL.matcher(value).find();
  }

  @Override
  public Void visitMethod(MethodTree method, Void unused) {
    found |= String.valueOf(method.getReturnType()).equals("record");
    return super.visitMethod(method, null);
  }

  @Override
  public Void visitCase(CaseTree group, Void unused) {
    found |= Switches.takesNull(group);
    return super.visitCase(group, null);
  }

  @Override
  public Void visitInstanceOf(InstanceOfTree test, Void unused) {
    found |=
        test.getType() instanceof ParameterizedTypeTree generic
            && generic.getTypeArguments().stream()
                .anyMatch(argument -> argument.getKind() != Tree.Kind.UNBOUNDED_WILDCARD);
    return super.visitInstanceOf(test, null);
  }
}
