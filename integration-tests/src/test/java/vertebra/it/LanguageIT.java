package vertebra.it;

import static java.lang.Integer.parseInt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.microsoft.playwright.Page;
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

  private Bundle bundle(Mode mode) {
    return Fixture.COMPILER.bundle(
        Fixture.project(folder.getRoot().toPath()), "app.Main", mode, true);
  }

  private void assertRefused(String error) {
    String message = assertThrows(BuildException.class, () -> bundle(Mode.PLAIN)).getMessage();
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
          assertThrows(BuildException.class, () -> bundle(Mode.PLAIN)).getMessage());
    }
  }

  @Test
  public void aNewConstantInOneFileBreaksTheSwitchInAnother() {
    write("Day", "enum Day { MON }");
    writeMain("int hours(Day day) {\n return switch (day) { case MON -> 8; };\n}");
    bundle(Mode.PLAIN);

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

    assertTrue(bundle(Mode.PLAIN).code().contains("'own'"));
  }

  @Test
  public void aStackLeadsToTheUsersLinesAndNativeNamesAreKept() {
    write(
        "Main",
        """
        import jsinterop.annotations.JsType;
        class Main {
          @JsType(isNative = true, namespace = "<global>", name = "probe")
          static class Probe { static native Object notInAnyExterns(); }
          public static void main(String[] args) {
            String text = \"""
                three
                lines\""";
            record Size(int n) {
              Size {
                if (n > 2) throw new IllegalStateException(); // line 12
              }
            }
            Object any = Probe.notInAnyExterns();
            System.out.println(switch (any instanceof String s ? s : text) {
              case "small" -> new Size(args.length);
              default -> new Size(any.toString().length()); // line 18
            });
          }
        }
        """
            .replace("\n", "\r\n"));
    for (Mode mode : List.of(Mode.PLAIN, Mode.OPTIMIZED)) {
      Bundle bundle = bundle(mode);
      Page page = browser.open("about:blank");
      String run =
          """
          code => {
            window.probe = { notInAnyExterns: () => 'large' };
            try { (0, eval)(code + '\\n//# sourceURL=app.js'); } catch (e) { return e.stack; }
          }""";

      String stack = (String) page.evaluate(run, bundle.code());

      List<String> lines =
          Pattern.compile("app\\.js:(\\d+):(\\d+)")
              .matcher(stack)
              .results()
              .map(at -> bundle.javaFrame(parseInt(at.group(1)), parseInt(at.group(2))))
              .flatMap(Optional::stream)
              .map(frame -> frame.replaceAll(".*\\(|\\)", ""))
              .toList();
      assertEquals(mode + " " + lines, "Main.java:12", lines.get(0));
      assertTrue(mode + " " + lines, mode != Mode.PLAIN || lines.contains("Main.java:18"));
    }
  }
}
