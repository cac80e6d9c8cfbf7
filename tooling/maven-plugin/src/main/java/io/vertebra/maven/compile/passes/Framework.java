package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The code that passes may rewrite, and the instance fields that it declares. */
final class Framework {
  private final Set<String> scripts;
  private final Map<String, Node> defaults = new HashMap<>();

  Framework(Set<String> scripts) {
    this.scripts = scripts;
  }

  /** A node keeps its script's name when Closure inlines it into another. */
  boolean wrote(Node node) {
    return scripts.contains(node.getSourceFileName());
  }

  /**
   * Notes the fields, which must be done before Closure optimises. J2CL declares each in the
   * constructor, as {@code this.name;} if it is a reference, and with its default otherwise.
   */
  void readFields(Ast ast) {
    ast.properties.forEach(
        (name, uses) -> {
          for (Node use : uses) {
            if (declaresField(use)) {
              Node value = use.getParent().isAssign() ? use.getNext() : IR.nullNode();
              if (isDefault(value)) {
                defaults.put(name, value.cloneNode());
              }
            }
          }
        });
  }

  /** The null, false or zero that a field starts with. Null if the property is not such a field. */
  Node defaultOf(String property) {
    return defaults.get(declaredName(property));
  }

  /** Closure may split a property by the types that use it, and gives each part a prefix. */
  static String declaredName(String property) {
    return property.startsWith("JSC$") ? property.substring(property.indexOf('_') + 1) : property;
  }

  private boolean declaresField(Node use) {
    Node expression = use.getParent().isAssign() && Ast.isFirst(use) ? use.getParent() : use;
    return wrote(use)
        && use.isGetProp()
        && use.getFirstChild().isThis()
        && expression.getParent().isExprResult()
        && NodeUtil.isEs6Constructor(expression.getGrandparent().getParent());
  }

  private static boolean isDefault(Node value) {
    return value.isNull() || value.isFalse() || (value.isNumber() && value.getDouble() == 0);
  }
}
