package contacts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import io.vertebra.testing.Relay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import vertebra.json.Json;

/** Ten thousand contacts. It prints the times that docs/contacts.md quotes, and asserts none. */
public class ManyContactsIT extends ContactsFixture {
  private static final List<String> FIRST =
      List.of("Amara", "Björn", "Chen", "Dara", "Émile", "Farid", "Greta", "Hana", "Ines", "Jon");

  private static final String TYPE =
      """
      text => {
        const box = document.querySelector('.search');
        box.value = text;
        box.dispatchEvent(new Event('input', {bubbles: true}));
        return new Promise(done => requestAnimationFrame(() => setTimeout(done)));
      }""";

  @Test
  public void thePageAnswersDuringAnImportAndListsOnlyAWindow() throws IOException {
    String file =
        IntStream.range(0, 10_000)
            .mapToObj(
                i ->
                    "{\"name\": \"%s %04d\", \"email\": \"p%d@example.org\"}"
                        .formatted(FIRST.get(i % 10), i, i))
            .collect(Collectors.joining(",", "[", "]"));
    Path path = Files.writeString(Path.of("target", "many.json"), file);
    Relay train = server.newRelay();
    Tab tab = visit(train.url("import"));
    train.cut();
    CDPSession devTools = tab.page().context().newCDPSession(tab.page());
    JsonObject clock = new JsonObject();
    clock.addProperty("timeDomain", "threadTicks");
    devTools.send("Performance.enable", clock);

    tab.find(".drop input").setInputFiles(path);
    tab.find(".search").fill("bjorn 0001");
    tab.lists("Björn 0001");
    assertThat(tab.find("progress[aria-label=Importing]")).isVisible();
    tab.find(".search").fill("");
    tab.find(".report h3").waitFor(new Locator.WaitForOptions().setTimeout(300_000));
    System.out.printf("Import: %.0f ms%n", busyMillis(devTools));
    tab.shows(".report h3", "Added 10,000 contacts").shows(".count", "10,000 contacts");

    timeKeystrokes(tab, devTools);
    Locator rows = tab.find(".contacts li");
    assertThat(rows.first()).hasAttribute("aria-setsize", "10000");
    tab.find(".contacts").press("End");
    tab.shows("article h1", "Jon 9999");
    assertThat(tab.find(".contacts .active")).isInViewport();
    tab.find(".contacts").press("PageUp");
    assertThat(rows.last()).hasAttribute("aria-posinset", "10000");
    assertTrue(rows.count() < 30);
    tab.audit("many");
    tab.find(".search").fill("jon");
    tab.shows(".count", "1,000 contacts");
    assertThat(tab.find(".contacts [aria-posinset='1']")).isInViewport();
  }

  /** Types some words and deletes them, one letter a frame. */
  private static void timeKeystrokes(Tab tab, CDPSession devTools) {
    List<Double> times = new ArrayList<>();
    for (String word : List.of("emile 4", "mar", "example", "hana 99")) {
      for (int key = 1; key <= 2 * word.length(); key++) {
        double before = busyMillis(devTools);
        tab.page().evaluate(TYPE, word.substring(0, Math.min(key, 2 * word.length() - key)));
        times.add(busyMillis(devTools) - before);
      }
    }
    times.sort(null);
    System.out.printf(
        "Keystroke: median %.0f ms, slowest %.0f ms%n",
        times.get(times.size() / 2), times.get(times.size() - 1));
  }

  /** The processor time of the page's main thread so far, which other processes do not add to. */
  private static double busyMillis(CDPSession devTools) {
    return Json.parse(devTools.send("Performance.getMetrics").toString())
        .get("metrics")
        .elements()
        .stream()
        .filter(metric -> metric.get("name").asString().equals("TaskDuration"))
        .mapToDouble(metric -> metric.get("value").asDouble() * 1000)
        .sum();
  }
}
