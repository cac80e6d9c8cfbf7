package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.microsoft.playwright.Page;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Follows docs/tutorial.md outside the checkout, from "mvn install" to a site that works offline.
 */
public class TutorialIT {
  private static final String ADDED_JAVA =
      """
      text("h1", () -> "Notes (" + shown.size() + ")");
      """;

  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static Path repository;

  @Rule public final Browser browser = new Browser();

  @BeforeClass
  public static void installFromACopyOfTheCheckout() throws Exception {
    Path real = Path.of(System.getProperty("localRepository"));
    repository = FOLDER.newFolder().toPath();
    // Everything but Vertebra itself is shared, so the user's own repository gets no new snapshot.
    linkAllBut(real, "io", repository);
    linkAllBut(real.resolve("io"), "vertebra", Files.createDirectory(repository.resolve("io")));
    Path clone = FOLDER.newFolder().toPath();
    FileTrees.write(
        clone,
        FileTrees.read(Path.of(".."), path -> !path.matches("(.*/)?(target|node_modules)/.*")));
    for (String hidden : List.of(".gitignore", ".mvn/jvm.config")) {
      String path = "tooling/archetype/src/main/resources/archetype-resources/" + hidden;
      FileTrees.write(clone, Map.of(path, Files.readAllBytes(Path.of("..", path))));
    }
    run(
        clone,
        "install -Dmaven.test.skip -Dmaven.javadoc.skip -pl framework,tooling/maven-plugin,tooling/archetype -am");
  }

  private static void linkAllBut(Path from, String name, Path to) throws IOException {
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(entry -> !entry.endsWith(name)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }

  @AfterClass
  public static void unlink() {
    // TemporaryFolder would follow the links as it deletes.
    FileTrees.delete(repository);
  }

  private static Command maven(Path folder, String arguments) throws IOException {
    String program = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    List<String> words =
        new ArrayList<>(List.of(program, "-B", "-Dmaven.repo.local=" + repository));
    words.addAll(List.of(arguments.split(" ")));
    return new Command(folder, words);
  }

  private static String run(Path folder, String arguments) throws Exception {
    try (Command maven = maven(folder, arguments)) {
      return maven.finish();
    }
  }

  private static Path generate() throws Exception {
    Path parent = FOLDER.newFolder().toPath();
    run(
        parent,
        "org.apache.maven.plugins:maven-archetype-plugin:%s:generate -DarchetypeGroupId=io.vertebra -DarchetypeArtifactId=vertebra-archetype -DarchetypeVersion=%s -DgroupId=com.example -DartifactId=notes"
            .formatted(
                System.getProperty("archetype-plugin.version"),
                System.getProperty("vertebra.version")));
    return parent.resolve("notes");
  }

  private Page visit(Command server) throws IOException {
    Wait.until(
        "Maven prints the address",
        Duration.ofMinutes(5),
        () -> server.output().contains("(Ctrl+C"));
    return browser.open(server.output().replaceFirst("(?s).*Serving at (\\S+).*", "$1"));
  }

  private static void write(Page page, String note) {
    page.locator(".draft").fill(note);
    page.locator(".draft").press("Enter");
  }

  @Test
  public void aNewAppPassesItsTestsAndIsPackagedAsAWorkingSite() throws Exception {
    Path app = generate();

    String output = run(app, "package -Dvertebra.offline");

    assertTrue(output, output.contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0\n"));
    assertTrue(output, output.contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0\n"));
    String one = run(app, "test -Dtest=NoteViewBrowserTest");
    assertTrue(one, one.contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0\n"));
    assertTrue(Files.exists(app.resolve(".gitignore")));
    Page page;
    try (Command server = maven(app, "vertebra:serve -Dvertebra.port=0")) {
      page = visit(server);
      write(page, "Water the ferns");
      write(page, "Oil the gate");
      page.locator(".star").last().check();
      page.locator(".show-starred").click();
      Accessibility.assertNoSeriousFindings(page);
      Wait.untilAvailableOffline(page);
    }
    page.reload();
    assertThat(page.locator(".notes .text")).hasText(new String[] {"Oil the gate"});
    assertThat(page.locator(".tally")).hasText("2 notes, 1 starred");
  }

  /** Adds Dagger to an app, and takes its heading from a component. */
  private static void injectHeading(Path app) throws IOException {
    String dagger =
        "<groupId>com.google.dagger</groupId><artifactId>dagger%s</artifactId><version>%s</version>";
    String version = System.getProperty("dagger.version");
    replace(
        app.resolve("pom.xml"),
        "</dependencies>",
        "<dependency>" + dagger.formatted("", version) + "</dependency></dependencies>");
    replace(
        app.resolve("pom.xml"),
        "maven-compiler-plugin</artifactId>",
        "maven-compiler-plugin</artifactId><configuration><annotationProcessorPaths><path>"
            + dagger.formatted("-compiler", version)
            + "</path></annotationProcessorPaths></configuration>");
    Files.writeString(
        app.resolve("src/main/java/com/example/Words.java"),
        """
        package com.example;
        @dagger.Component(modules = Words.Source.class)
        interface Words {
          String heading();
          @dagger.Module
          class Source {
            @dagger.Provides static String first() { return "First"; }
          }
        }
        """);
    replace(
        app.resolve("src/main/java/com/example/App.java"),
        "notes.fetch();",
        "text(\"h1\", DaggerWords.create()::heading); notes.fetch();");
  }

  private static void replace(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    assertTrue(file + " lacks " + old, text.contains(old));
    Files.writeString(file, text.replace(old, replacement));
  }

  @Test
  public void generatedSourcesFollowEachEditAndReachTheSite() throws Exception {
    Path app = generate();
    injectHeading(app);
    Path words = app.resolve("src/main/java/com/example/Words.java");
    try (Command dev = maven(app, "compile vertebra:dev -Dvertebra.port=0")) {
      Page page = visit(dev);
      assertThat(page.locator("h1")).hasText("First");

      replace(words, "String first() { return \"First\"; }", "int second() { return 2; }");
      assertThat(page.locator("#vertebra-error")).containsText("[Dagger/MissingBinding]");

      replace(words, "int second() { return 2; }", "String second() { return \"Second\"; }");
      assertThat(page.locator("h1")).hasText("Second");
    }

    // Without "compile", so what javac generated is now out of date.
    run(app, "vertebra:site -Dvertebra.mode=plain");

    try (SiteServer site = new SiteServer(app.resolve("target/site"), "/").start()) {
      assertThat(browser.open(site.url("")).locator("h1")).hasText("Second");
    }
  }

  @Test
  public void theDevGoalShowsEachEditAndForwardsTheApi() throws Exception {
    Path app = generate();
    Path source = app.resolve("src/main/java/com/example/App.java");
    String original = Files.readString(source);
    try (SiteServer api =
            new SiteServer(app, "/").route("/api/", e -> e.sendResponseHeaders(204, -1)).start();
        Command dev =
            maven(app, "vertebra:dev -Dvertebra.port=0 -Dvertebra.proxy=" + api.url(""))) {
      Page page = visit(dev);
      write(page, "Water the ferns");
      assertThat(page.locator(".tally")).hasText("1 note, 0 starred");
      assertEquals(204, page.evaluate("fetch('/api/notes').then(reply => reply.status)"));

      List<Long> millis = new ArrayList<>();
      for (String heading : List.of("Notes", "Ideas", "Jottings", "Memos", "Reminders")) {
        String edit = ADDED_JAVA.replace("Notes", heading) + "notes.fetch();";
        Instant saved = Instant.now();
        Files.writeString(source, original.replace("notes.fetch();", edit));
        Wait.until("the edit shows", () -> page.textContent("h1").equals(heading + " (1)"));
        millis.add(Duration.between(saved, Instant.now()).toMillis());
      }
      System.out.println("Milliseconds from each save to the new page: " + millis);

      Path tally = source.resolveSibling("Tally.java");
      String word = "notes";
      millis.clear();
      write(page, "Oil the gate");
      for (String next : List.of("ideas", "jottings", "memos")) {
        Instant saved = Instant.now();
        replace(tally, "\" " + word + ",", "\" " + next + ",");
        Wait.until("the edit shows", () -> page.textContent(".tally").contains(next));
        millis.add(Duration.between(saved, Instant.now()).toMillis());
        word = next;
      }
      System.out.println("The same for a file that is lowered: " + millis);
    }
  }
}
