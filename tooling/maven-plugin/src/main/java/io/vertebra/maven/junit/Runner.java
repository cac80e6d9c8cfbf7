package io.vertebra.maven.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import io.vertebra.maven.support.FileTrees;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/**
 * Writes the Java that hands tests to the harness. Each call into a test is a <em>step</em>, which
 * lies in the package of what it calls, since JUnit 5's classes and methods need not be public.
 */
final class Runner {
  /** In the unnamed package, from which alone the steps of every package can be reached. */
  static final String MAIN_CLASS = "VertebraSuites";

  static final String STEPS_CLASS = "VertebraSteps";

  private static final String SUPPORT = "vertebra_generated/";

  private final Elements elements;
  private final PrivateMethods privateMethods;
  private final StringBuilder registrations = new StringBuilder();
  private final Map<String, StringBuilder> stepsByPackage = new TreeMap<>();
  private int steps;
  private int tests;

  Runner(JavacTask task) {
    elements = task.getElements();
    privateMethods = new PrivateMethods(Trees.instance(task));
  }

  boolean hasTests() {
    return tests > 0;
  }

  /**
   * Registers a class, and inside it whatever the content registers.
   *
   * @param oneInstance whether all its tests share an object
   */
  void suite(TestClass suite, boolean oneInstance, Runnable content) {
    TypeElement type = suite.type;
    String creation =
        type.getEnclosingElement() instanceof TypeElement outer && !suite.is(Modifier.STATIC)
            ? "((%s) it).new %s()".formatted(outer.getQualifiedName(), type.getSimpleName())
            : "new %s()".formatted(type.getQualifiedName());
    register("beginSuite", quoted(suite.name()), step(type, creation), oneInstance);
    content.run();
    register("endSuite");
  }

  /** The kind is JUnit 4's name for it: BeforeClass, Before, After or AfterClass. */
  void hook(String kind, ExecutableElement method) {
    register("hook", quoted(kind), invocation(method, List.of()));
  }

  /** The arguments are expressions, which may use the {@code Object[] row} of {@link #cases}. */
  void test(ExecutableElement method, List<String> arguments, long timeoutMillis) {
    tests++;
    register(
        "test", quoted(method.getSimpleName()), invocation(method, arguments), timeoutMillis + "d");
  }

  void ignoredTest(ExecutableElement method) {
    tests++;
    register("ignore", quoted(method.getSimpleName()));
  }

  /** Makes the latest test pass only by throwing. */
  void expect(ExecutableElement test, String exception) {
    register("expect", quoted(exception), step(test, "Throwable.of(it) instanceof " + exception));
  }

  /**
   * Adds cases to the latest test: the rows of an {@code Object[][]}, written as if in a method.
   */
  void cases(ExecutableElement place, String rows) {
    register("cases", step(place, rows));
  }

  /** Adds the cases that a method makes to the latest test. */
  void casesFrom(ExecutableElement factory) {
    privateMethods.open(factory);
    cases(factory, "vertebra_generated.Cases.from(" + call(factory, List.of()) + ")");
  }

  /** A call of a method, on the test's object unless it is static. */
  private static String call(ExecutableElement method, List<String> arguments) {
    String owner = ((TypeElement) method.getEnclosingElement()).getQualifiedName().toString();
    return "%s.%s(%s)"
        .formatted(
            method.getModifiers().contains(Modifier.STATIC) ? owner : "((" + owner + ") it)",
            method.getSimpleName(),
            String.join(", ", arguments));
  }

  private String invocation(ExecutableElement method, List<String> arguments) {
    String call = call(method, arguments);
    boolean isVoid = method.getReturnType().getKind() == TypeKind.VOID;
    return step(method, isVoid ? "{ " + call + "; return null; }" : call);
  }

  private String step(Element place, String body) {
    String home = elements.getPackageOf(place).getQualifiedName().toString();
    String name = "step" + ++steps;
    stepsByPackage
        .computeIfAbsent(home, unused -> new StringBuilder())
        .append(
            "  public static vertebra_generated.Step %s() { return (it, row) -> %s; }\n"
                .formatted(name, body));
    return stepsClassIn(home) + "." + name + "()";
  }

  private static String stepsClassIn(String home) {
    return home.isEmpty() ? STEPS_CLASS : home + "." + STEPS_CLASS;
  }

  private void register(String function, Object... arguments) {
    String list = Stream.of(arguments).map(String::valueOf).collect(joining(", "));
    registrations.append("    Harness.%s(%s);\n".formatted(function, list));
  }

  private static String quoted(CharSequence name) {
    return "\"" + name + "\"";
  }

  /** The source files, by path. */
  Map<String, byte[]> sources() {
    Map<String, byte[]> files = new TreeMap<>(privateMethods.sources());
    for (String name : List.of("Harness", "Step", "Cases")) {
      files.put(SUPPORT + name + ".java", FileTrees.resource(Runner.class, name + ".java.txt"));
    }
    String main =
        """
        import vertebra_generated.Harness;

        public final class %s {
          public static void main(String[] args) {
        %s    Harness.start();
          }
        }
        """;
    files.put(MAIN_CLASS + ".java", main.formatted(MAIN_CLASS, registrations).getBytes(UTF_8));
    stepsByPackage.forEach(
        (home, methods) ->
            files.put(
                stepsClassIn(home).replace('.', '/') + ".java",
                "%spublic final class %s {\n%s}\n"
                    .formatted(
                        home.isEmpty() ? "" : "package " + home + ";\n", STEPS_CLASS, methods)
                    .getBytes(UTF_8)));
    return files;
  }
}
