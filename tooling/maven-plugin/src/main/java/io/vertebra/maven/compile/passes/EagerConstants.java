package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Runs a class initialiser of the framework as the bundle loads, if all it does is make constants.
 * Each use of the class is then spared a call, and Closure can remove the constants that go unused.
 *
 * <p>This is sound because nothing can tell when the stores happened. The values are {@linkplain
 * FreshValues fresh}, and the fields are the class's own, which no code touches without asking for
 * the initialiser first. The stores follow the last declaration that they need, and the initialiser
 * could have run no sooner.
 */
final class EagerConstants {
  private EagerConstants() {}

  // An initialiser that calls another has to wait until that one has gone, in a later round.
  static void hoist(Ast ast, Framework framework) {
    ast.names.values().stream()
        .flatMap(List::stream)
        .filter(name -> name.hasChildren() && framework.wrote(name) && isInitialiser(name))
        .forEach(name -> hoist(ast, name));
  }

  /** {@code var a = function() { a = () => {}; ... }}, which is how J2CL runs code once. */
  private static boolean isInitialiser(Node name) {
    Node function = name.getFirstChild();
    if (!function.isFunction() || !name.getGrandparent().isScript()) {
      return false;
    }
    Node first = NodeUtil.getFunctionBody(function).getFirstChild();
    return first != null
        && isAssignment(first)
        && first.getFirstFirstChild().matchesName(name)
        && first.getFirstChild().getLastChild().isFunction()
        && !NodeUtil.getFunctionBody(first.getFirstChild().getLastChild()).hasChildren();
  }

  private static void hoist(Ast ast, Node name) {
    Node function = name.getFirstChild();
    List<Node> stores = new ArrayList<>();
    FreshValues values = new FreshValues(ast, name);
    for (Node each = function.getLastChild().getSecondChild();
        each != null;
        each = each.getNext()) {
      if (!isAssignment(each) || !values.isStoreOfOne(each.getFirstChild())) {
        return;
      }
      stores.add(each);
    }
    if (stores.isEmpty()) {
      return;
    }
    Node place = lastOf(ast, name.getParent(), values.declarationsNeeded);
    for (Node store : stores) {
      store.detach().insertAfter(place);
      place = store;
    }
    ast.compiler.reportChangeToChangeScope(function);
    ast.compiler.reportChangeToEnclosingScope(place);
  }

  private static boolean isAssignment(Node statement) {
    return statement.isExprResult() && statement.getFirstChild().isAssign();
  }

  private static Node lastOf(Ast ast, Node statement, Set<Node> others) {
    Node last = statement;
    for (Node script = ast.root.getFirstChild(); script != null; script = script.getNext()) {
      for (Node each = script.getFirstChild(); each != null; each = each.getNext()) {
        if (each == statement || others.contains(each)) {
          last = each;
        }
      }
    }
    return last;
  }
}
