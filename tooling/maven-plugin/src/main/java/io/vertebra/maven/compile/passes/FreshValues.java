package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Recognises a value that is made from literals alone, by code without a branch or a loop. That
 * code can reach no object but those it makes, so it neither depends on the rest of the program nor
 * affects it.
 */
final class FreshValues {
  /** The top-level statements that declare what the recognised code uses. */
  final Set<Node> declarationsNeeded = new HashSet<>();

  private final Ast ast;
  private final Node initialiser;
  private final Set<Node> running = new HashSet<>();

  /** For the values that one class initialiser makes, given the name in its declaration. */
  FreshValues(Ast ast, Node initialiser) {
    this.ast = ast;
    this.initialiser = initialiser;
  }

  /** Whether an assignment gives a fresh value to a static field of the initialiser's class. */
  boolean isStoreOfOne(Node assignment) {
    Node target = assignment.getFirstChild();
    Node declaration = target.isName() ? declarationOf(target) : null;
    // J2CL writes one script for each class.
    return declaration != null
        && initialiser.getSourceFileName().equals(declaration.getSourceFileName())
        && need(declaration)
        && isFresh(assignment.getLastChild(), null);
  }

  /**
   * Anything that is not listed here is refused.
   *
   * @param function the one that {@code node} is a part of, whose variables it may use
   */
  private boolean isFresh(Node node, Node function) {
    return switch (node.getToken()) {
      // Making a function does not run it, and a call has to name its target.
      case NULL, TRUE, FALSE, NUMBER, STRINGLIT, EMPTY, FUNCTION -> true;
      case THIS -> function != null && NodeUtil.isEs6Constructor(function);
      case NAME -> isLocal(node, function) && areFresh(node.getFirstChild(), function);
      case GETPROP ->
          node.getParent().isAssign()
              && Ast.isFirst(node)
              && ast.isPlainStorage(node.getString())
              && isFresh(node.getFirstChild(), function);
      case CALL, NEW ->
          isEmptyMap(node)
              || (runsFresh(node.getFirstChild()) && areFresh(node.getSecondChild(), function));
      case BLOCK, EXPR_RESULT, RETURN, VAR, LET, CONST, PARAM_LIST, ASSIGN, COMMA, VOID, ARRAYLIT ->
          areFresh(node.getFirstChild(), function);
      default -> false;
    };
  }

  private boolean areFresh(Node first, Node function) {
    for (Node each = first; each != null; each = each.getNext()) {
      if (!isFresh(each, function)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a function or class, given fresh arguments, does nothing but make a fresh value. */
  private boolean runsFresh(Node callee) {
    if (callee.matchesName(initialiser)) {
      // It has emptied itself by now.
      return true;
    }
    if (callee.isSuper()) {
      return runsFresh(NodeUtil.getEnclosingClass(callee).getSecondChild());
    }
    Node declaration = callee.isName() ? declarationOf(callee) : null;
    if (declaration == null || isReassigned(declaration) || !need(declaration)) {
      return false;
    }
    Node value = declaration.hasChildren() ? declaration.getFirstChild() : declaration.getParent();
    if (!value.isClass()) {
      return value.isFunction() && hasFreshBody(value);
    }
    Node constructor = NodeUtil.getEs6ClassConstructorMemberFunctionDef(value);
    Node extended = value.getSecondChild();
    return !NodeUtil.has(value.getLastChild(), FreshValues::isField, any -> true)
        && (constructor == null
            ? extended.isEmpty() || runsFresh(extended)
            : hasFreshBody(constructor.getFirstChild()));
  }

  private boolean hasFreshBody(Node function) {
    if (!running.add(function)) {
      return false;
    }
    boolean fresh = areFresh(function.getSecondChild(), function);
    running.remove(function);
    return fresh;
  }

  private static boolean isEmptyMap(Node creation) {
    return creation.isNew()
        && creation.hasOneChild()
        && creation.getFirstChild().matchesName("Map");
  }

  private static boolean isField(Node member) {
    return member.isMemberFieldDef() || member.isComputedFieldDef();
  }

  private boolean isLocal(Node name, Node function) {
    Node declaration = declarationOf(name);
    return function != null
        && declaration != null
        && NodeUtil.getEnclosingFunction(declaration) == function;
  }

  /** Notes a declaration, or returns false if it is not at the top level. */
  private boolean need(Node declaration) {
    Node statement = declaration.getParent();
    declarationsNeeded.add(statement);
    return statement.getParent().isScript();
  }

  private boolean isReassigned(Node declaration) {
    return usesOf(declaration).stream()
        .anyMatch(use -> use != declaration && NodeUtil.isLValue(use));
  }

  /** Null for a global of the browser's. */
  private Node declarationOf(Node name) {
    return usesOf(name).stream().filter(FreshValues::isDeclaration).findFirst().orElse(null);
  }

  private List<Node> usesOf(Node name) {
    return ast.names.get(name.getString());
  }

  private static boolean isDeclaration(Node name) {
    Node parent = name.getParent();
    return NodeUtil.isNameDeclaration(parent)
        || parent.isParamList()
        || (parent.isClass() && Ast.isFirst(name));
  }
}
