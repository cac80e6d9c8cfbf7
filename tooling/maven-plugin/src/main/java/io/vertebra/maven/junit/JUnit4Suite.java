package io.vertebra.maven.junit;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** What JUnit 4's annotations make of a class. */
final class JUnit4Suite {
  private static final String JUNIT = "org.junit.";
  private static final Set<String> UNSUPPORTED =
      Set.of(JUNIT + "Rule", JUNIT + "ClassRule", JUNIT + "runner.RunWith");

  private final TestClass suite;

  JUnit4Suite(TestClass suite) {
    this.suite = suite;
  }

  boolean hasTests() {
    return !annotated("Test").isEmpty();
  }

  void register(Runner runner, TestFilter filter) {
    List<ExecutableElement> tests =
        annotated("Test").stream()
            .filter(test -> filter.accepts(suite.name(), test.getSimpleName().toString()))
            .toList();
    if (tests.isEmpty()) {
      return;
    }
    refuseUnsupported();
    runner.suite(
        suite,
        false,
        () -> {
          for (String kind : List.of("BeforeClass", "Before", "After", "AfterClass")) {
            List<ExecutableElement> hooks = annotated(kind);
            (kind.startsWith("Before") ? suite.highestFirst(hooks) : hooks)
                .forEach(hook -> runner.hook(kind, callable(hook)));
          }
          tests.forEach(test -> register(runner, test));
        });
  }

  private void register(Runner runner, ExecutableElement test) {
    if (Annotation.find(test, JUNIT + "Ignore")
        .or(() -> Annotation.find(suite.type, JUNIT + "Ignore"))
        .isPresent()) {
      runner.ignoredTest(test);
      return;
    }
    Annotation options = Annotation.find(test, JUNIT + "Test").orElseThrow();
    runner.test(callable(test), List.of(), Long.parseLong(options.text("timeout").orElse("0")));
    options.text("expected").ifPresent(exception -> runner.expect(test, exception));
  }

  private ExecutableElement callable(ExecutableElement method) {
    if (!method.getModifiers().contains(Modifier.PUBLIC) || !method.getParameters().isEmpty()) {
      throw suite.refusal(method, "must be public and take no parameters.");
    }
    return method;
  }

  private List<ExecutableElement> annotated(String annotation) {
    return suite.methods(method -> Annotation.find(method, JUNIT + annotation).isPresent());
  }

  private void refuseUnsupported() {
    if (!suite.is(Modifier.PUBLIC)) {
      throw suite.refusal("must be public.");
    }
    if (suite.allAnnotations().map(Annotation::name).anyMatch(UNSUPPORTED::contains)) {
      throw suite.refusal(
          "uses a JUnit rule or runner, which cannot work in the browser. Use @Before and @After,"
              + " or end the class's name in JvmTest.");
    }
  }
}
