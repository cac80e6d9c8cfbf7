package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.regex.Pattern;

/**
 * Runs a class initialiser of the framework at start-up if all it does is make constants, which
 * spares each use of the class a call that checks for it. An app's initialisers stay lazy, since
 * they may read what the app sets up first.
 */
final class EagerConstants {
  private static final Pattern INITIALISER =
      Pattern.compile("module\\$exports\\$(vertebra|elemental2)\\$.*\\$0clinit");

  private EagerConstants() {}

  // An initialiser that calls another is not pure until that one has gone, so they move in order.
  static void hoist(Ast ast) {
    Node beforeEntryPoint = ast.root.getLastChild().getPrevious();
    ast.names.forEach(
        (name, uses) -> {
          for (Node use : uses) {
            // It is declared as "var name = function" or as "function name".
            Node function = use.hasChildren() ? use.getFirstChild() : use.getParent();
            if (function.isFunction() && INITIALISER.matcher(name).matches()) {
              hoist(ast, NodeUtil.getFunctionBody(function), beforeEntryPoint);
            }
          }
        });
  }

  /** The first statement is the one by which the initialiser empties itself. */
  private static void hoist(Ast ast, Node body, Node script) {
    for (Node each = body.getSecondChild(); each != null; each = each.getNext()) {
      Node assignment = each.isExprResult() ? each.getFirstChild() : each;
      if (!assignment.isAssign()
          || !assignment.getFirstChild().isName()
          || !isPure(assignment.getLastChild())) {
        return;
      }
    }
    while (body.getSecondChild() != null) {
      script.addChildToBack(body.getSecondChild().detach());
      ast.compiler.reportChangeToChangeScope(script);
      ast.compiler.reportChangeToChangeScope(body.getParent());
    }
  }

  private static boolean isPure(Node value) {
    if (value.isName()) {
      // A name with neither of these is a local variable of the initialiser.
      return value.getString().startsWith("module$") || value.getString().equals("goog$global");
    }
    boolean pure =
        NodeUtil.isCallOrNew(value)
            ? value.isNoSideEffectsCall()
            : value.isGetProp() || value.isNull() || value.isStringLit() || value.isNumber();
    for (Node child = value.getFirstChild(); pure && child != null; child = child.getNext()) {
      pure = isPure(child);
    }
    return pure;
  }
}
