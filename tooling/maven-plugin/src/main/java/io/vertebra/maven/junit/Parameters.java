package io.vertebra.maven.junit;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Writes the Java for the cases of a {@code ParameterizedTest}, and for passing one to it. */
final class Parameters {
  private static final String SOURCES = "org.junit.jupiter.params.provider.";
  private static final String CASES = "vertebra_generated.Cases.";

  private final TestClass suite;
  private final ExecutableElement test;
  private final boolean hasOneInstance;

  Parameters(TestClass suite, ExecutableElement test, boolean hasOneInstance) {
    this.suite = suite;
    this.test = test;
    this.hasOneInstance = hasOneInstance;
  }

  /** For each parameter, an expression that converts a value of the row to its type. */
  List<String> arguments() {
    return IntStream.range(0, test.getParameters().size())
        .mapToObj(
            i -> converted(CASES + "at(row, " + i + ")", test.getParameters().get(i).asType()))
        .toList();
  }

  private static String converted(String value, TypeMirror type) {
    String name = erased(type);
    String box = name.replaceFirst("^java\\.lang\\.", "").toLowerCase(Locale.ROOT);
    if (box.matches("boolean|byte|short|int(eger)?|long|float|double|char(acter)?")) {
      String primitive = box.replaceFirst("eger|acter", "");
      String conversion = "%s%sOf(%s)".formatted(CASES, primitive, value);
      return type.getKind().isPrimitive()
          ? conversion
          : "%s == null ? null : (%s) %s".formatted(value, name, conversion);
    }
    if (type instanceof DeclaredType declared
        && declared.asElement().getKind() == ElementKind.ENUM) {
      return "(%s) %sconstantOf(%s, %1$s.values())".formatted(name, CASES, value);
    }
    if (name.matches("java\\.math\\.Big(Decimal|Integer)")) {
      return "%s == null ? null : new %s(%1$s.toString())".formatted(value, name);
    }
    return "(%s) %s".formatted(name, value);
  }

  private static String erased(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return erased(array.getComponentType()) + "[]";
    }
    if (type instanceof TypeVariable variable) {
      return erased(variable.getUpperBound());
    }
    return type instanceof DeclaredType declared
        ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  void registerCases(Runner runner) {
    List<Annotation> sources =
        Annotation.on(test).stream().filter(each -> each.name().startsWith(SOURCES)).toList();
    if (sources.isEmpty() || test.getParameters().isEmpty()) {
      throw suite.refusal(test, "needs a parameter and a source of values, such as @ValueSource.");
    }
    test.getParameters().stream()
        .flatMap(parameter -> Annotation.on(parameter).stream())
        .filter(annotation -> annotation.name().startsWith("org.junit."))
        .forEach(annotation -> refuse("@" + annotation.simpleName()));
    sources.forEach(source -> register(runner, source));
  }

  private void register(Runner runner, Annotation source) {
    switch (source.simpleName()) {
      case "ValueSource" ->
          runner.cases(
              test,
              rows(
                  source.given().stream()
                      .flatMap(element -> source.values(element).stream())
                      .map(List::of)
                      .toList()));
      case "CsvSource" -> runner.cases(test, rows(new CsvRows(source, this::refuse).read()));
      case "NullSource" -> runner.cases(test, rows(List.of(Collections.singletonList(null))));
      case "EmptySource" -> runner.cases(test, "new Object[][] {{%s}}".formatted(empty()));
      case "NullAndEmptySource" ->
          runner.cases(test, "new Object[][] {{null}, {%s}}".formatted(empty()));
      case "EnumSource" -> runner.cases(test, constants(source));
      case "MethodSource" -> registerFactories(runner, source);
      case "ValueSources", "CsvSources", "EnumSources", "MethodSources" ->
          source
              .values("value")
              .forEach(v -> register(runner, new Annotation((AnnotationMirror) v)));
      default -> refuse("@" + source.simpleName());
    }
  }

  private static String rows(List<? extends List<?>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(Parameters::literal).collect(joining(", ", "{", "}")))
        .collect(joining(", ", "new Object[][] {", "}"));
  }

  private static String literal(Object value) {
    if (value instanceof TypeMirror type) {
      return erased(type) + ".class";
    }
    if (value instanceof Character character) {
      return "(char) " + (int) character;
    }
    if (value == null || value instanceof String) {
      return new Gson().toJson(value);
    }
    return "%s.valueOf(\"%s\")".formatted(value.getClass().getName(), value);
  }

  private String firstType() {
    return erased(test.getParameters().get(0).asType());
  }

  private String empty() {
    return switch (firstType()) {
      case "java.lang.String" -> "\"\"";
      case "java.util.List", "java.util.Collection" -> "java.util.Collections.emptyList()";
      case "java.util.Set" -> "java.util.Collections.emptySet()";
      case "java.util.Map" -> "java.util.Collections.emptyMap()";
      default -> "new " + firstType() + (firstType().endsWith("[]") ? " {}" : "()");
    };
  }

  private String constants(Annotation source) {
    String mode = source.text("mode").orElse("INCLUDE");
    if (mode.startsWith("MATCH")
        || !List.of("value", "names", "mode").containsAll(source.given())) {
      refuse("@EnumSource with a pattern or a range");
    }
    return "%sconstants(%s.values(), %b, new String[] {%s})"
        .formatted(
            CASES,
            source.text("value").orElse(firstType()),
            mode.equals("INCLUDE"),
            source.values("names").stream().map(Parameters::literal).collect(joining(", ")));
  }

  private void registerFactories(Runner runner, Annotation source) {
    List<Object> names = new ArrayList<>(source.values("value"));
    if (names.isEmpty()) {
      names.add(test.getSimpleName());
    }
    for (Object name : names) {
      runner.casesFrom(factory(name.toString()));
    }
  }

  private ExecutableElement factory(String reference) {
    String[] parts = reference.replace("()", "").split("#");
    String name = parts[parts.length - 1];
    return (parts.length == 1 ? Optional.of(suite) : suite.other(parts[0]))
        .stream()
            .flatMap(owner -> owner.methods(m -> m.getSimpleName().contentEquals(name)).stream())
            .filter(method -> method.getParameters().isEmpty())
            .filter(method -> hasOneInstance || method.getModifiers().contains(Modifier.STATIC))
            .findFirst()
            .orElseThrow(
                () ->
                    suite.refusal(
                        test,
                        "takes its cases from %s, which must be a static method that takes no parameters."
                            .formatted(reference)));
  }

  private void refuse(String feature) {
    throw suite.refusal(
        test,
        "uses %s, which does not work in the browser. Use @MethodSource, or end the class's name in JvmTest."
            .formatted(feature));
  }
}
