package vertebra.it;

import static java.lang.Integer.parseInt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.testing.Browser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;

/** Java that is newer than 11 does in a browser what it does on a JVM, on the user's own lines. */
public class LanguageIT {
  private static final Path CORPUS = Path.of("src", "test", "resources", "language");
  private static final boolean READS_JAVA_21 = Runtime.version().feature() >= 21;

  @Rule public final Browser browser = new Browser();
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Map<String, byte[]> corpus(String part) {
    return FileTrees.read(CORPUS.resolve(part), path -> true);
  }

  private void assertSameAsOnTheJvm(Map<String, byte[]> app, Mode... modes) throws Exception {
    List<String> mains = Programs.mainsIn(app);
    Programs programs = new Programs("language", corpus("library"), app, mains);
    Map<String, List<String>> expected = programs.runOnJvm();
    assertEquals(Set.copyOf(mains), expected.keySet());
    assertFalse(expected.toString(), expected.toString().contains(Programs.FAILURE));
    for (Mode mode : modes) {
      var actual = Programs.runIn(browser, programs.bundle(mode, true));
      mains.forEach(main -> assertEquals(mode + " " + main, expected.get(main), actual.get(main)));
    }
  }

  @Test
  public void java17PrintsWhatItDoesOnTheJvm() throws Exception {
    assertSameAsOnTheJvm(corpus("17"), Mode.PLAIN, Mode.OPTIMIZED);
  }

  @Test
  public void java21DoesTooOnAJdkThatReadsIt() throws Exception {
    if (READS_JAVA_21) {
      Map<String, byte[]> app = corpus("17");
      app.putAll(corpus("21"));
      app.putAll(Runtime.version().feature() >= 22 ? corpus("22") : Map.of());
      assertSameAsOnTheJvm(app, Mode.OPTIMIZED);
      return;
    }
    String jdk = System.getenv("VERTEBRA_NEWER_JDK");
    assumeTrue(
        "VERTEBRA_NEWER_JDK does not name a JDK 21 or newer.", jdk != null && !jdk.isEmpty());
    List<String> words =
        List.of(
            Path.of(jdk, "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseParallelGC",
            "-cp",
            System.getProperty("java.class.path"),
            OnANewerJdk.class.getName());
    try (Command java = new Command(Path.of("").toAbsolutePath(), words)) {
      java.finish();
    }
  }

  /** Runs the test above in a process of its own. */
  public static final class OnANewerJdk {
    public static void main(String[] args) {
      assertTrue("VERTEBRA_NEWER_JDK is older than 21.", READS_JAVA_21);
      Request test = Request.method(LanguageIT.class, "java21DoesTooOnAJdkThatReadsIt");
      Result result = new JUnitCore().run(test);
      result.getFailures().forEach(failure -> System.out.println(failure.getTrace()));
      System.exit(result.wasSuccessful() ? 0 : 1);
    }
  }

  private void write(String name, String java) {
    byte[] source = ("package app;\n" + java).getBytes(UTF_8);
    FileTrees.write(folder.getRoot().toPath(), Map.of("app/" + name + ".java", source));
  }

  /** The members start on the file's third line. */
  private void writeMain(String members) {
    write("Main", "class Main { public static void main(String[] args) {}\n" + members + "\n}");
  }

  private Bundle bundle() {
    return Fixture.COMPILER.bundle(
        Fixture.project(folder.getRoot().toPath()), "app.Main", Mode.PLAIN);
  }

  private void assertRefused(String error) {
    String message = assertThrows(BuildException.class, () -> bundle()).getMessage();
    assertTrue(message, message.contains("\n" + error));
  }

  @Test
  public void java21IsRefusedInOneLineOnAnOlderJdk() {
    assumeTrue(!READS_JAVA_21);
    for (String pattern :
        List.of(
            "int size(Object any) { return switch (any) { case String s -> 1; default -> 0; }; }",
            "record Box(int n) {} boolean is(Object any) { return any instanceof Box(int n); }")) {
      writeMain(pattern);

      assertEquals(
          """
          Cannot compile for the browser:
          app/Main.java:3: error: This pattern is Java 21, and Maven runs on JDK %d. \
          Set JAVA_HOME to a JDK 21 or newer.
              %s"""
              .formatted(Runtime.version().feature(), pattern),
          assertThrows(BuildException.class, () -> bundle()).getMessage());
    }
  }

  @Test
  public void aNewConstantInOneFileBreaksTheSwitchInAnother() {
    write("Day", "enum Day { MON }");
    writeMain("int hours(Day day) {\n return switch (day) { case MON -> 8; };\n}");
    bundle();

    write("Day", "enum Day { MON, TUE }");

    assertRefused("app/Main.java:4: error: the switch expression does not cover all possible");
  }

  @Test
  public void anErrorInCodeThatHasMovedNamesTheLineThatItWasOn() {
    String local = "void run() {\n record Task(int n) {\n %s\n }\n}\n\nint last;";

    writeMain(local.formatted("Object worker() { return new Thread(); }"));
    assertRefused("app/Main.java:5: error: ");

    writeMain(local.formatted("@jsinterop.annotations.JsProperty void notAProperty() {}"));
    assertRefused("app/Main.java:5: error: JsProperty ");
  }

  @Test
  public void whatHasNoFormInTheBrowserIsRefusedWithItsCure() {
    writeMain("record Point(\n@jsinterop.annotations.JsProperty int x) {}");
    assertRefused("app/Main.java:4: error: A record's component cannot have @JsProperty. Write");

    writeMain("class Inner {\ninterface Port {} }");
    assertRefused("app/Main.java:4: error: In the browser, an interface in an inner class must be");
  }

  @Test
  public void aStarImportStillSuppliesAClassNamedRecord() {
    byte[] own =
        "package db; public class Record { public String mark = \"own\"; }".getBytes(UTF_8);
    FileTrees.write(folder.getRoot().toPath(), Map.of("db/Record.java", own));
    write(
        "Main",
        "import db.*; class Main { public static void main(String[] args) { new Record(); } }");

    assertTrue(bundle().code().contains("'own'"));
  }

  @Test
  public void aStackLeadsToTheUsersLines() {
    write(
        "Main",
        """
        class Main {
          public static void main(String[] args) {
            Object any = \"""
                three
                lines\""";
            record Size(int n) {
              Size {
                if (n > 2) throw new IllegalStateException(); // line 9
              }
            }
            System.out.println(switch (any instanceof String s ? s : "") { // line 12
              case "small" -> new Size(args.length);
              default -> new Size(any.toString().length()); // line 14
            });
          }
        }
        """
            .replace("\n", "\r\n"));
    Bundle bundle = bundle();
    String run =
        "code => { try { (0, eval)(code + '//# sourceURL=app.js'); } catch (e) { return e.stack; } }";

    String stack = (String) browser.open("about:blank").evaluate(run, bundle.code());

    List<String> places =
        Pattern.compile("app\\.js:(\\d+):(\\d+)")
            .matcher(stack)
            .results()
            .map(at -> bundle.javaFrame(parseInt(at.group(1)), parseInt(at.group(2))))
            .flatMap(Optional::stream)
            .map(frame -> frame.replaceAll(".*\\(|\\)", ""))
            .toList();
    assertEquals(stack, "Main.java:9", places.get(0));
    assertEquals(
        List.of("Main.java:14", "Main.java:12"), places.subList(places.size() - 2, places.size()));
  }
}
