package io.vertebra.maven.junit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;

/** What JUnit 5's annotations make of a class, and of the classes nested in it. */
final class JupiterSuite {
  private static final String JUPITER = "org.junit.jupiter.";
  private static final String API = JUPITER + "api.";
  private static final String PARAMETERIZED = JUPITER + "params.ParameterizedTest";
  private static final Pattern TEST =
      Pattern.compile(
          "org\\.junit\\.jupiter\\.\\w+\\.((Repeated|Parameterized)?Test|TestFactory|TestTemplate)");

  /** Any other annotation of JUnit 5 is refused, since to pass over it could hide a failure. */
  private static final Pattern SUPPORTED =
      Pattern.compile(
          "api\\.((Repeated)?Test|(Before|After)(Each|All)|Nested|Disabled|Timeout|TestInstance"
              + "|TestMethodOrder|Order|Tags?|DisplayName(Generation)?|parallel\\.\\w+)"
              + "|params\\.ParameterizedTest|params\\.provider\\.\\w+");

  private final TestClass suite;

  /** The suite that this one is nested in, or null. */
  private final JupiterSuite outer;

  JupiterSuite(TestClass suite) {
    this(suite, null);
  }

  private JupiterSuite(TestClass suite, JupiterSuite outer) {
    this.suite = suite;
    this.outer = outer;
  }

  boolean hasTests() {
    return hasTest(test -> true);
  }

  private boolean hasTest(Predicate<ExecutableElement> wanted) {
    return tests().stream().anyMatch(wanted) || nested().stream().anyMatch(s -> s.hasTest(wanted));
  }

  void register(Runner runner, TestFilter filter) {
    String file = suite.name().replaceFirst("\\$.*", "");
    register(runner, test -> filter.accepts(file, test.getSimpleName().toString()));
  }

  private void register(Runner runner, Predicate<ExecutableElement> chosen) {
    if (!hasTest(chosen)) {
      return;
    }
    refuseUnsupported();
    runner.suite(
        suite,
        hasOneInstance() && !isDisabled(),
        () -> {
          if (!isDisabled()) {
            registerHooks(runner);
          }
          tests().stream().filter(chosen).forEach(test -> register(runner, test));
          nested().forEach(inner -> inner.register(runner, chosen));
        });
  }

  private void registerHooks(Runner runner) {
    for (String annotation : List.of("BeforeAll", "BeforeEach", "AfterEach", "AfterAll")) {
      List<ExecutableElement> hooks =
          methods(method -> Annotation.find(method, API + annotation).isPresent());
      for (var hook : annotation.startsWith("Before") ? suite.highestFirst(hooks) : hooks) {
        if (annotation.endsWith("All") && !isStatic(hook) && !hasOneInstance()) {
          throw suite.refusal(hook, "must be static, or its class @TestInstance(PER_CLASS).");
        }
        refuseUncallable(hook, false);
        runner.hook(annotation.replace("All", "Class").replace("Each", ""), hook);
      }
    }
  }

  private void register(Runner runner, ExecutableElement test) {
    if (isDisabled() || Annotation.find(test, API + "Disabled").isPresent()) {
      runner.ignoredTest(test);
      return;
    }
    boolean parameterized = Annotation.find(test, PARAMETERIZED).isPresent();
    refuseUncallable(test, parameterized);
    long timeout =
        Annotation.find(test, API + "Timeout")
            .or(() -> setting("Timeout"))
            .map(JupiterSuite::millis)
            .orElse(0L);
    Parameters parameters = new Parameters(suite, test, hasOneInstance());
    runner.test(test, parameters.arguments(), timeout);
    if (parameterized) {
      parameters.registerCases(runner);
    }
    Annotation.find(test, API + "RepeatedTest")
        .flatMap(repeated -> repeated.text("value"))
        .ifPresent(times -> runner.cases(test, "new Object[" + times + "][0]"));
  }

  private static long millis(Annotation timeout) {
    TimeUnit unit = TimeUnit.valueOf(timeout.text("unit").orElse("SECONDS"));
    return Math.max(1, unit.toMillis(Long.parseLong(timeout.text("value").orElseThrow())));
  }

  private List<ExecutableElement> tests() {
    List<ExecutableElement> tests =
        new ArrayList<>(
            methods(
                method ->
                    Annotation.on(method).stream()
                        .anyMatch(a -> TEST.matcher(a.name()).matches())));
    String orderer = setting("TestMethodOrder").flatMap(order -> order.text("value")).orElse("");
    if (orderer.endsWith(".OrderAnnotation")) {
      tests.sort(Comparator.comparingInt(JupiterSuite::orderOf));
    } else if (orderer.endsWith(".MethodName")) {
      tests.sort(Comparator.comparing(test -> test.getSimpleName().toString()));
    }
    return tests;
  }

  private static int orderOf(ExecutableElement test) {
    return Annotation.find(test, API + "Order")
        .flatMap(order -> order.text("value"))
        .map(Integer::parseInt)
        .orElse(Integer.MAX_VALUE / 2);
  }

  // Unlike in JUnit 4, an override without the annotation is no longer a test or a hook.
  private List<ExecutableElement> methods(Predicate<ExecutableElement> wanted) {
    return suite.methods(method -> true).stream().filter(wanted).toList();
  }

  private List<JupiterSuite> nested() {
    return suite.members().stream()
        .filter(member -> !member.is(Modifier.STATIC) && !isInside(member))
        .map(member -> new JupiterSuite(member, this))
        .toList();
  }

  // An inner class that extends its outer class inherits itself as a member.
  private boolean isInside(TestClass other) {
    return suite.type.equals(other.type) || (outer != null && outer.isInside(other));
  }

  private boolean isDisabled() {
    return Annotation.find(suite.type, API + "Disabled").isPresent()
        || (outer != null && outer.isDisabled());
  }

  private boolean hasOneInstance() {
    return suite
        .inherited(API + "TestInstance")
        .flatMap(lifecycle -> lifecycle.text("value"))
        .equals(Optional.of("PER_CLASS"));
  }

  /** An annotation that also holds for subclasses and nested classes. */
  private Optional<Annotation> setting(String annotation) {
    return suite
        .inherited(API + annotation)
        .or(() -> Optional.ofNullable(outer).flatMap(around -> around.setting(annotation)));
  }

  private static boolean isStatic(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.STATIC);
  }

  private void refuseUncallable(ExecutableElement method, boolean mayTakeParameters) {
    if (method.getModifiers().contains(Modifier.PRIVATE)) {
      throw suite.refusal(method, "must not be private.");
    }
    if (!mayTakeParameters && !method.getParameters().isEmpty()) {
      throw suite.refusal(
          method, "must take no parameters: in the browser only a @ParameterizedTest gets any.");
    }
  }

  private void refuseUnsupported() {
    if (outer != null && suite.inherited(API + "Nested").isEmpty()) {
      throw suite.refusal("has tests, which JUnit runs only if it is marked @Nested.");
    }
    if (ElementFilter.constructorsIn(suite.type.getEnclosedElements()).stream()
        .noneMatch(
            c -> c.getParameters().isEmpty() && !c.getModifiers().contains(Modifier.PRIVATE))) {
      throw suite.refusal("must have a constructor that is not private and takes no parameters.");
    }
    for (Annotation annotation : suite.allAnnotations().toList()) {
      String name = annotation.name();
      if (name.startsWith(JUPITER) && !SUPPORTED.matcher(name.replace(JUPITER, "")).matches()) {
        throw suite.refusal(
            "uses @%s, which cannot work in the browser. Do without it, or end the class's name in JvmTest."
                .formatted(annotation.simpleName()));
      }
    }
  }
}
