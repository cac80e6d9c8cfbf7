package io.vertebra.maven.junit;

import io.vertebra.maven.support.BuildException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** A class that may hold tests, with all that it inherits. */
final class TestClass {
  final TypeElement type;

  /** The class, and then its supertypes, each before its own. */
  final List<TypeElement> lineage;

  private final Elements elements;

  TestClass(TypeElement type, Elements elements) {
    this.type = type;
    this.elements = elements;
    Set<TypeElement> highestFirst = new LinkedHashSet<>();
    collect(type, highestFirst);
    lineage = new ArrayList<>(highestFirst);
    Collections.reverse(lineage);
  }

  private static void collect(TypeElement type, Set<TypeElement> found) {
    Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(DeclaredType.class::isInstance)
        .forEach(parent -> collect((TypeElement) ((DeclaredType) parent).asElement(), found));
    found.add(type);
  }

  /** As a report shows it, with a dollar sign before a nested class. */
  String name() {
    return elements.getBinaryName(type).toString();
  }

  boolean is(Modifier modifier) {
    return type.getModifiers().contains(modifier);
  }

  /** Another class of the project, by its binary name. */
  Optional<TestClass> other(String name) {
    return Optional.ofNullable(elements.getTypeElement(name.replace('$', '.')))
        .map(found -> new TestClass(found, elements));
  }

  /** The member classes, inherited ones included. */
  List<TestClass> members() {
    return lineage.stream()
        .flatMap(owner -> ElementFilter.typesIn(owner.getEnclosedElements()).stream())
        .map(member -> new TestClass(member, elements))
        .filter(member -> member.type.getKind().isClass() && !member.is(Modifier.ABSTRACT))
        .toList();
  }

  /** An annotation of the class, or else of the nearest supertype that has it. */
  Optional<Annotation> inherited(String annotation) {
    return lineage.stream()
        .flatMap(owner -> Annotation.find(owner, annotation).stream())
        .findFirst();
  }

  /** The annotations of the class, its supertypes and all their members. */
  Stream<Annotation> allAnnotations() {
    return lineage.stream()
        .flatMap(
            owner ->
                Stream.<Element>concat(
                    Stream.of(owner),
                    owner.getEnclosedElements().stream().filter(e -> !(e instanceof TypeElement))))
        .flatMap(element -> Annotation.on(element).stream());
  }

  /**
   * The methods that pass a test, the lowest class's first, less those that such a one overrides.
   */
  List<ExecutableElement> methods(Predicate<ExecutableElement> wanted) {
    List<ExecutableElement> found = new ArrayList<>();
    for (TypeElement owner : lineage) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (wanted.test(method) && found.stream().noneMatch(lower -> replaces(lower, method))) {
          found.add(method);
        }
      }
    }
    return found;
  }

  private boolean replaces(ExecutableElement lower, ExecutableElement upper) {
    return elements.overrides(lower, upper, type) || elements.hides(lower, upper);
  }

  /** The same methods with the highest class's first, and each class's own in their order. */
  List<ExecutableElement> highestFirst(List<ExecutableElement> methods) {
    return methods.stream()
        .sorted(Comparator.comparingInt(method -> -lineage.indexOf(method.getEnclosingElement())))
        .toList();
  }

  BuildException refusal(String problem) {
    return new BuildException(name() + " " + problem);
  }

  BuildException refusal(ExecutableElement method, String problem) {
    return new BuildException(name() + "." + method.getSimpleName() + " " + problem);
  }
}
