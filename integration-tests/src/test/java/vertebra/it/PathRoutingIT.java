package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Page;
import java.util.List;
import org.junit.Test;

public class PathRoutingIT extends RoutingModeContract {
  @Override
  void open(String address) {
    open("path", address);
  }

  private void serveOwnPage(String path) {
    byte[] html = "<!doctype html><title>Server</title><h1>from the server</h1>".getBytes(UTF_8);
    server.route(
        path,
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, html.length);
          try (var body = exchange.getResponseBody()) {
            body.write(html);
          }
        });
  }

  private void setOnItemLink(String attribute, String value) {
    page.locator("#item")
        .evaluate(
            "(link, [name, value]) => link.setAttribute(name, value)", List.of(attribute, value));
  }

  @Test
  public void linkOutsideTheRootIsLeftToTheBrowser() {
    serveOwnPage("/items/");
    open("");
    page.click("#item");
    assertShows("item 4", 2);
    assertAt("items/4");

    setOnItemLink("href", "/items/4");
    page.click("#item");

    assertThat(page.locator("h1")).hasText("from the server");
  }

  @Test
  public void downloadLinkDownloads() {
    open("");
    setOnItemLink("download", "item.html");

    assertEquals("item.html", page.waitForDownload(() -> page.click("#item")).suggestedFilename());

    assertShows("home", 1);
  }

  @Test
  public void linkWithATargetOpensAnotherTab() {
    open("");
    setOnItemLink("target", "_blank");

    Page tab = page.context().waitForPage(() -> page.click("#item"));

    assertThat(tab.locator("h1")).hasText("item 4");
    assertShows("home", 1);
  }

  @Test
  public void externalLinkLoadsAPage() {
    open("");
    setOnItemLink("rel", "noopener external");

    page.click("#item");

    assertShows("item 4", 1);
  }

  @Test
  public void clicksWithMetaOrAltOrAlreadyHandledAreNotTaken() {
    open("");
    String taken =
        """
        (link, init) => {
          let taken;
          const note = event => { taken = event.defaultPrevented; event.preventDefault(); };
          addEventListener('click', note, {once: true});
          link.dispatchEvent(new MouseEvent('click', {bubbles: true, cancelable: true, [init]: true}));
          return taken;
        }""";
    assertEquals(false, page.locator("#item").evaluate(taken, "metaKey"));
    assertEquals(false, page.locator("#item").evaluate(taken, "altKey"));
    page.evaluate("links.addEventListener('click', e => e.preventDefault(), {once: true})");
    page.click("#item");
    assertShows("home", 1);

    assertEquals(true, page.locator("#item").evaluate(taken, "composed"));
  }

  @Test
  public void anchorWithinThePageRunsNoRouteAndBackReturnsToThePosition() {
    open("items");
    page.click("#load");
    page.evaluate("scrollTo(0, 700)");

    page.click("#anchor");
    assertAt("items#item-150");
    assertThat(page.locator(":target")).hasText("Item 150");
    page.goBack();

    waitUntil("scrollY === 700");
    assertShows("items", 1);
  }

  @Test
  public void oldHashLinkIsUpgraded() {
    open("#/items/7");

    assertShows("item 7", 1);
    assertAt("items/7");
  }

  @Test
  public void unknownAddressCanBeHandedToTheServer() {
    serveOwnPage("/shop/legacy");
    open("mixed", "items/7");

    page.click("#unknown");
    assertThat(page.locator("h1")).hasText("from the server");
    assertAt("legacy");
    page.goBack();

    assertThat(page.locator("h1")).hasText("item 7");
  }

  @Test
  public void unknownAddressThatTheServerSendsBackIsNotLoadedAgain() {
    open("mixed", "");

    page.click("#unknown");
    assertShows("not found legacy", 1);
    page.click("#item");

    assertShows("item 4", 2);
  }

  @Test
  public void pageLoadModeRoutesAtStartAndNavigatesByLoading() {
    open("load", "items/7");
    assertShows("item 7", 1);

    page.click("#tag");
    assertShows("tag 30% off/día", 1);
    page.click("#admin");
    assertShows("tag login", 1);
    page.goBack();

    assertShows("tag 30% off/día", 1);
  }
}
