package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.List;

/**
 * Uses a lambda's function in place of the object that J2CL wraps it in, once that object has no
 * methods left: when lambdas alone implement an interface, Closure has made every call direct.
 */
final class BareLambdas {
  private BareLambdas() {}

  static void unwrap(Ast ast) {
    ast.classes.forEach(
        (name, type) -> {
          Node store = name.contains("$LambdaAdaptor") ? onlyStore(type) : null;
          List<Node> uses = ast.usesOf(type);
          if (store == null || uses.isEmpty() || !uses.stream().allMatch(BareLambdas::isWrapping)) {
            return;
          }
          List<Node> reads =
              ast.properties.get(store.getString()).stream().filter(use -> use != store).toList();
          if (reads.stream().allMatch(read -> read.isGetProp() && !NodeUtil.isLValue(read))) {
            uses.forEach(use -> ast.replace(use.getParent(), use.getNext().detach()));
            reads.forEach(read -> replaceWithReceiver(ast, read));
          }
        });
  }

  /**
   * The {@code this.fn} of a class that is just {@code constructor(fn) {super(); this.fn = fn}}.
   */
  private static Node onlyStore(Node type) {
    Node members = type.getLastChild();
    Node constructor = NodeUtil.getEs6ClassConstructorMemberFunctionDef(type);
    if (constructor == null || !members.hasOneChild()) {
      return null;
    }
    Node body = NodeUtil.getFunctionBody(constructor.getFirstChild());
    Node assignment = body.hasTwoChildren() ? body.getLastChild().getFirstChild() : null;
    return assignment != null
            && assignment.isAssign()
            && assignment.getFirstChild().isGetProp()
            && assignment.getLastChild().isName()
        ? assignment.getFirstChild()
        : null;
  }

  private static boolean isWrapping(Node use) {
    return use.getParent().isNew() && Ast.isFirst(use) && use.getParent().hasTwoChildren();
  }

  private static void replaceWithReceiver(Ast ast, Node read) {
    if (read.getParent().isCall() && Ast.isFirst(read)) {
      read.getParent().putBooleanProp(Node.FREE_CALL, true);
    }
    ast.replace(read, read.removeFirstChild());
  }
}
