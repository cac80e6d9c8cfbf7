package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.io.IOException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class SiteIT {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.offlineSite("hello"), "/shop/");

  static void assertWhole(Page page, String heading) {
    assertThat(page.locator("output")).hasText("debug DISABLED");
    assertThat(page.locator("h1")).hasText(heading);
    assertThat(page.locator("h1")).hasCSS("color", "rgb(0, 0, 128)");
    assertThat(page.locator("img")).hasJSProperty("naturalWidth", 8);
  }

  private Page visitOnce() {
    Page page = browser.open(server.url(""));
    Wait.untilAvailableOffline(page);
    return page;
  }

  private void deploy(String heading, String base) throws IOException {
    server.deploy(new Release(heading, folder.newFolder().toPath()).under(base).offline());
  }

  @Test
  public void worksUnderASubPathAndAStrictPolicy() {
    Page page = browser.open(server.url(""));

    assertWhole(page, "First build");
    Accessibility.assertNoSeriousFindings(page);
  }

  @Test
  public void loadsWithTheServerGoneAfterOneVisit() {
    Page page = visitOnce();
    server.stop();

    page.navigate(server.url("?from=bookmark"));

    assertWhole(page, "First build");
  }

  @Test
  public void showsANewBuildAtOnceAndThenKeepsOnlyThatOne() throws IOException {
    Page page = visitOnce();
    Object before = page.evaluate("caches.keys()");
    deploy("Second build", null);

    page.reload();

    assertWhole(page, "Second build");
    String replaced = "old => caches.keys().then(now => now.length === 1 && now[0] !== old[0])";
    Wait.until("the new build is stored", () -> (Boolean) page.evaluate(replaced, before));
    server.stop();
    page.reload();
    assertWhole(page, "Second build");
  }

  @Test
  public void aBaseMakesDeepLinksWorkOnlineAndOffline() throws IOException {
    deploy("Deep", "shop");
    Page page = browser.open(server.url("contacts/7/edit"));
    assertWhole(page, "Deep");
    Wait.untilAvailableOffline(page);
    server.stop();

    page.navigate(server.url("contacts/8"));

    assertWhole(page, "Deep");
  }

  @Test
  public void aFailingServerGivesWayToTheStoredPage() {
    Page page = visitOnce();
    server.route("/", exchange -> exchange.sendResponseHeaders(503, -1));

    page.reload();

    assertWhole(page, "First build");
  }

  @Test
  public void aBrowserThatForbidsServiceWorkersGetsTheAppAndNoError() {
    Page page = browser.newContext(new NewContextOptions()).newPage();
    page.addInitScript(
        "Object.defineProperty(navigator, 'serviceWorker',"
            + " {get() { throw new DOMException('Sandboxed', 'SecurityError'); }})");

    page.navigate(server.url(""));

    assertWhole(page, "First build");
  }

  @Test
  public void theApiIsLeftToTheNetwork() {
    Page page = visitOnce();
    server.stop();

    assertThrows(PlaywrightException.class, () -> page.navigate(server.url("api/contacts")));
  }

  @Test
  public void theAccessibilityCheckCanFail() {
    Page page = browser.open(server.url(""));
    page.evaluate("document.querySelector('img').removeAttribute('alt')");

    var failure =
        assertThrows(AssertionError.class, () -> Accessibility.assertNoSeriousFindings(page));

    assertTrue(failure.getMessage(), failure.getMessage().startsWith("image-alt"));
  }

  @Test
  public void anInlineScriptIsRefusedAndNoticed() {
    Page page = browser.open(server.url(""));

    page.evaluate(
        "document.body.append(Object.assign(document.createElement('script'), {text: '1'}))");

    Wait.until(
        "the refusal is reported",
        () -> !page.title().isEmpty() && !browser.takeErrors().isEmpty());
  }
}
