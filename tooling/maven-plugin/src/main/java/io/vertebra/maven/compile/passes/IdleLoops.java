package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;

/**
 * Removes the framework's loops that are left when a feature has gone: one that never runs, and one
 * that walks a linked list and does nothing. Closure keeps both, and every call that leads there.
 *
 * <p>This is sound because a walk along a plain field of the framework's runs no other code, and
 * can end only at null. It would not end on a list that is a ring, and the framework makes none.
 */
final class IdleLoops {
  private IdleLoops() {}

  static void remove(Ast ast, Framework framework) {
    for (Node loop : ast.loops) {
      if (!framework.wrote(loop)) {
        continue;
      }
      Node condition = loop.getSecondChild();
      boolean neverRuns =
          condition.isFalse() || (condition.isNumber() && condition.getDouble() == 0);
      if (neverRuns && !NodeUtil.has(loop.getLastChild(), Node::isVar, any -> true)) {
        replace(ast, loop, IR.block());
      } else if (isIdleWalk(loop) && followsField(ast, framework, loop)) {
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

  private static boolean followsField(Ast ast, Framework framework, Node walk) {
    String link = walk.getChildAtIndex(2).getLastChild().getString();
    return framework.defaultOf(link) != null && ast.isPlainStorage(link);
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
