package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.AbstractCompiler;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.colors.Color;
import com.google.javascript.jscomp.colors.StandardColors;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** An index of the program as it stood when a pass began. Closure has made all names unique. */
final class Ast {
  /** J2CL's name for a field, perhaps with the prefix by which Closure tells types apart. */
  private static final Pattern JAVA_FIELD =
      Pattern.compile("(JSC\\$\\w+?_)?(f_|\\$outer_this|\\$captured_).*__.+");

  final AbstractCompiler compiler;
  final Node root;
  final List<Node> bitwiseOrs = new ArrayList<>();

  /** The {@code for (;;)} loops, which is what Closure makes of {@code while} too. */
  final List<Node> loops = new ArrayList<>();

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
    } else if (node.isVanillaFor()) {
      loops.add(node);
    } else if (node.isClass() && nameNodeOf(node).isName() && !NodeUtil.isInFunction(node)) {
      classes.put(nameNodeOf(node).getString(), node);
    }
  }

  /** The name in {@code class A {}} or in {@code var A = class {}}. */
  static Node nameNodeOf(Node type) {
    return type.getParent().isName() ? type.getParent() : type.getFirstChild();
  }

  /** Where a top-level class is named, other than in its declaration. */
  List<Node> usesOf(Node type) {
    Node name = nameNodeOf(type);
    return names.get(name.getString()).stream().filter(use -> use != name).toList();
  }

  /** Null unless {@code type} extends a top-level class. */
  Node superclassOf(Node type) {
    Node extended = type.getSecondChild();
    return extended.isName() ? classes.get(extended.getString()) : null;
  }

  static boolean isJavaField(String property) {
    return JAVA_FIELD.matcher(property).matches();
  }

  /** The types that {@code value} may have, other than null. */
  static Set<Color> typesOf(Node value) {
    Color type = value.getColor() == null ? StandardColors.UNKNOWN : value.getColor();
    Color known = type.isUnion() ? type.subtractNullOrVoid() : type;
    return known.isUnion() ? known.getUnionElements() : Set.of(known);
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
