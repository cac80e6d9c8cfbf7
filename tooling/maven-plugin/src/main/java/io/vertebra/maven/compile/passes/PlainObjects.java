package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Makes instances as object literals, where a class of the framework has no method left and nothing
 * tests for it. A literal is shorter than a class, and quicker to make.
 */
final class PlainObjects {
  private final Ast ast;
  private final PrototypeUsers prototypeUsers;
  private final List<Node> blanks = new ArrayList<>();

  private PlainObjects(Ast ast, PrototypeUsers prototypeUsers) {
    this.ast = ast;
    this.prototypeUsers = prototypeUsers;
  }

  /** Returns a blank literal of the same shape for each class that had instances and is gone. */
  static List<Node> rewrite(Ast ast, PrototypeUsers prototypeUsers) {
    PlainObjects pass = new PlainObjects(ast, prototypeUsers);
    List<Node> plain = ast.classes.values().stream().filter(pass::isPlain).toList();
    plain.forEach(pass::replaceCreations);
    for (Node type : plain) {
      NodeUtil.deleteNode(NodeUtil.getEnclosingStatement(type), ast.compiler);
    }
    return pass.blanks;
  }

  /** A class goes together with all that it extends and all that extends it, or stays. */
  private boolean isPlain(Node type) {
    Node parent = ast.superclassOf(type);
    return type.getSecondChild().matchesName(Constructors.ROOT)
        ? isPlainDownwards(type)
        : parent != null && isPlain(parent);
  }

  private boolean isPlainDownwards(Node type) {
    Map<String, Node> stores = Constructors.storesOf(ast, type);
    return Ast.isFramework(type)
        && type.getLastChild().getChildCount() == (Constructors.bodyOf(type) == null ? 0 : 1)
        && stores != null
        && stores.values().stream().allMatch(Constructors::isConstant)
        && !prototypeUsers.includes(type)
        && ast.usesOf(type).stream().allMatch(use -> isCreation(use) || isPlainExtension(use));
  }

  private boolean isPlainExtension(Node use) {
    return ast.classes.containsValue(use.getParent()) && isPlainDownwards(use.getParent());
  }

  private static boolean isCreation(Node use) {
    return use.getParent().isNew() && use.getParent().hasOneChild();
  }

  private void replaceCreations(Node type) {
    List<Node> creations =
        ast.usesOf(type).stream().filter(PlainObjects::isCreation).map(Node::getParent).toList();
    Map<String, Node> fields = Constructors.storesOf(ast, type);
    for (Node creation : creations) {
      Node literal = IR.objectlit().setColor(creation.getColor());
      fields.forEach(
          (name, value) -> literal.addChildToBack(IR.stringKey(name, value.cloneTree())));
      ast.replace(creation, literal);
      // The order of keys is part of a shape, so only a class that is made in one place may vary
      // it.
      takeFollowingStores(literal, creations.size() == 1);
      if (creation == creations.get(0) && literal.hasChildren()) {
        blanks.add(blankLike(literal, fields));
      }
    }
  }

  private static Node blankLike(Node literal, Map<String, Node> defaults) {
    Node blank = IR.objectlit().setColor(literal.getColor());
    for (Node key = literal.getFirstChild(); key != null; key = key.getNext()) {
      blank.addChildToBack(
          IR.stringKey(key.getString(), defaults.get(key.getString()).cloneNode()));
    }
    return blank;
  }

  /** Turns {@code let a = {b: 0}; a.b = c} into {@code let a = {b: c}}. */
  private void takeFollowingStores(Node literal, boolean mayReorder) {
    Node variable = literal.getParent();
    Node declaration = variable.getParent();
    if (!variable.isName() || !declaration.hasOneChild() || !NodeUtil.isStatement(declaration)) {
      return;
    }
    for (Node next = declaration.getNext(); next != null; next = declaration.getNext()) {
      Node store = next.isExprResult() ? next.getFirstChild() : next;
      Node key =
          Constructors.isStore(store)
                  && store.getFirstFirstChild().matchesName(variable.getString())
              ? keyIn(literal, store.getFirstChild().getString())
              : null;
      Node value = store.getLastChild();
      if (key == null
          || !Constructors.isConstant(key.getFirstChild())
          || NodeUtil.has(value, part -> part.matchesName(variable.getString()), any -> true)
          || !(mayReorder || value.isName() || Constructors.isConstant(value))) {
        return;
      }
      key.getFirstChild().replaceWith(value.detach());
      if (mayReorder) {
        literal.addChildToBack(key.detach());
      }
      NodeUtil.deleteNode(next, ast.compiler);
    }
  }

  private static Node keyIn(Node literal, String name) {
    Node key = literal.getFirstChild();
    while (key != null && !key.getString().equals(name)) {
      key = key.getNext();
    }
    return key;
  }
}
