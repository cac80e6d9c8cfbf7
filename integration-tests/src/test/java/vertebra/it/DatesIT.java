package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import org.junit.Rule;
import org.junit.Test;

public class DatesIT {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("dates"), "/");

  @Test
  public void aDateKeepsItsDayWestOfGreenwich() {
    assertKeepsItsDay("America/Los_Angeles", 480);
  }

  @Test
  public void aDateKeepsItsDayEastOfGreenwich() {
    assertKeepsItsDay("Australia/Brisbane", -600);
  }

  private void assertKeepsItsDay(String zone, int minutesBehindUtc) {
    Page page = browser.newContext(new NewContextOptions().setTimezoneId(zone)).newPage();
    page.navigate(server.url(""));

    assertEquals(minutesBehindUtc, page.evaluate("new Date(2024, 2, 1).getTimezoneOffset()"));
    assertThat(page.locator("#shown")).hasText("1/3");
    assertThat(page.locator("#sent")).hasText("{\"due\":\"2024-03-01\"}");
  }
}
