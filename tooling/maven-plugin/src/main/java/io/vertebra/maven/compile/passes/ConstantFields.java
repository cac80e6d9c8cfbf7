package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.List;

/**
 * Replaces the reads of a Java field that never leaves its default of null, false or zero. An
 * option that no code turns on then takes its branches with it.
 */
final class ConstantFields {
  private ConstantFields() {}

  static void fold(Ast ast) {
    ast.properties.forEach(
        (name, uses) -> {
          Node constant = Ast.isJavaField(name) ? onlyValue(name, uses) : null;
          for (Node use : constant == null ? List.<Node>of() : uses) {
            if (!NodeUtil.isLValue(use)) {
              ast.replace(use, IR.comma(use.removeFirstChild(), constant.cloneNode()));
            }
          }
        });
  }

  private static Node onlyValue(String name, List<Node> uses) {
    Node primitive = null;
    boolean nulled = false;
    boolean initialised = false;
    for (Node use : uses) {
      if (!use.isGetProp() || isStatic(use)) {
        return null;
      }
      if (!NodeUtil.isLValue(use)) {
        continue;
      }
      Node value = use.getParent();
      while (value.isAssign()) {
        value = value.getLastChild();
      }
      if (NodeUtil.isNullOrUndefined(value)) {
        nulled = true;
      } else if (value.isFalse() || (value.isNumber() && value.getDouble() == 0)) {
        primitive = value;
        initialised |= isInConstructor(use);
      } else if (!use.getParent().isAssign() || !isCopy(value, name)) {
        return null;
      }
    }
    // J2CL gives primitive fields their default in the JavaScript constructor. A field that is set
    // to false elsewhere alone may be a Boolean, which is null until then.
    return primitive == null ? IR.nullNode() : initialised && !nulled ? primitive : null;
  }

  private static boolean isCopy(Node value, String name) {
    return value.isGetProp() && value.getString().equals(name);
  }

  /** A static field that Closure left on its class may have an accessor, which is not indexed. */
  private static boolean isStatic(Node use) {
    Node receiver = use.getFirstChild();
    return receiver.isName() && receiver.getString().startsWith("module$");
  }

  private static boolean isInConstructor(Node use) {
    Node function = NodeUtil.getEnclosingFunction(use);
    return use.getFirstChild().isThis()
        && function != null
        && function.getParent().isMemberFunctionDef()
        && function.getParent().getString().equals("constructor");
  }
}
