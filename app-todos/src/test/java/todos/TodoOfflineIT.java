package todos;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import org.junit.Rule;
import org.junit.Test;

/** What the site's service worker adds to the app. */
public class TodoOfflineIT {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(SiteServer.builtSite(), "/");

  @Test
  public void loadsAndSavesWithTheServerGoneAfterOneVisit() {
    TodoPage app = new TodoPage(browser.open(server.url(""))).add("milk");
    Wait.untilAvailableOffline(app.page());

    server.stop();

    app.reload().add("eggs").reload().assertShows("milk", "eggs");
    assertThat(app.find(".footer")).hasCSS("display", "grid");
  }
}
