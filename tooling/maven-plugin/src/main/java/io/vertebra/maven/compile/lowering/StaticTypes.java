package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;

/**
 * Finds a place that Java 11 accepts for each nested record, enum, interface and static class.
 *
 * <p>One that is declared in a method captures nothing from it, and no other file can name it. So
 * it moves to the nearest class that may have it, inside a holder that lets it keep its name.
 */
final class StaticTypes {
  /** The way of one type, which is far if it leaves the class that it was in. */
  private record Move(String holder, Tree home, boolean isFar) {}

  private final Draft draft;
  private final Semantics semantics;
  private final TypeNames typeNames;
  private final Map<Element, Move> moves = new HashMap<>();
  private final Map<Tree, Code> arrivals = new HashMap<>();

  StaticTypes(Draft draft, Semantics semantics, TypeNames typeNames) {
    this.draft = draft;
    this.semantics = semantics;
    this.typeNames = typeNames;
  }

  /** Decides for a type and its member types, which may be used before they are declared. */
  void enter(TreePath path) {
    plan(path);
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      if (member instanceof ClassTree) {
        enter(new TreePath(path, member));
      }
    }
  }

  private void plan(TreePath path) {
    TypeElement type = typeAt(path);
    if (moves.containsKey(type) || !mustMove(type)) {
      return;
    }
    if (!isHidden(type)) {
      throw new Refusal(
          draft.start(path.getLeaf()),
          "In the browser, an interface in an inner class must be private. Make it so, or move %s to a class that is static."
              .formatted(type.getSimpleName()));
    }
    TreePath home = classAround(path);
    while (!canHoldAnyType(typeAt(home))) {
      home = classAround(home);
    }
    boolean isFar = home.getLeaf() != classAround(path).getLeaf();
    Move move = new Move(draft.freshName("Local"), home.getLeaf(), isFar);
    moves.put(type, move);
    typeNames.move(type, move.holder() + "." + type.getSimpleName());
  }

  private boolean mustMove(TypeElement type) {
    return isNestedAndStatic(type)
        && (!(type.getEnclosingElement() instanceof TypeElement owner)
            || (type.getKind().isInterface() ? !canHoldAnyType(owner) : staysLocal(owner)));
  }

  private static boolean isNestedAndStatic(TypeElement type) {
    return (type.getNestingKind() == NestingKind.LOCAL
            || type.getNestingKind() == NestingKind.MEMBER)
        && type.getModifiers().contains(Modifier.STATIC);
  }

  private boolean canHoldAnyType(TypeElement type) {
    return type.getNestingKind() == NestingKind.TOP_LEVEL || isNestedAndStatic(type);
  }

  private boolean staysLocal(TypeElement type) {
    return type.getNestingKind().isNested()
        && !moves.containsKey(type)
        && (!(type.getEnclosingElement() instanceof TypeElement owner)
            || type.getNestingKind() == NestingKind.ANONYMOUS
            || staysLocal(owner));
  }

  /** Whether other files cannot name a type. */
  private static boolean isHidden(Element type) {
    return type instanceof TypeElement declared
        && (declared.getModifiers().contains(Modifier.PRIVATE)
            || (declared.getNestingKind() == NestingKind.MEMBER
                ? isHidden(declared.getEnclosingElement())
                : declared.getNestingKind().isNested()));
  }

  /** Another name for what a tree names, if it has moved or the tree has moved away from it. */
  Optional<String> nameAt(TreePath use, Element named) {
    if (moves.containsKey(named)) {
      return Optional.of(typeNames.erased(named.asType()));
    }
    boolean isOutOfSight =
        use.getLeaf() instanceof IdentifierTree
            && named != null
            && named.getEnclosingElement() instanceof TypeElement owner
            && !staysLocal(owner)
            && named.getModifiers().contains(Modifier.STATIC)
            && movesFar(use);
    return isOutOfSight
        ? Optional.of(
            typeNames.erased(named.getEnclosingElement().asType()) + "." + named.getSimpleName())
        : Optional.empty();
  }

  private boolean movesFar(TreePath use) {
    for (TreePath path = classAround(use); path != null; path = classAround(path)) {
      if (moves.containsKey(typeAt(path)) && moves.get(typeAt(path)).isFar()) {
        return true;
      }
    }
    return false;
  }

  /** Takes in the types that move to a lowered one, and sends it on if it moves too. */
  void leave(TreePath path) {
    ClassTree tree = (ClassTree) path.getLeaf();
    if (arrivals.containsKey(tree)) {
      int end = draft.end(tree);
      // The semicolon ends the constants of an enum.
      Code rest = draft.write(tree, ";%s %s", arrivals.remove(tree), draft.read(end - 1, end));
      draft.replace(end - 1, end, rest);
    }
    if (isNestedAndStatic(typeAt(path)) && draft.findModifier("static", tree).isEmpty()) {
      draft.replace(tree, draft.write(tree, "static %s", draft.read(tree)));
    }
    Move move = moves.get(typeAt(path));
    if (move != null) {
      arrivals
          .computeIfAbsent(move.home(), unused -> new Code())
          .add(draft.write(tree, "\nstatic class %s { %s }", move.holder(), draft.read(tree)));
      draft.replace(tree, new Code());
    }
  }

  private TypeElement typeAt(TreePath path) {
    return (TypeElement) semantics.elementOf(path);
  }

  private static TreePath classAround(TreePath inner) {
    TreePath path = inner.getParentPath();
    while (path != null && !(path.getLeaf() instanceof ClassTree)) {
      path = path.getParentPath();
    }
    return path;
  }
}
