package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import org.junit.Rule;

/** Drives the routing fixture in one mode. */
abstract class RoutingPage {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("routing"), "/shop/");

  Page page;
  private String mode;

  void open(String chosenMode, String address) {
    mode = chosenMode;
    BrowserContext context = browser.newContext(new NewContextOptions());
    context.addInitScript("window.routingMode = '" + mode + "'");
    page = context.newPage();
    page.navigate(url(address));
  }

  String url(String address) {
    return server.url((mode.equals("hash") ? "#/" : "") + address);
  }

  /** The count of runs starts again with each page load, so it also shows that there was none. */
  void assertShows(String heading, int runs) {
    assertThat(page.locator("h1")).hasText(heading);
    assertThat(page.locator("#runs")).hasText("" + runs);
  }

  void assertAt(String address) {
    waitUntil("location.href === '" + url(address) + "'");
  }

  /** Playwright's own goBack waits for a navigation, which a guard may undo. */
  void go(int steps) {
    page.evaluate("steps => history.go(steps)", steps);
  }

  void waitUntil(String condition) {
    Wait.until(condition, () -> (Boolean) page.evaluate(condition));
  }
}
