package todos;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** What real use does to the app: other tabs, input methods, failing storage. */
public class TodoMishapsIT {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(SiteServer.builtSite(), "/");

  @Test
  public void twoTabsFollowEachOtherAndLoseNothing() {
    TodoPage first = open("");
    TodoPage second = first.openAnotherTab();

    first.add("milk");
    second.add("eggs", "tea");
    first.assertShows("milk", "eggs", "tea");
    first.row(2).locator(".destroy").click();
    second.toggle(0);

    for (TodoPage tab : List.of(first, second)) {
      assertThat(tab.find("li.completed")).hasCount(1);
      tab.assertShows("milk", "eggs");
      tab.reload().assertShows("milk", "eggs");
    }
  }

  @Test
  public void editInOneTabAndTickInAnotherBothHold() {
    TodoPage first = open("").add("milk");
    TodoPage second = first.openAnotherTab();
    Locator edit = first.startEditing(0);
    edit.fill("oat milk");

    second.toggle(0);
    assertThat(first.find("li.completed")).hasCount(1);
    edit.press("Enter");

    second.assertShows("oat milk");
    assertThat(second.reload().find("li.completed label")).hasText("oat milk");
  }

  @Test
  public void enterThatEndsACompositionAddsNothing() {
    TodoPage app = open("");
    app.find(".new-todo").focus();
    CDPSession input = app.page().context().newCDPSession(app.page());

    send(input, "Input.imeSetComposition", "{text: 'ぎゅうにゅう', selectionStart: 6, selectionEnd: 6}");
    send(
        input,
        "Input.dispatchKeyEvent",
        "{type: rawKeyDown, key: Enter, windowsVirtualKeyCode: 229}");
    send(input, "Input.insertText", "{text: '牛乳'}");
    app.assertShows();
    app.page().keyboard().press("Enter");

    app.assertShows("牛乳");
  }

  @Test
  public void damagedEntryCostsOnlyItselfAndStaysInPlace() {
    TodoPage app = open("").add("milk", "eggs", "tea");
    Object key = app.page().evaluate(keyHolding("eggs"));
    app.page().evaluate("key => localStorage.setItem(key, '{\"cut off')", key);

    app.reload().add("jam").assertShows("milk", "tea", "jam");

    assertThat(app.find("[role=alert]")).isVisible();
    assertEquals("{\"cut off", app.page().evaluate("key => localStorage.getItem(key)", key));
  }

  @Test
  public void entryWithAWrongValueCostsOnlyItself() {
    TodoPage app = open("").add("milk", "eggs");
    String spoil = "k => localStorage.setItem(k, localStorage.getItem(k).replace('false', '[]'))";
    app.page().evaluate(spoil, app.page().evaluate(keyHolding("milk")));

    app.reload().assertShows("eggs");

    assertThat(app.find("[role=alert]")).containsText("completed");
  }

  @Test
  public void fullStorageSaysSoAndKeepsTheTodoForTheNextSave() {
    TodoPage app = open("");
    app.page()
        .evaluate(
            """
            () => {
              let filler = '';
              for (let size = 1 << 23; size > 0; size >>= 1) {
                try {
                  localStorage.setItem('filler', filler + 'x'.repeat(size));
                  filler += 'x'.repeat(size);
                } catch {}
              }
            }""");

    app.add("milk").assertShows("milk");
    assertThat(app.find("[role=alert]")).containsText("full");
    app.find(".dismiss").click();
    assertThat(app.find("[role=alert]")).isHidden();
    app.page().evaluate("localStorage.removeItem('filler')");
    app.toggle(0);

    app.reload().assertShows("milk");
  }

  @Test
  public void blockedStorageSaysSoAndTheListStillWorks() {
    Page page = browser.newContext(new NewContextOptions()).newPage();
    page.addInitScript(
        "Object.defineProperty(window, 'localStorage',"
            + " {get() { throw new DOMException('Denied', 'SecurityError'); }})");
    page.navigate(server.url(""));
    TodoPage app = new TodoPage(page);

    assertThat(app.find("[role=alert]")).containsText("storage");
    app.add("milk").assertShows("milk");
  }

  @Test
  public void malformedOrUnknownAddressShowsEverything() {
    for (String address : List.of("#/%E2%", "#/nowhere", "#//active?%")) {
      TodoPage app = open(address).add("milk");

      app.assertShows("milk");
      assertThat(app.find(".filters a.selected")).hasText("All");
      app.follow("Completed");
      app.assertShows();
    }
  }

  private TodoPage open(String address) {
    return new TodoPage(browser.open(server.url(address)));
  }

  private static String keyHolding(String title) {
    return "Object.keys(localStorage).find(k => localStorage.getItem(k).includes('" + title + "'))";
  }

  private static void send(CDPSession session, String method, String parameters) {
    session.send(method, JsonParser.parseString(parameters).getAsJsonObject());
  }
}
