package io.vertebra.maven.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** An annotation as it is written on a class or a member. */
record Annotation(AnnotationMirror mirror) {
  /** Those on an element, with those on its annotations: a user's {@code @Fast} may be a test. */
  static List<Annotation> on(Element element) {
    List<Annotation> found = new ArrayList<>();
    collect(element, found);
    return found;
  }

  private static void collect(Element element, List<Annotation> found) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      Annotation annotation = new Annotation(mirror);
      if (!found.contains(annotation)) {
        found.add(annotation);
        if (!annotation.name().matches("(java|org\\.junit)\\..*")) {
          collect(mirror.getAnnotationType().asElement(), found);
        }
      }
    }
  }

  static Optional<Annotation> find(Element element, String name) {
    return on(element).stream().filter(annotation -> annotation.name().equals(name)).findFirst();
  }

  String name() {
    return ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  String simpleName() {
    return mirror.getAnnotationType().asElement().getSimpleName().toString();
  }

  /** The names of the elements that are given a value. */
  List<String> given() {
    return mirror.getElementValues().keySet().stream()
        .map(element -> element.getSimpleName().toString())
        .toList();
  }

  /** An element's value, or its values if it is an array; none if it is left at its default. */
  List<Object> values(String element) {
    List<Object> values = new ArrayList<>();
    mirror
        .getElementValues()
        .forEach(
            (key, value) -> {
              if (key.getSimpleName().contentEquals(element)) {
                if (value.getValue() instanceof List<?> items) {
                  items.forEach(item -> values.add(((AnnotationValue) item).getValue()));
                } else {
                  values.add(value.getValue());
                }
              }
            });
    return values;
  }

  /** An element's value as text: an enum constant's simple name, a class's qualified one. */
  Optional<String> text(String element) {
    return values(element).stream()
        .findFirst()
        .map(value -> (value instanceof Element named ? named.getSimpleName() : value).toString());
  }
}
