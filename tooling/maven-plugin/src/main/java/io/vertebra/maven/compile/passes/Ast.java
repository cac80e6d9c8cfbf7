package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.AbstractCompiler;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An index of the program as it stood when a pass began. Closure has made all names unique. */
final class Ast {
  final AbstractCompiler compiler;
  final Node root;
  final List<Node> bitwiseOrs = new ArrayList<>();

  /** Each use or declaration of a variable, by name. */
  final Map<String, List<Node>> names = new LinkedHashMap<>();

  /** Each {@code x.name}, by that name. */
  final Map<String, List<Node>> properties = new LinkedHashMap<>();

  /** The top-level classes, by name. */
  final Map<String, Node> classes = new LinkedHashMap<>();

  Ast(AbstractCompiler compiler, Node root) {
    this.compiler = compiler;
    this.root = root;
    NodeUtil.visitPostOrder(root, this::index);
  }

  private void index(Node node) {
    if (node.isName()) {
      names.computeIfAbsent(node.getString(), name -> new ArrayList<>()).add(node);
    } else if (NodeUtil.isNormalOrOptChainGetProp(node)) {
      properties.computeIfAbsent(node.getString(), name -> new ArrayList<>()).add(node);
    } else if (node.getToken() == Token.BITOR) {
      bitwiseOrs.add(node);
    } else if (node.isClass() && nameNodeOf(node).isName() && !NodeUtil.isInFunction(node)) {
      classes.put(nameNodeOf(node).getString(), node);
    }
  }

  /** The name in {@code class A {}} or in {@code var A = class {}}. */
  static Node nameNodeOf(Node type) {
    return type.getParent().isName() ? type.getParent() : type.getFirstChild();
  }

  /** Whether {@code node} is the first child of its parent: the callee, receiver or target. */
  static boolean isFirst(Node node) {
    return node.getParent().getFirstChild() == node;
  }

  /** Whether {@code node} was compiled from the framework's source. */
  static boolean isFramework(Node node) {
    return node.getSourceFileName() != null && node.getSourceFileName().startsWith("vertebra/");
  }

  void replace(Node old, Node replacement) {
    old.replaceWith(replacement.srcrefTreeIfMissing(old));
    compiler.reportChangeToEnclosingScope(replacement);
  }
}
