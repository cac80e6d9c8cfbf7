package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads JavaScript constructors. J2CL puts a Java constructor's work in other methods, so most do
 * nothing but give primitive fields their defaults.
 */
final class Constructors {
  /** What {@code java.lang.Object} is called. */
  static final String ROOT = "module$exports$java$lang$Object$impl";

  private Constructors() {}

  /** The body of the constructor that {@code type} declares, or null. */
  static Node bodyOf(Node type) {
    Node member = NodeUtil.getEs6ClassConstructorMemberFunctionDef(type);
    return member == null ? null : NodeUtil.getFunctionBody(member.getFirstChild());
  }

  /**
   * What {@code new} gives to each field, the inherited ones first: a constant or a parameter. Null
   * if it may do anything else.
   */
  static Map<String, Node> storesOf(Ast ast, Node type) {
    if (Ast.nameNodeOf(type).matchesName(ROOT)) {
      return new LinkedHashMap<>();
    }
    Node parent = ast.superclassOf(type);
    Map<String, Node> stores = parent == null ? null : storesOf(ast, parent);
    Node first = bodyOf(type) == null ? null : bodyOf(type).getFirstChild();
    for (Node each = first; each != null && stores != null; each = each.getNext()) {
      Node step = each.isExprResult() ? each.getFirstChild() : each;
      if (each == first ? !isBareSuperCall(step) : !readStores(step, stores)) {
        return null;
      }
    }
    return stores;
  }

  static boolean isConstant(Node value) {
    return value.isNull() || value.isNumber() || value.isTrue() || value.isFalse();
  }

  /** Whether {@code step} is {@code a.b = c}. */
  static boolean isStore(Node step) {
    return step.isAssign() && step.getFirstChild().isGetProp();
  }

  private static boolean isBareSuperCall(Node step) {
    return step.isCall() && step.hasOneChild() && step.getFirstChild().isSuper();
  }

  /** Reads {@code this.a = this.b = 0}, or returns false. */
  private static boolean readStores(Node step, Map<String, Node> stores) {
    List<String> fields = new ArrayList<>();
    Node value = step;
    for (; isStore(value) && value.getFirstFirstChild().isThis(); value = value.getLastChild()) {
      fields.add(value.getFirstChild().getString());
    }
    for (String field : fields) {
      stores.put(field, value);
    }
    return isConstant(value) || value.isName();
  }
}
