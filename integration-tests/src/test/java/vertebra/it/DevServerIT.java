package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.vertebra.maven.dev.DevSite;
import io.vertebra.maven.serve.LocalServer;
import io.vertebra.maven.site.Site;
import io.vertebra.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class DevServerIT {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  @Rule public final Browser browser = new Browser();

  private final ExecutorService watching = Executors.newSingleThreadExecutor();
  private LocalServer server;

  private void save(String path, String text) throws IOException {
    Path file = folder.getRoot().toPath().resolve(path);
    Files.createDirectories(file.getParent());
    Files.move(
        Files.writeString(folder.newFile().toPath(), text), file, StandardCopyOption.ATOMIC_MOVE);
  }

  private void show(String expression) throws IOException {
    save(
        "java/app/Main.java",
        """
        package app;
        class Main {
          public static void main(String[] args) {
            elemental2.dom.DomGlobal.document.querySelector("h1").textContent = %s;
          }
        }
        """
            .formatted(expression));
  }

  private Page start(String expression, String path) throws IOException {
    show(expression);
    save("public/index.html", "<head><link rel=stylesheet href=style.css></head><h1></h1>");
    save("public/style.css", "h1 { opacity: 0.5 }");
    Path root = folder.getRoot().toPath();
    Site site = new Site(root.resolve("public"), null, false, "/api", true);
    Path java = root.resolve("java");
    var sources = new DevSite.Sources(Fixture.project(java), List.of(java), () -> {});
    DevSite dev = new DevSite(Fixture.COMPILER, sources, "app.Main", site, line -> {});
    server = new LocalServer(0, dev);
    watching.execute(
        () -> {
          try {
            dev.watch();
          } catch (InterruptedException expected) {
            // The test is over.
          }
        });
    return browser.open(server.url(path));
  }

  @After
  public void stop() {
    watching.shutdownNow();
    server.close();
  }

  @Test
  public void savesByRenamingReloadADeepLink() throws IOException {
    Page page = start("\"one\"", "/contacts/7");
    assertThat(page.locator("h1")).hasText("one");

    save(
        "java/app/text/Words.java",
        "package app.text; public class Words { public String two = \"two\"; }");
    show("new app.text.Words().two");
    assertThat(page.locator("h1")).hasText("two");

    save("public/style.css", "h1 { opacity: 0.7 }");
    assertThat(page.locator("h1")).hasCSS("opacity", "0.7");
  }

  @Test
  public void compileErrorsShowInThePageUntilTheyAreMended() throws IOException {
    Page page = start("missing", "/");
    Locator overlay = page.locator("#vertebra-error");
    assertThat(overlay).containsText("app/Main.java:4: error: missing cannot be resolved");

    show("\"mended\"");
    assertThat(page.locator("h1")).hasText("mended");

    show("\"<b>\" +");
    assertThat(overlay).containsText("\"<b>\" +");

    show("\"again\"");
    assertThat(page.locator("h1")).hasText("again");
    assertThat(overlay).hasCount(0);
  }

  @Test
  public void theSourceMapLeadsToTheJava() throws Exception {
    Page page = start("\"marker\"", "/");
    List<String> lines = page.request().get(server.url("/app.js")).text().lines().toList();
    String json = page.request().get(server.url("/app.js.map")).text();
    var map = new com.google.debugging.sourcemap.SourceMapConsumerV3();
    map.parse(json);

    String line =
        lines.stream().filter(text -> text.contains("'marker'")).findFirst().orElseThrow();
    var origin = map.getMappingForLine(lines.indexOf(line) + 1, line.indexOf("'marker'"));

    assertEquals("//# sourceMappingURL=app.js.map", lines.get(lines.size() - 1));
    assertEquals("app/Main.java:4", origin.getOriginalFile() + ":" + origin.getLineNumber());
    assertTrue(json.contains("public static void main(String[] args)"));
  }
}
