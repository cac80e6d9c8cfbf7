package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.vertebra.maven.support.FileTrees;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * JUnit 5's assertions and assumptions for the browser, where its own need too much of the JRE.
 *
 * <p>A call must choose the same overload as on the JVM, and there are hundreds. So the sources are
 * templates, in which a method that has a placeholder stands for one overload to each of its
 * values.
 */
final class JupiterEmulation {
  private static final List<String> CLASSES =
      List.of(
          "org/junit/jupiter/api/Assertions",
          "org/junit/jupiter/api/Assumptions",
          "org/junit/jupiter/api/function/Executable",
          "org/junit/jupiter/api/function/ThrowingSupplier",
          "org/junit/jupiter/params/provider/Arguments",
          "org/opentest4j/AssertionFailedError",
          "org/opentest4j/MultipleFailuresError",
          "org/opentest4j/TestAbortedException");

  /** The types that can be compared with each other, boxed or not. */
  private static final List<String> ALIKE =
      List.of(
          "byte Byte",
          "short Short",
          "int Integer",
          "long Long",
          "float Float",
          "double Double",
          "char Character",
          "Object");

  private JupiterEmulation() {}

  /** The Java files, by path. */
  static Map<String, byte[]> sources() {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : CLASSES) {
      String resource = "jupiter" + name.substring(name.lastIndexOf('/')) + ".java.txt";
      String template = FileTrees.text(FileTrees.resource(JupiterEmulation.class, resource));
      String java =
          Stream.of(template.split("\\R\\R"))
              .flatMap(JupiterEmulation::forEachPairOfTypes)
              .flatMap(method -> forEach(method, "$REAL", "float double"))
              .flatMap(
                  method ->
                      forEach(
                          method,
                          "$ELEMENT",
                          "boolean byte short int long float double char Object"))
              .flatMap(JupiterEmulation::forEachKindOfMessage)
              .collect(joining("\n\n"));
      files.put(name + ".java", java.getBytes(UTF_8));
    }
    return files;
  }

  private static Stream<String> forEachPairOfTypes(String method) {
    return ALIKE.stream()
        .flatMap(
            types -> forEach(method, "$COMPARED", types).flatMap(m -> forEach(m, "$OTHER", types)))
        .distinct();
  }

  private static Stream<String> forEach(String method, String placeholder, String types) {
    return Stream.of(types.split(" ")).map(type -> method.replace(placeholder, type)).distinct();
  }

  private static Stream<String> forEachKindOfMessage(String method) {
    return Stream.of(
            method.replaceFirst("(, )?\\$MESSAGE", ""),
            method.replace("$MESSAGE", "String message"),
            method.replace("$MESSAGE", "Supplier<String> message"))
        .distinct();
  }
}
