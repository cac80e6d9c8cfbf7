package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** The outbox in an optimised bundle, with the browser's network really switched off. */
public class OfflineIT {
  private static final String HELD_LOCKS =
      "async () => (await navigator.locks.query()).held.map(lock => lock.name).join()";

  private final OutboxApi api = new OutboxApi();

  @Rule public final Browser browser = new Browser();

  @Rule
  public final SiteServer server =
      new SiteServer(Fixture.offlineSite("outbox"), "/").route("/api/", api);

  private BrowserContext profile;
  private String address = "";

  @Before
  public void makeProfile() {
    profile = browser.newContext(new NewContextOptions());
  }

  @Test
  public void writesMadeOfflineSurviveAReloadAndOneOfThreeTabsSendsThemInOrder() {
    Page first = visit();
    profile.setOffline(true);
    add(first, "group", "Family");
    add(first, "person", "Ada");
    edit(first, "city", "Bath");
    expectState(first, "offline 3");

    first.reload();
    List<Page> tabs = List.of(first, openTab(), openTab());
    tabs.forEach(tab -> assertThat(tab.locator(".people span")).hasText("Ada offline"));
    assertEquals(List.of(), api.received);
    profile.setOffline(false);

    for (Page tab : tabs) {
      expectState(tab, "saved 0");
      assertThat(tab.locator(".people li[data-id=id2][data-group=id1] span")).hasText("Ada saved");
      assertThat(tab.locator(".problem")).isEmpty();
    }
    assertEquals(List.of("POST groups", "POST people", "PUT people/id2"), api.received);
    assertEquals(
        "id1 Bath", api.field("people/id2", "group") + " " + api.field("people/id2", "city"));
  }

  @Test
  public void theSameHoldsOnLocalStorage() {
    address = "?local";
    writesMadeOfflineSurviveAReloadAndOneOfThreeTabsSendsThemInOrder();
  }

  @Test
  public void theSameHoldsWithoutWebLocks() {
    profile.addInitScript("delete Navigator.prototype.locks");
    writesMadeOfflineSurviveAReloadAndOneOfThreeTabsSendsThemInOrder();
    assertEquals(false, profile.pages().get(0).evaluate("'locks' in navigator"));
  }

  @Test
  public void writesAreSentWhereTheBrowserRefusesLocks() {
    profile.addInitScript(
        "if (navigator.locks) navigator.locks.request = () => Promise.reject(new Error())");
    Page page = visit();

    add(page, "person", "Ada");
    expectState(page, "saved 0");
    add(page, "person", "Bo");

    assertThat(page.locator(".people span")).hasText(new String[] {"Ada saved", "Bo saved"});
  }

  @Test
  public void anotherTabTakesOverWhenTheSenderClosesAndTheWriteIsAppliedOnce() {
    Page sender = visit();
    api.setMute(true);
    add(sender, "person", "Ada");
    Wait.until("the create arrives", () -> api.applied.size() == 1);
    Page other = openTab();
    assertThat(other.locator(".people span")).hasText("Ada pending");
    assertTrue(other.evaluate(HELD_LOCKS).toString().startsWith("vertebra-outbox:"));
    assertEquals(1, api.received.size());

    sender.close();
    Wait.until("the other tab repeats it", () -> api.received.size() == 2);
    api.setMute(false);

    assertThat(other.locator(".people span")).hasText("Ada saved");
    assertEquals(List.of("POST people", "POST people"), api.received);
    assertEquals(List.of("POST people"), api.applied);
    Wait.until("the lock is released", () -> other.evaluate(HELD_LOCKS).equals(""));
  }

  @Test
  public void aServerThatGoesDownInMidWriteGetsItOnceWhenItIsBack() {
    Page page = visit();
    api.setMute(true);
    add(page, "person", "Ada");
    Wait.until("the create arrives", () -> api.applied.size() == 1);

    server.stop();
    expectState(page, "offline 1");
    api.setMute(false);
    server.start();

    expectState(page, "saved 0");
    assertEquals(List.of("POST people"), api.applied);
  }

  @Test
  public void otherAttributesMergeAndAClashWaitsAcrossAReloadForAChoice() {
    Page page = visit();
    add(page, "person", "Ada");
    expectState(page, "saved 0");
    profile.setOffline(true);
    edit(page, "city", "Hull");
    expectState(page, "offline 1");
    api.set("people/id1", "city", "York");
    api.set("people/id1", "name", "Ada L.");

    profile.setOffline(false);
    expectState(page, "failed 1");
    page.reload();
    assertThat(page.locator(".conflicts span")).hasText("Hull or York");
    page.click(".conflicts .keep");

    assertThat(page.locator(".people span")).hasText("Ada L. saved");
    assertEquals(
        "Ada L. Hull", api.field("people/id1", "name") + " " + api.field("people/id1", "city"));
  }

  @Test
  public void aRefusedWriteHoldsItsDependentsAloneUntilItIsRetried() {
    Page page = visit();
    api.forbidden = "Family";
    add(page, "group", "Family");
    add(page, "person", "Ada");
    add(page, "group", "Work");

    assertThat(page.locator("ul li:has(.save) span"))
        .hasText(new String[] {"Family failed", "Work saved", "Ada failed"});
    assertThat(page.locator(".refused span")).hasText("Family +1");
    api.forbidden = "";
    page.click(".refused .keep");

    expectState(page, "saved 0");
    assertEquals("id2", api.field("people/id3", "group"));
  }

  @Test
  public void a401PausesUntilTheUserSignsInAndSigningOutClearsEveryTab() {
    Page page = visit();
    Page other = openTab();
    api.token = "second";
    add(page, "person", "Ada");

    page.click(".sign-in");
    assertThat(other.locator(".people span")).hasText("Ada saved");
    profile.setOffline(true);
    add(page, "person", "Bo");
    expectState(other, "offline 1");
    page.click(".sign-out");

    assertThat(other.locator(".people li")).hasCount(0);
    other.reload();
    assertThat(other.locator(".load")).hasText("failed");
    expectState(other, "saved 0");
  }

  private Page visit() {
    Page page = openTab();
    Wait.untilAvailableOffline(page);
    return page;
  }

  private Page openTab() {
    Page page = profile.newPage();
    page.navigate(server.url(address));
    assertThat(page.locator(".load")).hasText("loaded");
    return page;
  }

  /** Returns once the record is stored, and so has an id. */
  private static void add(Page page, String kind, String name) {
    page.fill(".new", name);
    page.click(".add-" + kind);
    assertThat(page.locator("li[data-id] span", new Page.LocatorOptions().setHasText(name)))
        .hasCount(1);
  }

  private static void edit(Page page, String field, String value) {
    page.fill(".people ." + field, value);
    page.click(".people .save");
  }

  private static void expectState(Page page, String state) {
    assertThat(page.locator(".state")).hasText(state);
  }
}
