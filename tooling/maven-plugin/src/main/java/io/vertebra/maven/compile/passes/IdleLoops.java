package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;

/**
 * Removes the loops that are left when other passes have taken out a feature: one that never runs,
 * and one of the framework's that walks a linked list and does nothing. Closure keeps both, and
 * with them every call that leads there.
 */
final class IdleLoops {
  private IdleLoops() {}

  static void remove(Ast ast) {
    for (Node loop : ast.loops) {
      Node condition = loop.getSecondChild();
      boolean neverRuns =
          condition.isFalse() || (condition.isNumber() && condition.getDouble() == 0);
      if (neverRuns && !NodeUtil.has(loop, Node::isVar, any -> true)) {
        replace(ast, loop, IR.block());
      } else if (Ast.isFramework(loop) && isIdleWalk(loop)) {
        Node end = IR.assign(condition.cloneNode(), IR.nullNode());
        replace(ast, loop, IR.block(IR.exprResult(end)));
      }
    }
  }

  /** {@code for (...; a; a = a.b);} */
  private static boolean isIdleWalk(Node loop) {
    Node cursor = loop.getSecondChild();
    Node step = cursor.getNext();
    return !loop.getLastChild().hasChildren()
        && cursor.isName()
        && step.isAssign()
        && step.getFirstChild().matchesName(cursor)
        && step.getLastChild().isGetProp()
        && step.getLastChild().getFirstChild().matchesName(cursor);
  }

  /** Keeps the loop's first clause, ahead of {@code rest}. */
  private static void replace(Ast ast, Node loop, Node rest) {
    Node start = loop.removeFirstChild();
    if (!start.isEmpty()) {
      rest.addChildToFront(NodeUtil.isNameDeclaration(start) ? start : IR.exprResult(start));
    }
    NodeUtil.markFunctionsDeleted(loop, ast.compiler);
    ast.replace(loop, rest);
  }
}
