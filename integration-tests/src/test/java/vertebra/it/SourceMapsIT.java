package vertebra.it;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.google.debugging.sourcemap.SourceMapConsumerV3;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.compile.Mode;
import io.vertebra.maven.site.Site;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;

/** Takes the positions that Chromium reports for an uncaught exception through the map. */
public class SourceMapsIT {
  private static final Path SOURCES = Path.of("src", "main", "java");
  private static final String MAIN = "vertebra/fixture/throwing/Main.java";

  @Rule public final Browser browser = new Browser();

  private final SourceMapConsumerV3 map = new SourceMapConsumerV3();

  private Page open(Bundle bundle) throws Exception {
    map.parse(bundle.sourceMap());
    Path site = Path.of("target", "sites", "throwing");
    new Site(Fixture.shell("throwing"), null, false, "/api", true).write(bundle, site);
    try (SiteServer server = new SiteServer(site, "/").start()) {
      return browser.open(server.url(""));
    }
  }

  private static Bundle bundle(Mode mode) {
    return Fixture.COMPILER.bundle(
        Fixture.project(SOURCES), "vertebra.fixture.throwing.Main", mode, true);
  }

  /** Where the error event says that it was thrown, and then each frame of its stack. */
  private List<String> placesAfterClicking(Page page, String button) {
    String script =
        """
        name => new Promise(resolve => {
          onerror = (text, url, line, column, error) => {
            resolve(`${url}:${line}:${column}\\n${error.stack}`);
            return true;
          };
          [...document.querySelectorAll('button')].find(b => b.textContent === name).click();
        })""";
    return Pattern.compile("\\.js:(\\d+):(\\d+)")
        .matcher((String) page.evaluate(script, button))
        .results()
        .map(
            at ->
                map.getMappingForLine(Integer.parseInt(at.group(1)), Integer.parseInt(at.group(2))))
        .map(at -> at == null ? "unmapped" : at.getOriginalFile() + ":" + at.getLineNumber())
        .toList();
  }

  private static String lineMarked(String button) throws IOException {
    List<String> lines = Files.readAllLines(SOURCES.resolve(MAIN));
    String line = lines.stream().filter(l -> l.endsWith("// " + button)).findFirst().orElseThrow();
    return MAIN + ":" + (lines.indexOf(line) + 1);
  }

  private void assertEachThrowIsFound(Page page) throws IOException {
    for (String button : List.of("jre", "own", "exported", "null")) {
      String line = lineMarked(button);
      assertEquals(button, List.of(line, line), placesAfterClicking(page, button).subList(0, 2));
    }
  }

  @Test
  public void inAPlainBundleTheStackStartsAtTheThrow() throws Exception {
    assertEachThrowIsFound(open(bundle(Mode.PLAIN)));
  }

  @Test
  public void inAnOptimisedBundleTooAndAnInlinedCheckPointsAtItsCaller() throws Exception {
    Page page = open(bundle(Mode.OPTIMIZED));

    assertEachThrowIsFound(page);
    assertEquals(lineMarked("called"), placesAfterClicking(page, "called").get(1));
  }

  @Test
  public void theBrowsersToolsAreToldToStepOverTheJreAlone() {
    JsonObject json = JsonParser.parseString(bundle(Mode.OPTIMIZED).sourceMap()).getAsJsonObject();
    List<String> shown = new ArrayList<>();
    json.getAsJsonArray("sources").forEach(source -> shown.add(source.getAsString()));
    List<String> ignored = new ArrayList<>();
    json.getAsJsonArray("ignoreList").forEach(index -> ignored.add(shown.get(index.getAsInt())));

    assertFalse(ignored.isEmpty());
    assertEquals(shown.stream().filter(source -> source.startsWith("java")).toList(), ignored);
  }
}
