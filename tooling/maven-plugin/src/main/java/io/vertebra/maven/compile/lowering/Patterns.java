package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** Turns a pattern into a condition that assigns the pattern's variables as it goes. */
final class Patterns {
  private final Draft draft;
  private final Semantics semantics;
  private final TypeNames typeNames;
  private final Locals locals;

  Patterns(Draft draft, Semantics semantics, TypeNames typeNames, Locals locals) {
    this.draft = draft;
    this.semantics = semantics;
    this.typeNames = typeNames;
    this.locals = locals;
  }

  /** Declares a pattern's variable before any use of it is met. */
  void declare(TreePath pattern) {
    Element variable = variableOf(pattern);
    if (isNamed(variable)) {
      locals.binding(variable, pattern);
    }
  }

  void lowerInstanceOf(TreePath path) {
    InstanceOfTree test = (InstanceOfTree) path.getLeaf();
    if (test.getPattern() != null) {
      Code value = draft.read(test.getExpression());
      draft.replace(test, matches(value, new TreePath(path, test.getPattern())));
    } else if (test.getType().toString().contains("<")) {
      String type = typeNames.erased(semantics.typeOf(path, test.getType()));
      draft.replace(test.getType(), draft.write(test.getType(), "%s", type));
    }
  }

  /** The condition that a value, which is evaluated once, is not null and matches a pattern. */
  Code matches(Code value, TreePath pattern) {
    Tree tree = pattern.getLeaf();
    TypeMirror type = typeOf(pattern);
    String held = locals.temporary(pattern);
    String raw = typeNames.erased(type);
    Code condition = draft.write(tree, "(%s = %s) instanceof %s", held, value, raw);
    if (Java21.isRecordPattern(tree)) {
      var components = ((TypeElement) ((DeclaredType) type).asElement()).getRecordComponents();
      List<Tree> parts = Java21.partsOf(tree);
      for (int i = 0; i < parts.size(); i++) {
        ExecutableElement accessor = components.get(i).getAccessor();
        var signature =
            (ExecutableType) semantics.types().asMemberOf((DeclaredType) type, accessor);
        Code part = draft.write(tree, "((%s) %s).%s()", raw, held, accessor.getSimpleName());
        TreePath inner = new TreePath(pattern, parts.get(i));
        condition.add(draft.write(tree, " && %s", matches(part, signature.getReturnType(), inner)));
      }
    } else {
      condition.add(draft.write(tree, " && %s", bind(draft.write(tree, held), pattern)));
    }
    return draft.write(tree, "(%s)", condition);
  }

  /** The same for a value of a known type. A pattern that covers that type takes null too. */
  Code matches(Code value, TypeMirror type, TreePath pattern) {
    Tree tree = pattern.getLeaf();
    if (!(tree instanceof BindingPatternTree) && !Java21.isRecordPattern(tree)) {
      return draft.write(tree, "true");
    }
    return tree instanceof BindingPatternTree && semantics.isAlways(type, typeOf(pattern))
        ? bind(value, pattern)
        : matches(value, pattern);
  }

  /** An assignment in the form of a condition that is always true. */
  private Code bind(Code value, TreePath pattern) {
    Element variable = variableOf(pattern);
    if (!isNamed(variable)) {
      return draft.write(pattern.getLeaf(), "true");
    }
    String name = locals.binding(variable, pattern);
    String type = typeNames.of(variable.asType());
    return draft.write(
        pattern.getLeaf(), "((%s = (%s) %s) == %s || true)", name, type, value, name);
  }

  private TypeMirror typeOf(TreePath pattern) {
    return pattern.getLeaf() instanceof BindingPatternTree
        ? variableOf(pattern).asType()
        : semantics.typeOf(pattern);
  }

  private Element variableOf(TreePath pattern) {
    return semantics.elementOf(pattern, ((BindingPatternTree) pattern.getLeaf()).getVariable());
  }

  private static boolean isNamed(Element variable) {
    return variable.getSimpleName().length() > 0;
  }
}
