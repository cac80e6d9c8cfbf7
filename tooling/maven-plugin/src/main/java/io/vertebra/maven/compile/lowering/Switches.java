package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Turns any switch into the statement that Java 11 has. An expression becomes a block in which
 * {@code yield} is {@code return}. With patterns or {@code null}, a chain of tests first finds the
 * number of the case, and the switch is on that.
 */
final class Switches {
  private static final String UNMATCHED = "throw new java.lang.MatchException(null, null);";
  private static final Pattern CLASSES_WITH_CONSTANTS =
      Pattern.compile("java\\.lang\\.(String|Integer|Character|Short|Byte)");

  private final Draft draft;
  private final Semantics semantics;
  private final TypeNames typeNames;
  private final Locals locals;
  private final Patterns patterns;

  Switches(
      Draft draft, Semantics semantics, TypeNames typeNames, Locals locals, Patterns patterns) {
    this.draft = draft;
    this.semantics = semantics;
    this.typeNames = typeNames;
    this.locals = locals;
    this.patterns = patterns;
  }

  void lowerStatement(TreePath path) {
    SwitchTree tree = (SwitchTree) path.getLeaf();
    draft.replace(tree, lower(path, tree.getExpression(), tree.getCases()));
  }

  void lowerExpression(TreePath path) {
    SwitchExpressionTree tree = (SwitchExpressionTree) path.getLeaf();
    Code statement = lower(path, tree.getExpression(), tree.getCases());
    locals.replaceWithBlock(path, draft.write(tree, "%s %s", statement, UNMATCHED));
  }

  void lowerYield(YieldTree tree) {
    draft.replace(tree, draft.write(tree, "return %s;", draft.read(tree.getValue())));
  }

  /**
   * Ends a lambda that returns a value with a throw, which is never reached. Otherwise the break
   * after each rule of a switch in it could make it seem to end without one.
   */
  void closeLambda(TreePath path) {
    Tree body = ((LambdaExpressionTree) path.getLeaf()).getBody();
    int end = draft.end(body);
    if (body instanceof StatementTree
        && draft.find("\\bswitch\\b", draft.start(body), end).isPresent()
        && returnsValue(semantics.typeOf(path))) {
      draft.replace(end - 1, end, new Code().write(end - 1, "throw null; }"));
    }
  }

  private boolean returnsValue(TypeMirror function) {
    var type = (TypeElement) semantics.types().asElement(function);
    return ElementFilter.methodsIn(semantics.elements().getAllMembers(type)).stream()
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .noneMatch(method -> method.getReturnType().getKind() == TypeKind.VOID);
  }

  private Code lower(TreePath path, ExpressionTree selector, List<? extends CaseTree> cases) {
    TypeMirror type = semantics.typeOf(path, selector);
    boolean isNumbered = !hasConstants(type) || cases.stream().anyMatch(Switches::needsTests);
    Code body = new Code();
    if (isNumbered && cases.stream().noneMatch(Java21::isDefault)) {
      body.add(draft.write(selector, "default: %s", UNMATCHED));
    }
    for (int i = 0; i < cases.size(); i++) {
      CaseTree group = cases.get(i);
      Code labels = isNumbered ? draft.write(group, "case %s: ", i) : labelsOf(path, group);
      String other = Java21.isDefault(group) ? "default: " : "";
      body.add(draft.write(group, "\n%s%s%s", labels, other, statementsOf(path, group)));
    }
    Tree tree = path.getLeaf();
    if (!isNumbered) {
      return draft.write(tree, "switch %s { %s }", draft.read(selector), body);
    }
    String number = draft.freshName("case");
    return draft.write(
        tree,
        "{ int %s = -1; %s switch (%s) { %s } }",
        number,
        choice(path, selector, cases, number),
        number,
        body);
  }

  private boolean hasConstants(TypeMirror type) {
    Element named = semantics.types().asElement(semantics.types().erasure(type));
    return type.getKind().isPrimitive()
        || (named != null
            && (named.getKind() == ElementKind.ENUM
                || CLASSES_WITH_CONSTANTS.matcher(named.toString()).matches()));
  }

  private static boolean needsTests(CaseTree group) {
    return !Java21.patternsOf(group).isEmpty() || takesNull(group);
  }

  static boolean takesNull(CaseTree group) {
    return group.getExpressions().stream().anyMatch(e -> e.getKind() == Tree.Kind.NULL_LITERAL);
  }

  private Code labelsOf(TreePath path, CaseTree group) {
    Code labels = new Code();
    for (ExpressionTree constant : group.getExpressions()) {
      Element named = semantics.elementOf(path, constant);
      Object label = isEnumConstant(named) ? named.getSimpleName() : draft.read(constant);
      labels.add(draft.write(constant, "case %s: ", label));
    }
    return labels;
  }

  private static boolean isEnumConstant(Element named) {
    return named != null && named.getKind() == ElementKind.ENUM_CONSTANT;
  }

  private Code statementsOf(TreePath path, CaseTree group) {
    Tree rule = group.getBody();
    if (group.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      List<? extends StatementTree> all = group.getStatements();
      return all.isEmpty()
          ? new Code()
          : draft.read(draft.start(all.get(0)), draft.end(all.get(all.size() - 1)));
    } else if (rule instanceof ExpressionTree) {
      return draft.write(rule, "return %s;", draft.read(rule));
    }
    String end = path.getLeaf() instanceof SwitchTree ? " break;" : "";
    return draft.write(rule, "{ %s }%s", draft.read(rule), end);
  }

  /** Statements that set a variable to the number of the first case that takes the value. */
  private Code choice(
      TreePath path, ExpressionTree selector, List<? extends CaseTree> cases, String number) {
    String value = locals.temporary(path);
    TypeMirror type = semantics.typeOf(path, selector);
    Code chain = draft.write(selector, "%s = %s; ", value, draft.read(selector));
    if (cases.stream().noneMatch(Switches::takesNull)) {
      chain.add(
          draft.write(
              selector, "if (%s == null) throw new java.lang.NullPointerException(); ", value));
    } else {
      int index = cases.indexOf(cases.stream().filter(Switches::takesNull).findFirst().get());
      chain.add(draft.write(selector, "if (%s == null) %s = %s; ", value, number, index));
    }
    for (int i = 0; i < cases.size(); i++) {
      CaseTree group = cases.get(i);
      Code test = testOf(new TreePath(path, group), value, type);
      if (!test.isEmpty()) {
        chain.add(draft.write(group, "\nelse if (%s) %s = %s; ", test, number, i));
      }
    }
    return chain;
  }

  private Code testOf(TreePath path, String value, TypeMirror type) {
    CaseTree group = (CaseTree) path.getLeaf();
    Code any = new Code();
    for (ExpressionTree constant : group.getExpressions()) {
      if (constant.getKind() != Tree.Kind.NULL_LITERAL) {
        or(any, group, isConstant(new TreePath(path, constant), value, type));
      }
    }
    for (Tree pattern : Java21.patternsOf(group)) {
      or(
          any,
          group,
          patterns.matches(draft.write(pattern, value), type, new TreePath(path, pattern)));
    }
    return Java21.guardOf(group)
        .map(guard -> draft.write(group, "(%s) && (%s)", any, draft.read(guard)))
        .orElse(any);
  }

  private void or(Code any, Tree origin, Code test) {
    any.add(draft.write(origin, any.isEmpty() ? "%s" : " || %s", test));
  }

  private Code isConstant(TreePath path, String value, TypeMirror type) {
    Tree constant = path.getLeaf();
    Element named = semantics.elementOf(path);
    if (isEnumConstant(named)) {
      // Through a cast, since a variable could hide the first part of the enum's name.
      String owner = typeNames.of(named.asType());
      return draft.write(constant, "%s == ((%s) null).%s", value, owner, named.getSimpleName());
    }
    return semantics.typeOf(path).getKind().isPrimitive()
        ? draft.write(
            constant, "(%s) %s == (%s)", typeNames.erased(type), value, draft.read(constant))
        : draft.write(constant, "(%s).equals(%s)", draft.read(constant), value);
  }
}
