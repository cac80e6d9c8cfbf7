package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.colors.Color;
import com.google.javascript.jscomp.colors.StandardColors;
import com.google.javascript.rhino.Node;
import java.util.List;

/**
 * Drops two guards from the framework's own code, which needs neither: the {@code | 0} that makes a
 * sum of ints overflow as Java's does, and the call that spells a missing string "null" where
 * JavaScript might say "undefined". An app's code keeps both.
 */
final class FrameworkArithmetic {
  private static final String VALUE_OF =
      "module$exports$java$lang$String$impl$m_valueOf__java_lang_Object__java_lang_String";

  private FrameworkArithmetic() {}

  static void relax(Ast ast) {
    for (Node or : ast.bitwiseOrs) {
      Node sum = or.getFirstChild();
      if (Ast.isFramework(or) && (sum.isAdd() || sum.isSub()) && isZero(or.getLastChild())) {
        ast.replace(or, sum.detach());
      }
    }
    for (String function : List.of(VALUE_OF, "String")) {
      for (Node use : ast.names.getOrDefault(function, List.of())) {
        Node call = use.getParent();
        if (call.isCall()
            && Ast.isFirst(use)
            && call.hasTwoChildren()
            && call.getParent().isAdd()
            && Ast.isFramework(call.getParent())
            && isText(use.getNext())) {
          ast.replace(call, use.getNext().detach());
        }
      }
    }
  }

  private static boolean isZero(Node value) {
    return value.isNumber() && value.getDouble() == 0;
  }

  private static boolean isText(Node value) {
    Color type = value.getColor();
    return NodeUtil.isStringResult(value)
        || (type != null
            && (type.isUnion() ? type.subtractNullOrVoid() : type).equals(StandardColors.STRING));
  }
}
