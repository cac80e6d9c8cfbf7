package io.vertebra.maven.compile.lowering;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Writes a type as source, so that it means the same whatever the file imports. */
final class TypeNames {
  private final Semantics semantics;
  private final Map<Element, String> moved = new HashMap<>();

  TypeNames(Semantics semantics) {
    this.semantics = semantics;
  }

  /** Notes that a local type will be found under another name. */
  void move(Element type, String name) {
    moved.put(type, name);
  }

  String erased(TypeMirror type) {
    return of(semantics.types().erasure(type));
  }

  /** The type's name, or a supertype's if it has none. */
  String of(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED -> ofClass((DeclaredType) type);
      case TYPEVAR -> isCaptured(type) ? erased(type) : simpleName(type);
      case WILDCARD -> ofWildcard((WildcardType) type);
      case INTERSECTION, UNION -> erased(type);
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private String ofWildcard(WildcardType type) {
    if (type.getExtendsBound() != null) {
      return "? extends " + of(type.getExtendsBound());
    }
    return type.getSuperBound() == null ? "?" : "? super " + of(type.getSuperBound());
  }

  private String ofClass(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    if (isAnonymous(element)) {
      return of(
          element.getInterfaces().isEmpty()
              ? element.getSuperclass()
              : element.getInterfaces().get(0));
    }
    String name = moved.getOrDefault(element, qualifier(type) + element.getSimpleName());
    return type.getTypeArguments().isEmpty()
        ? name
        : type.getTypeArguments().stream()
            .map(argument -> isCaptured(argument) ? "?" : of(argument))
            .collect(joining(", ", name + "<", ">"));
  }

  private String qualifier(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    Element owner = element.getEnclosingElement();
    return switch (element.getNestingKind()) {
      case TOP_LEVEL -> {
        var home = semantics.elements().getPackageOf(element);
        yield home.isUnnamed() ? "" : home.getQualifiedName() + ".";
      }
      case MEMBER -> {
        if (isAnonymous(owner)) {
          yield "";
        }
        TypeMirror outer = type.getEnclosingType();
        yield (outer.getKind() == TypeKind.DECLARED ? of(outer) : erased(owner.asType())) + ".";
      }
      default -> "";
    };
  }

  /** Whether {@link #of} gives the very type, in a form that may be written at some place. */
  boolean canName(TypeMirror type, TreePath place) {
    return type == null
        || switch (type.getKind()) {
          case ARRAY -> canName(((ArrayType) type).getComponentType(), place);
          case WILDCARD ->
              canName(((WildcardType) type).getExtendsBound(), place)
                  && canName(((WildcardType) type).getSuperBound(), place);
          case TYPEVAR -> declaredAround(place).contains(((TypeVariable) type).asElement());
          case DECLARED ->
              isVisible(((DeclaredType) type).asElement(), place)
                  && canName(((DeclaredType) type).getEnclosingType(), place)
                  && ((DeclaredType) type)
                      .getTypeArguments().stream().allMatch(argument -> canName(argument, place));
          default -> type.getKind().isPrimitive() || type.getKind() == TypeKind.NONE;
        };
  }

  private boolean isVisible(Element type, TreePath place) {
    if (moved.containsKey(type) || declaredAround(place).contains(type)) {
      return !isAnonymous(type);
    }
    var nesting = ((TypeElement) type).getNestingKind();
    Element owner = type.getEnclosingElement();
    boolean isOpen =
        type.getModifiers().contains(Modifier.PUBLIC)
            || (type.getModifiers().contains(Modifier.PRIVATE)
                ? declaredAround(place).contains(outermost(type))
                : semantics
                    .elements()
                    .getPackageOf(type)
                    .equals(semantics.elementOf(new TreePath(place.getCompilationUnit()))));
    return switch (nesting) {
      case TOP_LEVEL -> isOpen;
      case MEMBER -> isOpen && isVisible(owner, place);
      default -> false;
    };
  }

  private static Element outermost(Element type) {
    Element owner = type.getEnclosingElement();
    return owner instanceof PackageElement ? type : outermost(owner);
  }

  /** The classes around a place, the local ones before it, and the type variables in scope. */
  private Set<Element> declaredAround(TreePath place) {
    Set<Element> found = new HashSet<>();
    for (TreePath path = place; path.getParentPath() != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof ClassTree || tree instanceof MethodTree) {
        Parameterizable declared = (Parameterizable) semantics.elementOf(path);
        found.add(declared);
        found.addAll(declared.getTypeParameters());
      } else if (tree instanceof BlockTree block) {
        for (Tree statement : block.getStatements()) {
          if (statement instanceof ClassTree) {
            found.add(semantics.elementOf(path, statement));
          }
        }
      }
    }
    return found;
  }

  private static boolean isAnonymous(Element type) {
    return type.getSimpleName().length() == 0;
  }

  private static boolean isCaptured(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR && !SourceVersion.isIdentifier(simpleName(type));
  }

  private static String simpleName(TypeMirror variable) {
    return ((TypeVariable) variable).asElement().getSimpleName().toString();
  }
}
