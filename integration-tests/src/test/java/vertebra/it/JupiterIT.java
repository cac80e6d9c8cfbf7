package vertebra.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.compile.Project;
import io.vertebra.maven.junit.BrowserTests;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * JUnit 5 tests that fail, and classes that cannot run. tooling/library-tests has those that pass.
 */
public class JupiterIT {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<String> log = new ArrayList<>();

  private boolean run(Path root, String filter) throws InterruptedException {
    Project plain = Fixture.project(root);
    List<Path> jars = new ArrayList<>(plain.jars());
    jars.addAll(FileTrees.list(Path.of("target", "jupiter")).values());
    Project project = new Project(plain.sourceRoots(), jars, Map.of());
    Path work = folder.getRoot().toPath().resolve("work");
    return new BrowserTests(Fixture.COMPILER, project, work, log::add)
        .run(List.of(root), filter, Mode.PLAIN);
  }

  private Path write(String name, String declaration) {
    Path root = folder.getRoot().toPath().resolve("tests");
    String java =
        "package a; import org.junit.jupiter.api.*; import org.junit.jupiter.params.*;"
            + (" import org.junit.jupiter.params.provider.*; " + declaration);
    FileTrees.write(root, Map.of("a/" + name + ".java", java.getBytes(UTF_8)));
    return root;
  }

  private void assertRefused(String members, String message) {
    Path root = write("SomeTest", "class SomeTest { " + members + " }");
    String actual = assertThrows(BuildException.class, () -> run(root, null)).getMessage();
    assertTrue(actual, actual.startsWith("a.SomeTest" + message));
  }

  @Test
  public void everyWayOfFailingFailsTheBuild() {
    Path suite = Path.of("src", "test", "resources", "failing-suite");

    var failure = assertThrows(BuildException.class, () -> run(suite, "FiveTest,BothTest"));

    assertEquals(
        """
        Browser tests failed:
          BothTest.four: java.lang.AssertionError: four
          BothTest.five: org.opentest4j.AssertionFailedError: five
          jupiter.FiveTest.callsFail: org.opentest4j.AssertionFailedError: on purpose
          jupiter.FiveTest.neverEnds: Error: The test timed out after 50 milliseconds.
          jupiter.FiveTest.isOne[2]: org.opentest4j.AssertionFailedError: expected: <1> but was: <2>
          jupiter.FiveTest.noCases: Error: The test has no cases.
          jupiter.FiveTest.hiddenInItsPackage: org.opentest4j.AssertionFailedError: inherited
          jupiter.FiveTest$Inner.throwsAnException: java.lang.IllegalStateException: nested
          jupiter.FiveTest$Hooked.passes: org.opentest4j.AssertionFailedError: in a hook""",
        failure.getMessage());
    String all = String.join("\n", log);
    assertTrue(all, all.contains("Tests run: 11, Failures: 6, Errors: 3, Skipped: 1"));
    assertTrue(
        all, all.contains("on purpose\n\tat jupiter.FiveTest.callsFail(FiveTest.java:21)\nj"));
  }

  @Test
  public void aClassWithNothingToRunFailsTheBuild() {
    assertRefused("public void testAsInJUnit3() {}", " has no test that can run in the browser.");
    assertRefused("@interface Test {} @Test void ofAnotherFramework() {}", " has no test");
  }

  @Test
  public void aBaseClassNeedsNoTestsOfItsOwn() throws InterruptedException {
    write("AbstractTest", "abstract class AbstractTest {}");
    write("BaseTest", "class BaseTest { @BeforeEach void before() {} }");
    Path root = write("SubTest", "class SubTest extends BaseTest { @Test void runs() {} }");

    assertFalse(run(root, "!SubTest"));
  }

  @Test
  public void whatCannotBeHonouredIsRefusedRatherThanPassedOver() {
    String test = " @Test void runs() {}";
    assertRefused("@TestFactory Object made() { return null; }" + test, " uses @TestFactory, ");
    assertRefused("@org.junit.jupiter.api.io.TempDir private Object dir;" + test, " uses @TempDir");
    assertRefused("@Test private void hidden() {}" + test, ".hidden must not be private.");
    assertRefused("@AfterEach private void check() {}" + test, ".check must not be private.");
    assertRefused("@BeforeAll void start() {}" + test, ".start must be static");
    assertRefused("@Test void asks(TestInfo info) {}", ".asks must take no parameters");
    assertRefused("SomeTest(TestInfo info) {}" + test, " must have a constructor that");
    assertRefused(
        "class Inner {" + test + "}" + test, "$Inner has tests, which JUnit runs only if");
  }

  @Test
  public void aSourceOfCasesThatCannotWorkIsRefused() {
    String test = " @ParameterizedTest void each(int n) {}";
    assertRefused(test, ".each needs a parameter and a source of values");
    assertRefused("@CsvFileSource(resources = \"a\")" + test, ".each uses @CsvFileSource, ");
    assertRefused("@MethodSource(\"absent\")" + test, ".each takes its cases from absent, ");
  }
}
