package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import io.vertebra.testing.Browser;
import io.vertebra.testing.Wait;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.Rule;
import org.junit.Test;
import vertebra.json.Json;

public class LiveIT {
  @Rule(order = 0)
  public final PushServer server = new PushServer(Fixture.site("memos"));

  @Rule(order = 1)
  public final Browser browser = new Browser();

  private MemosPage visit(String transport) {
    MemosPage tab =
        MemosPage.open(browser.newContext(new NewContextOptions()), server.url(transport));
    awaitConnected(true, tab);
    return tab;
  }

  private static void awaitConnected(boolean connected, MemosPage... tabs) {
    for (MemosPage tab : tabs) {
      assertThat(tab.page().locator("main.connected")).hasCount(connected ? 1 : 0);
    }
  }

  @Test
  public void twoBrowsersSeeEachOthersChangesOverEitherTransport() {
    MemosPage socket = visit("socket");
    MemosPage events = visit("events");

    socket.add("<b>milk</b>");
    events.shows("<b>milk</b>").add("eggs");
    socket.shows("<b>milk</b>", "eggs").page().locator(".finish").last().click();
    assertThat(events.page().locator("li.done span")).hasText("eggs");
    events.page().locator(".delete").first().click();

    socket.shows("eggs");
    assertEquals(List.of("hello from null"), server.greetings);
  }

  @Test
  public void anEchoAheadOfTheReplyNeverShowsASecondRow() {
    server.create("marker");
    MemosPage author = visit("socket").shows("marker");
    author
        .page()
        .evaluate(
            """
            window.added = 0;
            new MutationObserver(changes => changes.forEach(c => added += c.addedNodes.length))
              .observe(document.querySelector('ul'), {childList: true});
            """);
    MemosPage witness = visit("events");
    server.answer = new CompletableFuture<>();

    author.add("mine");
    witness.shows("marker", "mine");
    server.put(1, "update", Json.object().put("text", "sent after the echo").build());
    author.shows("sent after the echo", "mine");
    server.answer.complete(null);

    author.settled().page().locator(".finish").last().click();
    assertThat(witness.page().locator("li.done span")).hasText("mine");
    assertEquals(1, author.page().evaluate("added"));
  }

  @Test
  public void afterADropItCatchesUpByCursorOrElseByFetching() {
    server.create("doomed");
    MemosPage socket = visit("socket");
    MemosPage events = visit("events");

    server.cutOff();
    awaitConnected(false, socket, events);
    int listings = server.listings.get();
    server.create("replayed");
    server.destroy(1);
    server.accept(true);
    socket.shows("replayed");
    events.shows("replayed");
    awaitConnected(true, socket, events);
    assertEquals(listings, server.listings.get());
    Wait.until("a greeting with the cursor", () -> server.greetings.contains("hello from 1"));

    server.cutOff();
    server.create("fetched");
    server.accept(false);
    socket.shows("replayed", "fetched");
    events.shows("replayed", "fetched");
  }

  @Test
  public void itReconnectsWhenTheBrowserComesOnlineWithoutWaitingForATimer() {
    MemosPage tab = visit("named");
    tab.page().evaluate("() => { window.setTimeout = () => 0; }");
    tab.page().context().setOffline(true);
    awaitConnected(false, tab);
    server.create("missed");

    tab.page().context().setOffline(false);

    tab.shows("missed");
  }

  @Test
  public void aMalformedFrameIsReportedAndTheNextArrives() {
    MemosPage tab = visit("socket");

    server.broadcast("{oops");
    server.create("next");

    assertThat(tab.shows("next").alert()).containsText("A live update: Invalid JSON");
  }
}
