package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import io.vertebra.maven.junit.Chromium;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

/** Has a Chromium of its own, since Playwright otherwise lifts the limit on history writes. */
public class HistoryLimitIT {
  @Rule public final SiteServer server = new SiteServer(Fixture.site("routing"), "/shop/");

  @Test
  public void threeHundredNavigationsEndAtTheRightAddress() {
    var options =
        new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"));
    try (Playwright playwright = Playwright.create(options)) {
      Page page =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(Chromium.executable())
                      .setIgnoreDefaultArgs(List.of("--disable-ipc-flooding-protection")))
              .newPage();
      for (String mode : List.of("hash", "path")) {
        page.addInitScript("window.routingMode = '" + mode + "'");
        page.navigate(server.url(""));
        String start = server.url(mode.equals("hash") ? "#/tag/" : "tag/");

        page.locator("#tag")
            .evaluate(
                "(link, start) => { for (let i = 1; i <= 300; i++) { link.href = start + i; link.click(); } }",
                start);

        assertThat(page.locator("h1")).hasText("tag 300");
        Wait.until("the address", () -> page.evaluate("location.href").equals(start + 300));
      }
      assertEquals(
          "This Chromium has its limit",
          true,
          page.evaluate(
              "() => { for (let i = 1; i <= 300; i++) history.replaceState(i, ''); return history.state < 300; }"));
    }
  }
}
