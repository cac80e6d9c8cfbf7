package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Removes a method that every class with instances overrides. An app whose only list is {@code
 * ArrayList} then ships none of the slower methods of {@code AbstractList}.
 */
final class ShadowedMethods {
  private final Ast ast;
  private final Set<Node> reachable = new HashSet<>();

  private ShadowedMethods(Ast ast) {
    this.ast = ast;
  }

  static void remove(Ast ast) {
    ShadowedMethods pass = new ShadowedMethods(ast);
    ast.classes.forEach(
        (name, type) -> {
          if (ast.names.get(name).stream().anyMatch(use -> pass.mayInstantiate(use, type))) {
            pass.keepVisibleMethods(type);
          }
        });
    ast.classes.values().forEach(pass::removeUnreachable);
  }

  private boolean mayInstantiate(Node use, Node type) {
    Node parent = use.getParent();
    boolean extended = parent.isClass() && ast.classes.containsValue(parent);
    boolean tested = parent.isInstanceOf() && !Ast.isFirst(use);
    // A.prototype.$implements__B = true
    boolean marked =
        parent.isGetProp()
            && parent.getString().equals("prototype")
            && parent.getParent().isGetProp()
            && NodeUtil.isLValue(parent.getParent());
    return !(use == Ast.nameNodeOf(type) || extended || tested || marked);
  }

  private void keepVisibleMethods(Node instantiated) {
    Set<String> overridden = new HashSet<>();
    for (Node type = instantiated; type != null; type = ast.superclassOf(type)) {
      for (Node method : methodsOf(type)) {
        if (overridden.add(method.getString())) {
          reachable.add(method);
        }
      }
    }
  }

  private void removeUnreachable(Node type) {
    for (Node method : methodsOf(type)) {
      if (!reachable.contains(method) && !isCalledThroughSuper(method.getString(), type)) {
        NodeUtil.deleteNode(method, ast.compiler);
      }
    }
  }

  private boolean isCalledThroughSuper(String method, Node declaring) {
    for (Node use : ast.properties.getOrDefault(method, List.of())) {
      Node caller = use.getFirstChild().isSuper() ? NodeUtil.getEnclosingClass(use) : null;
      while (caller != null) {
        caller = ast.superclassOf(caller);
        if (caller == declaring) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Node> methodsOf(Node type) {
    List<Node> methods = new ArrayList<>();
    for (Node member = type.getLastChild().getFirstChild();
        member != null;
        member = member.getNext()) {
      if (member.isMemberFunctionDef()
          && !member.isStaticMember()
          && !member.getString().equals("constructor")) {
        methods.add(member);
      }
    }
    return methods;
  }
}
