package io.vertebra.maven.compile.lowering;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What javac has worked out about the trees. */
record Semantics(Trees trees, Types types, Elements elements) {
  Semantics(JavacTask task) {
    this(Trees.instance(task), task.getTypes(), task.getElements());
  }

  TypeMirror typeOf(TreePath path) {
    return trees.getTypeMirror(path);
  }

  TypeMirror typeOf(TreePath parent, Tree child) {
    return typeOf(new TreePath(parent, child));
  }

  /** What a tree declares or names, or null. */
  Element elementOf(TreePath path) {
    return trees.getElement(path);
  }

  Element elementOf(TreePath parent, Tree child) {
    return elementOf(new TreePath(parent, child));
  }

  TypeMirror typeNamed(String name) {
    return elements.getTypeElement(name).asType();
  }

  /** Whether every value of one type is an instance of another, as far as a program can test. */
  boolean isAlways(TypeMirror type, TypeMirror other) {
    return types.isSubtype(types.erasure(type), types.erasure(other));
  }
}
