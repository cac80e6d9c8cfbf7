package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;

/**
 * The variables that patterns need in the middle of an expression, where Java 11 cannot declare
 * one.
 *
 * <p>Each gets a name of its own, and is declared before its <em>host</em>: the statement around
 * it, or else an expression, which becomes a block.
 */
final class Locals {
  private static final String BLOCKS = "javaemul.internal.Blocks";

  /** The expressions through which a pattern's variable stays in scope. */
  private static final Set<Tree.Kind> CONDITIONS =
      EnumSet.of(
          Tree.Kind.PARENTHESIZED,
          Tree.Kind.LOGICAL_COMPLEMENT,
          Tree.Kind.CONDITIONAL_AND,
          Tree.Kind.CONDITIONAL_OR,
          Tree.Kind.CONDITIONAL_EXPRESSION);

  private record Local(String name, String type, Tree host) {}

  private record Copy(Local of, Tree host) {}

  private final Draft draft;
  private final Semantics semantics;
  private final TypeNames typeNames;
  private final Map<Element, Local> bindings = new HashMap<>();
  private final Map<Copy, String> copies = new HashMap<>();
  private final Map<Tree, Code> declarations = new HashMap<>();

  Locals(Draft draft, Semantics semantics, TypeNames typeNames) {
    this.draft = draft;
    this.semantics = semantics;
    this.typeNames = typeNames;
  }

  /** Declares a variable that can hold any object, for an expression to use. */
  String temporary(TreePath user) {
    return declare("value", "java.lang.Object", user).name();
  }

  /** Declares the variable of a pattern, and returns its new name. */
  String binding(Element variable, TreePath pattern) {
    return bindings
        .computeIfAbsent(
            variable,
            unused -> declare(variable.getSimpleName(), typeNames.of(variable.asType()), pattern))
        .name();
  }

  private Local declare(CharSequence stem, String type, TreePath user) {
    Local local = new Local(draft.freshName(stem), type, hostOf(user));
    addTo(local.host(), "%s %s; ", type, local.name());
    return local;
  }

  private void addTo(Tree host, String template, Object... parts) {
    declarations
        .computeIfAbsent(host, unused -> new Code())
        .add(draft.write(host, template, parts));
  }

  private Tree hostOf(TreePath user) {
    for (TreePath path = user; ; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      Tree parent = path.getParentPath().getLeaf();
      if (tree instanceof SwitchExpressionTree) {
        return tree;
      } else if (tree instanceof LambdaExpressionTree
          || parent instanceof ClassTree
          || callsConstructor(path)) {
        return outermostCondition(user);
      } else if (standsAlone(tree, parent)) {
        return tree;
      }
    }
  }

  private boolean callsConstructor(TreePath path) {
    return path.getLeaf() instanceof MethodInvocationTree
        && semantics.elementOf(path).getKind() == ElementKind.CONSTRUCTOR;
  }

  /** Whether a tree is a statement that another may precede. A label stays with its loop. */
  private static boolean standsAlone(Tree tree, Tree parent) {
    return tree instanceof StatementTree
        && !(tree instanceof CaseTree)
        && !(parent instanceof LabeledStatementTree || parent instanceof TryTree)
        && !(parent instanceof ForLoopTree loop && tree != loop.getStatement());
  }

  private static Tree outermostCondition(TreePath user) {
    TreePath path = user;
    while (!(path.getLeaf() instanceof InstanceOfTree)) {
      path = path.getParentPath();
    }
    while (CONDITIONS.contains(path.getParentPath().getLeaf().getKind())) {
      path = path.getParentPath();
    }
    return path.getLeaf();
  }

  /** The new name for a use of a variable, if it is a pattern's. */
  Optional<String> nameAt(TreePath use, Element variable) {
    return Optional.ofNullable(bindings.get(variable))
        .map(
            local ->
                copyHost(use, local)
                    .map(host -> copies.computeIfAbsent(new Copy(local, host), this::declareCopy))
                    .orElse(local.name()));
  }

  /**
   * A variable of a loop's condition is declared once for all turns, and a JavaScript function
   * would see its last value. So what captures it gets a copy, made in the loop's body or at the
   * lambda.
   */
  private static Optional<Tree> copyHost(TreePath use, Local local) {
    Tree loop = local.host();
    while (loop instanceof LabeledStatementTree labeled) {
      loop = labeled.getStatement();
    }
    Tree body = bodyOf(loop);
    Tree lambda = null;
    boolean isCaptured = false;
    for (Tree around : use) {
      lambda = around instanceof LambdaExpressionTree ? around : lambda;
      isCaptured |= lambda != null || around instanceof ClassTree;
      if (around == body) {
        return Optional.ofNullable(isCaptured ? body : null);
      } else if (around == loop && body != null) {
        return Optional.ofNullable(lambda);
      }
    }
    return Optional.empty();
  }

  private static Tree bodyOf(Tree tree) {
    if (tree instanceof WhileLoopTree loop) {
      return loop.getStatement();
    } else if (tree instanceof DoWhileLoopTree loop) {
      return loop.getStatement();
    }
    return tree instanceof ForLoopTree loop ? loop.getStatement() : null;
  }

  private String declareCopy(Copy copy) {
    String name = draft.freshName(copy.of().name());
    addTo(copy.host(), "%s %s = %s; ", copy.of().type(), name, copy.of().name());
    return name;
  }

  /** Writes the declarations that a tree is host to, once all else in it has been lowered. */
  void declareAt(TreePath host) {
    Tree tree = host.getLeaf();
    if (!declarations.containsKey(tree)) {
      return;
    }
    if (tree instanceof StatementTree) {
      Tree parent = host.getParentPath().getLeaf();
      boolean isInList = parent instanceof BlockTree || parent instanceof CaseTree;
      Code code = declarations.remove(tree).add(draft.read(tree));
      draft.replace(tree, isInList ? code : draft.write(tree, "{ %s }", code));
    } else {
      replaceWithBlock(host, draft.write(tree, "return %s;", draft.read(tree)));
    }
  }

  /** Replaces an expression with statements that return its value. */
  void replaceWithBlock(TreePath expression, Code statements) {
    Tree tree = expression.getLeaf();
    Code body = Optional.ofNullable(declarations.remove(tree)).orElseGet(Code::new).add(statements);
    TypeMirror type = semantics.typeOf(expression);
    // In parentheses, so that a lambda with this as its body is not taken to return nothing.
    draft.replace(
        tree,
        typeNames.canName(type, expression)
            ? draft.write(tree, "(((%s.%s) () -> { %s }).run())", BLOCKS, blockOf(type), body)
            : draft.write(tree, "(%s.run(() -> { %s }))", BLOCKS, body));
  }

  private String blockOf(TypeMirror type) {
    String name = typeNames.of(type);
    return type.getKind().isPrimitive()
        ? "Of" + Character.toUpperCase(name.charAt(0)) + name.substring(1)
        : "Of<" + name + ">";
  }
}
