package io.vertebra.maven.compile.passes;

import com.google.javascript.jscomp.colors.Color;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives the instances of a class one shape, and keeps that shape alive.
 *
 * <p>J2CL leaves a reference field unset until it is first written. V8 holds the resulting shapes
 * weakly: when a full collection finds no object of one, it discards all optimised code that used
 * it. That happens all the time to short-lived objects, such as iterators and events.
 */
final class Shapes {
  private static final String THROWABLE = "module$exports$java$lang$Throwable$impl";
  private static final String NEW_ARRAY =
      "module$exports$vmbootstrap$Arrays$impl$$0createRecursiveInternal";
  private static final String ARRAY_METADATA = "$$arrayMetadata";

  private Shapes() {}

  /** Has each constructor set the fields that its class declares. */
  static void complete(Ast ast) {
    Map<String, List<String>> fieldsByOwner = new HashMap<>();
    for (String name : ast.properties.keySet()) {
      if (Ast.isJavaField(name)) {
        // f_size__java_util_Vector, with a further underscore if it is private.
        String owner = name.replaceAll("^.*__|_$", "");
        fieldsByOwner.computeIfAbsent(owner, absent -> new ArrayList<>()).add(name);
      }
    }
    ast.classes.forEach(
        (name, type) -> {
          String owner =
              name.replaceAll("^module\\$exports\\$|\\$impl$", "").replaceAll("\\$+", "_");
          List<String> unset = new ArrayList<>(fieldsByOwner.getOrDefault(owner, List.of()));
          Map<String, Node> stores = storesOf(ast, type);
          if (stores != null) {
            unset.removeAll(stores.keySet());
            setToNull(ast, type, unset);
          }
        });
  }

  /**
   * Hangs one blank of each shape on {@code Object}, which lives as long as the page.
   *
   * @param literals blanks of the classes that have become literals
   */
  static void keep(Ast ast, List<Node> literals) {
    Node blanks = IR.arraylit();
    literals.forEach(blanks::addChildToBack);
    if (ast.names.keySet().stream().anyMatch(name -> name.startsWith(NEW_ARRAY))) {
      blanks.addChildToBack(javaArray(IR.number(0)));
      blanks.addChildToBack(javaArray(IR.nullNode()));
    }
    ast.classes.forEach(
        (name, type) -> {
          Map<String, Node> stores = storesOf(ast, type);
          boolean instantiated =
              ast.usesOf(type).stream()
                  .anyMatch(use -> use.getParent().isNew() && Ast.isFirst(use));
          if (instantiated && stores != null && !stores.isEmpty()) {
            blanks.addChildToBack(IR.newNode(IR.name(name)));
          }
        });
    if (blanks.hasChildren()) {
      Node script = ast.root.getLastChild();
      // Closure would remove a property that nothing reads, unless its name is quoted.
      Node kept = IR.assign(IR.getelem(IR.name(Constructors.ROOT), IR.string("blanks")), blanks);
      script.addChildToBack(IR.exprResult(kept).srcrefTree(script));
      ast.compiler.reportChangeToChangeScope(script);
    }
  }

  /** J2CL notes an array's type in a property, which gives it a shape of its own. */
  private static Node javaArray(Node element) {
    Node metadata = IR.objectlit(IR.stringKey(ARRAY_METADATA, IR.nullNode()));
    // An array that is made with a length has holes, as far as its shape goes.
    Node array = IR.arraylit(IR.empty(), element);
    return IR.call(IR.getprop(IR.name("Object"), "assign"), array, metadata);
  }

  /** Null for exceptions too, whose speed is not worth the bytes. */
  private static Map<String, Node> storesOf(Ast ast, Node type) {
    for (Node each = type; each != null; each = ast.superclassOf(each)) {
      if (Ast.nameNodeOf(each).matchesName(THROWABLE)) {
        return null;
      }
    }
    return Constructors.storesOf(ast, type);
  }

  private static void setToNull(Ast ast, Node type, List<String> fields) {
    if (fields.isEmpty()) {
      return;
    }
    // Without its owner's type, a property cannot share its short name with another.
    Color instance =
        type.getColor() == null
            ? null
            : type.getColor().getInstanceColors().stream().findFirst().orElse(null);
    Node stores = IR.nullNode();
    for (String field : fields) {
      stores = IR.assign(IR.getprop(IR.thisNode().setColor(instance), field), stores);
    }
    if (Constructors.bodyOf(type) == null) {
      Node body = IR.block(IR.exprResult(IR.call(IR.superNode())));
      Node function = IR.function(IR.name(""), IR.paramList(), body);
      Node members = type.getLastChild();
      members.addChildToFront(IR.memberFunctionDef("constructor", function).srcrefTree(type));
      ast.compiler.reportChangeToEnclosingScope(members);
    }
    Node body = Constructors.bodyOf(type);
    body.addChildToBack(IR.exprResult(stores).srcrefTree(type));
    ast.compiler.reportChangeToEnclosingScope(body);
  }
}
