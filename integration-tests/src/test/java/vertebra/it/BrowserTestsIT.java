package vertebra.it;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.junit.BrowserTests;
import io.vertebra.maven.support.BuildException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs a suite that is meant to fail, to see that each way of failing is reported. */
public class BrowserTestsIT {
  private static final Path SUITE = Path.of("src", "test", "resources", "failing-suite");

  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final List<String> LOG = new ArrayList<>();
  private static String failure;

  private static boolean run(String filter, Consumer<String> log) throws InterruptedException {
    return new BrowserTests(
            Fixture.COMPILER, Fixture.project(SUITE), FOLDER.getRoot().toPath(), log)
        .run(List.of(SUITE), filter, Mode.PLAIN);
  }

  @BeforeClass
  public static void runTheSuite() {
    failure =
        assertThrows(BuildException.class, () -> run("Passing*,Failing*,*Jvm*", LOG::add))
            .getMessage();
  }

  private static void assertLogged(String text) {
    String log = String.join("\n", LOG);
    assertTrue(log, log.contains(text));
  }

  @Test
  public void countsAreInSurefiresForm() {
    assertLogged("Tests run: 7, Failures: 0, Errors: 0, Skipped: 2, Time elapsed: ");
    assertLogged("Results:\nTests run: 15, Failures: 2, Errors: 6, Skipped: 2");
  }

  @Test
  public void aFailureGivesItsNameAndAJavaStack() {
    assertLogged(
        """
        suite.FailingTest.assertion <<< FAILURE!
        java.lang.AssertionError: expected:<1> but was:<2>
        \tat suite.FailingTest.check(FailingTest.java:11)
        \tat suite.FailingTest.assertion(FailingTest.java:16)""");
  }

  @Test
  public void everyWayOfFailingFailsTheBuild() {
    assertEquals(
        """
        Browser tests failed:
          suite.FailingTest.assertion: java.lang.AssertionError: expected:<1> but was:<2>
          suite.FailingTest.rejection: java.lang.AssertionError: later
          suite.FailingTest.wrongException: java.lang.IllegalArgumentException: other
          suite.FailingTest.noException: Error: Expected exception: java.lang.IllegalStateException
          suite.FailingTest.neverEnds: Error: The test timed out after 50 milliseconds.
          suite.FailingTest.uncaughtError: java.lang.IllegalStateException: in a timer
          suite.FailingTest.unhandledRejection: ignored
          suite.FailingTest.inlineCode: EvalError""",
        failure
            .replaceFirst("(?s)java.lang.JsException: (?=Eval)", "")
            .replaceFirst("(?s)EvalError.*", "EvalError"));
  }

  @Test
  public void hooksRunInJUnitsOrderAndOutputIsShown() {
    assertLogged("base before\nbefore\ninherited\nafter\nbase after");
  }

  // Alone in its bundle: more uses of the interface would hide a clash of names.
  @Test
  public void anOptimisedBundleKeepsAnInterfacesMarkerApartFromItsMethod()
      throws InterruptedException {
    assertTrue(
        new BrowserTests(
                Fixture.COMPILER, Fixture.project(SUITE), FOLDER.getRoot().toPath(), line -> {})
            .run(List.of(SUITE), "StreamTest", Mode.OPTIMIZED));
  }

  @Test
  public void aFilterThatMatchesNothingRunsNothing() throws InterruptedException {
    assertFalse(run("PassingTest#nothing", line -> {}));
  }

  @Test
  public void aRuleIsRefusedRatherThanIgnored() {
    String message =
        assertThrows(BuildException.class, () -> run("RuleTest", line -> {})).getMessage();

    assertTrue(message, message.startsWith("suite.RuleTest uses a JUnit rule or runner"));
  }
}
