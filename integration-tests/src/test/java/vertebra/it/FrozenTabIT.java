package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Page;
import io.vertebra.testing.SiteServer;
import io.vertebra.testing.Wait;
import java.util.List;
import java.util.function.Function;
import org.junit.After;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;

/** The outbox beside a tab that Chromium has really frozen. */
public class FrozenTabIT {
  @ClassRule public static final PlainChromium CHROMIUM = new PlainChromium();

  private static final String WAITING =
      "async () => (await navigator.locks.query()).pending.length";

  private final OutboxApi api = new OutboxApi();

  @Rule
  public final SiteServer server =
      new SiteServer(Fixture.offlineSite("outbox"), "/").route("/api/", api);

  private String address = "";

  @After
  public void closeTabs() {
    assertEquals("Errors in the page", List.of(), CHROMIUM.closeTabs());
  }

  @Test
  public void aFrozenSenderGivesWayAndGoesOnWhenItThaws() {
    assertGivesWay(FrozenTab::byTheBrowser);
  }

  @Test
  public void aFrozenSenderGivesWayOnLocalStorage() {
    address = "?local";
    assertGivesWay(FrozenTab::byTheBrowser);
  }

  @Test
  public void aSenderThatIsStoppedWithNoNoticeGivesWayToo() {
    assertGivesWay(FrozenTab::withNoNotice);
  }

  @Test
  public void aFrozenTabLeavesTheLineForTheLockAndReturnsToIt() {
    Page sender = senderWithAWriteOut();
    Page next = openTab();
    Wait.until("it is in line", () -> sender.evaluate(WAITING).equals(1));

    FrozenTab frozen = FrozenTab.byTheBrowser(next);
    Wait.until("it has left", () -> sender.evaluate(WAITING).equals(0));
    frozen.thaw();
    Wait.until("it is back", () -> sender.evaluate(WAITING).equals(1));
    sender.close();
    api.setMute(false);

    assertThat(next.locator(".people span")).hasText("Ada saved");
    assertEquals(List.of("POST people"), api.applied);
  }

  @Test
  public void aTabThatFreezesInMidTransactionBlocksNoOtherAndLosesNothing() {
    Page first = openTab();
    Page other = openTab();
    // Hides the answers to reads in transactions that write, and keeps those open.
    first.evaluate(
        """
        () => {
          const get = IDBObjectStore.prototype.get;
          document.addEventListener('freeze', () => IDBObjectStore.prototype.get = get);
          IDBObjectStore.prototype.get = function (key) {
            if (this.transaction.mode === 'readonly' || !key.startsWith('outbox/write/')) {
              return get.call(this, key);
            }
            const spin = () => get.call(this, key).onsuccess = spin;
            spin();
            window.stuck = true;
            return new EventTarget();
          };
        }""");
    FrozenTab idle = FrozenTab.byTheBrowser(other);
    add(first, "person", "Ada");
    Wait.until("the transaction is open", () -> first.evaluate("window.stuck") != null);

    FrozenTab frozen = FrozenTab.byTheBrowser(first);
    idle.thaw();
    add(other, "person", "Bo");
    expectState(other, "saved 0");
    frozen.thaw();
    add(first, "person", "Cy");

    assertThat(first.locator(".people span"))
        .hasText(new String[] {"Ada saved", "Bo saved", "Cy saved"});
    assertThat(first.locator(".problem")).isEmpty();
    assertEquals(3, api.applied.size());
  }

  /** Freezes the sender with one write out and one behind it. */
  private void assertGivesWay(Function<Page, FrozenTab> freeze) {
    Page sender = senderWithAWriteOut();
    moveTo(sender, "Bath");
    Page other = openTab();
    expectState(other, "pending 2");

    FrozenTab frozen = freeze.apply(sender);
    api.setMute(false);

    expectState(other, "saved 0");
    moveTo(other, "York");
    Wait.until("the edit arrives", () -> api.field("people/id1", "city").equals("York"));
    expectState(other, "saved 0");

    frozen.thaw();

    assertThat(sender.locator(".people .city")).hasValue("York");
    other.close();
    add(sender, "group", "Family");
    expectState(sender, "saved 0");
    assertThat(sender.locator(".people span")).hasText("Ada saved");
    assertThat(sender.locator(".problem")).isEmpty();
    assertEquals(
        List.of("POST people", "PUT people/id1", "PUT people/id1", "POST groups"), api.applied);
    assertEquals("Only the write that was out is repeated", 5, api.received.size());
    assertEquals("York", api.field("people/id1", "city"));
  }

  private Page senderWithAWriteOut() {
    Page sender = openTab();
    api.setMute(true);
    add(sender, "person", "Ada");
    Wait.until("the create arrives", () -> api.applied.size() == 1);
    return sender;
  }

  private Page openTab() {
    Page page = CHROMIUM.open(server.url(address));
    assertThat(page.locator(".load")).hasText("loaded");
    return page;
  }

  private static void add(Page page, String kind, String name) {
    enter(page, ".new", name, ".add-" + kind);
    assertThat(page.locator("li[data-id]:has-text('" + name + "')")).hasCount(1);
  }

  private static void moveTo(Page page, String city) {
    enter(page, ".people .city", city, ".people .save");
  }

  /** By events, since bringing a tab to the front would have it read its storage again. */
  private static void enter(Page page, String field, String text, String button) {
    page.locator(field).evaluate("(input, text) => input.value = text", text);
    page.dispatchEvent(field, "input");
    page.dispatchEvent(button, "click");
  }

  private static void expectState(Page page, String state) {
    assertThat(page.locator(".state")).hasText(state);
  }
}
