package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.List;

/**
 * Removes the second name that the inliner gives to an argument: {@code var self = a; self.b = 1}
 * becomes {@code a.b = 1}. Closure leaves these wherever a loop or a block is near.
 */
final class InlinerAliases {
  private InlinerAliases() {}

  static void remove(Ast ast) {
    ast.names.forEach(
        (name, uses) -> {
          List<Node> writes = name.contains("$jscomp$inline_") ? writesAmong(uses) : List.of();
          if (writes.size() == 1) {
            remove(ast, writes.get(0), uses);
          }
        });
  }

  private static void remove(Ast ast, Node write, List<Node> uses) {
    Node statement = NodeUtil.getEnclosingStatement(write);
    Node original = valueOf(write, statement);
    if (original == null || !original.isName() || !isSettled(ast, original)) {
      return;
    }
    List<Node> reads = uses.stream().filter(use -> use != write && !isBare(use)).toList();
    if (reads.stream().allMatch(read -> follows(read, statement))) {
      for (Node read : reads) {
        Node copy = original.cloneNode();
        ast.replace(read, copy);
        ast.names.get(original.getString()).add(copy);
      }
      // What is left of the alias is unused, and Closure removes it.
      uses.removeAll(reads);
    }
  }

  /** The value, if {@code statement} is just {@code var a = b} or {@code a = b}; else null. */
  private static Node valueOf(Node write, Node statement) {
    Node parent = write.getParent();
    if (parent == statement && NodeUtil.isNameDeclaration(statement)) {
      return write.getFirstChild();
    }
    return parent.isAssign() && parent.getParent() == statement && statement.isExprResult()
        ? write.getNext()
        : null;
  }

  /** Whether {@code use} is of a local variable, which has got its only value by then. */
  private static boolean isSettled(Ast ast, Node use) {
    List<Node> uses = ast.names.get(use.getString());
    List<Node> writes = writesAmong(uses);
    if (writes.size() != 1) {
      return false;
    }
    Node write = writes.get(0);
    Node function = NodeUtil.getEnclosingFunction(write);
    boolean local =
        NodeUtil.isNameDeclaration(write.getParent())
            || uses.stream()
                .anyMatch(each -> isBare(each) && NodeUtil.getEnclosingFunction(each) == function);
    return write.getParent().isParamList()
        || (local && follows(use, NodeUtil.getEnclosingStatement(write)));
  }

  /** Whether {@code node} is in a later statement of the same block, and not in a closure there. */
  private static boolean follows(Node node, Node statement) {
    Node top = node;
    while (top != null && top.getParent() != statement.getParent() && !top.isFunction()) {
      top = top.getParent();
    }
    Node each = statement.getNext();
    while (each != null && each != top) {
      each = each.getNext();
    }
    return each != null && !each.isFunction();
  }

  private static List<Node> writesAmong(List<Node> uses) {
    return uses.stream().filter(use -> NodeUtil.isLValue(use) && !isBare(use)).toList();
  }

  /** Whether this is the {@code a} of a statement {@code var a;}. */
  private static boolean isBare(Node use) {
    return use.getParent().isVar() && !use.hasChildren() && NodeUtil.isStatement(use.getParent());
  }
}
