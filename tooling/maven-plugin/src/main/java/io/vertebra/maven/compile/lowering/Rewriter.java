package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.List;
import javax.lang.model.element.Element;

/** Walks a file, and has each construct lowered after all that is inside it. */
final class Rewriter extends TreeScanner<Void, Void> {
  private final Draft draft;
  private final Semantics semantics;
  private final TypeNames typeNames;
  private final Locals locals;
  private final Patterns patterns;
  private final Switches switches;
  private final StaticTypes staticTypes;
  private TreePath path;

  Rewriter(Draft draft, Semantics semantics) {
    this.draft = draft;
    this.semantics = semantics;
    typeNames = new TypeNames(semantics);
    locals = new Locals(draft, semantics, typeNames);
    patterns = new Patterns(draft, semantics, typeNames, locals);
    switches = new Switches(draft, semantics, typeNames, locals, patterns);
    staticTypes = new StaticTypes(draft, semantics, typeNames);
  }

  @Override
  public Void scan(Tree tree, Void unused) {
    if (tree == null) {
      return null;
    }
    path = new TreePath(path, tree);
    if (tree instanceof ClassTree) {
      staticTypes.enter(path);
    }
    tree.accept(this, null);
    if (draft.isWritten(tree)) {
      lower(tree);
      locals.declareAt(path);
    }
    path = path.getParentPath();
    return null;
  }

  private void lower(Tree tree) {
    switch (tree.getKind()) {
      case CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE -> lowerType((ClassTree) tree);
      case SWITCH -> switches.lowerStatement(path);
      case SWITCH_EXPRESSION -> switches.lowerExpression(path);
      case YIELD -> switches.lowerYield((YieldTree) tree);
      case LAMBDA_EXPRESSION -> switches.closeLambda(path);
      case INSTANCE_OF -> patterns.lowerInstanceOf(path);
      case BINDING_PATTERN -> patterns.declare(path);
      case IDENTIFIER -> rename(tree, ((IdentifierTree) tree).getName());
      case MEMBER_SELECT -> rename(tree, ((MemberSelectTree) tree).getIdentifier());
      case VARIABLE -> nameIfUnnamed((VariableTree) tree);
      default -> {}
    }
  }

  private void lowerType(ClassTree type) {
    unseal(type);
    if (type.getKind() == Tree.Kind.RECORD) {
      new RecordClass(draft, semantics, typeNames, path).lower();
    }
    staticTypes.leave(path);
  }

  /** All that sealing means has been checked by now. */
  private void unseal(ClassTree type) {
    draft.findModifier("(non-)?sealed", type).ifPresent(keyword -> draft.replace(keyword, ""));
    List<? extends Tree> permitted = type.getPermitsClause();
    if (!permitted.isEmpty() && draft.isWritten(permitted.get(0))) {
      int first = draft.start(permitted.get(0));
      int keyword = draft.find("permits\\s*$", draft.start(type), first).orElseThrow().start();
      draft.replace(keyword, draft.end(permitted.get(permitted.size() - 1)), new Code());
    }
  }

  private void rename(Tree use, CharSequence name) {
    // The type that javac writes in for "var" can have the place of something else.
    if (draft.read(use).toString().endsWith(name.toString())) {
      Element named = semantics.elementOf(path);
      staticTypes
          .nameAt(path, named)
          .or(() -> locals.nameAt(path, named))
          .ifPresent(newName -> draft.replace(use, draft.write(use, "%s", newName)));
    }
  }

  /** Since Java 22, any number of variables can be called "_". */
  private void nameIfUnnamed(VariableTree variable) {
    if (variable.getName().length() == 0
        && !(path.getParentPath().getLeaf() instanceof BindingPatternTree)) {
      Tree value = variable.getInitializer();
      int end = value == null ? draft.end(variable) : draft.start(value);
      draft
          .find("_(?=[\\s=]*$)", draft.start(variable), end)
          .ifPresent(name -> draft.replace(name, draft.freshName("unused")));
    }
  }
}
