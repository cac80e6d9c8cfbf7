package contacts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.FilePayload;
import io.vertebra.testing.Wait;
import java.io.IOException;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

/** A session that ends while the app is open, behind a real nginx. */
public class LoginIT extends ContactsFixture {
  private Tab tab;

  @Before
  public void openAndLetTheSessionEnd() throws IOException {
    goBehindNginx();
    post("contacts", "{'name':'Ada'}", "{'name':'Zoë'}");
    tab = visit(server.url("contacts"));
    Wait.untilAvailableOffline(tab.page());
    Response changes = tab.page().waitForResponse("**/api/changes/contacts*", tab.page()::reload);
    assertEquals("gzip", changes.headerValue("Content-Encoding"));
    tab.synced().page().context().clearCookies();
  }

  @Test
  public void writesOfEachKindWaitForTheSignInAndThenArriveOnce() {
    tab.open("Ada").press("Delete").press("Delete").shows(".summary", "Signed out");
    tab.open("Zoë").press("Edit").fill("phone", "555").save().add("Ben");
    tab.shows(".waiting", "3 unsent changes").lists("Ben", "Zoë").audit("signed-out");
    assertEquals(List.of("Ada|", "Zoë|"), stored("name", "phone"));

    tab.press("Sign in").isAt("login").press("Sign in").synced().lists("Ben", "Zoë");

    assertEquals(List.of("Zoë|555|2", "Ben||1"), stored("name", "phone", "version"));
  }

  @Test
  public void aCreateGoesByItselfAfterASignInFromAnotherTab() {
    tab.add("Ben").shows(".summary", "Signed out");
    assertThat(tab.find(".refusal")).hasCount(0);

    Page other = tab.page().context().newPage();
    other.navigate(server.url("login"));
    new Tab(other).press("Sign in").synced();

    tab.synced().isAt("contacts/3");
    assertEquals(List.of("Ada", "Zoë", "Ben"), stored("name"));
  }

  @Test
  public void aPhotoIsNotTakenForUploaded() {
    tab.press("New contact")
        .find(".photo input[type=file]")
        .setInputFiles(new FilePayload("me.png", "image/png", new byte[] {1}));

    tab.fill("name", "Ben").save().shows(".summary", "Signed out");
    tab.shows(".waiting", "2 unsent changes");
    assertThat(tab.find(".refusal")).hasCount(0);
  }
}
