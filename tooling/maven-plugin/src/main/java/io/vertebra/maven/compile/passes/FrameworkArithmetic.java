package io.vertebra.maven.compile.passes;

import com.google.javascript.rhino.Node;

/**
 * Drops the {@code | 0} that makes a sum of ints overflow as Java's does, from the framework's own
 * code, which only counts and indexes. An app's code keeps it.
 */
final class FrameworkArithmetic {
  private FrameworkArithmetic() {}

  static void relax(Ast ast) {
    for (Node or : ast.bitwiseOrs) {
      Node sum = or.getFirstChild();
      if (Ast.isFramework(or) && (sum.isAdd() || sum.isSub()) && isZero(or.getLastChild())) {
        ast.replace(or, sum.detach());
      }
    }
  }

  private static boolean isZero(Node value) {
    return value.isNumber() && value.getDouble() == 0;
  }
}
