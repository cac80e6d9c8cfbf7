package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.AbstractCompiler;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An index of the program as it stood when a pass began. Closure has made all names unique. */
final class Ast {
  final AbstractCompiler compiler;
  final Node root;

  /** The {@code for (;;)} loops, which is what Closure makes of {@code while} too. */
  final List<Node> loops = new ArrayList<>();

  /** Each use or declaration of a variable, by name. */
  final Map<String, List<Node>> names = new LinkedHashMap<>();

  /** Each {@code x.name}, by that name. */
  final Map<String, List<Node>> properties = new LinkedHashMap<>();

  /** The names of methods, accessors and the keys of object literals. */
  private final Set<String> keys = new HashSet<>();

  Ast(AbstractCompiler compiler, Node root) {
    this.compiler = compiler;
    this.root = root;
    NodeUtil.visitPostOrder(root, this::index);
  }

  /** An index of the program as it stands now. */
  Ast reindexed() {
    return new Ast(compiler, root);
  }

  private void index(Node node) {
    switch (node.getToken()) {
      case NAME -> names.computeIfAbsent(node.getString(), name -> new ArrayList<>()).add(node);
      case GETPROP, OPTCHAIN_GETPROP ->
          properties.computeIfAbsent(node.getString(), name -> new ArrayList<>()).add(node);
      case STRING_KEY, MEMBER_FUNCTION_DEF, MEMBER_FIELD_DEF, GETTER_DEF, SETTER_DEF ->
          keys.add(node.getString());
      case FOR -> loops.add(node);
      default -> {}
    }
  }

  /** Whether a property is mere storage, which no code reaches except as {@code x.name}. */
  boolean isPlainStorage(String property) {
    return !keys.contains(property) && !compiler.getExternProperties().contains(property);
  }

  /** Whether {@code node} is the first child of its parent: the callee, receiver or target. */
  static boolean isFirst(Node node) {
    return node.getParent().getFirstChild() == node;
  }

  void replace(Node old, Node replacement) {
    old.replaceWith(replacement.srcrefTreeIfMissing(old));
    compiler.reportChangeToEnclosingScope(replacement);
  }
}
