package todos;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** The TodoMVC specification, on the optimised bundle under a sub-path. */
public class TodoIT {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(SiteServer.builtSite(), "/apps/todos/");
  private TodoPage app;

  @Before
  public void open() {
    app = new TodoPage(browser.open(server.url("")));
  }

  @Test
  public void emptyListShowsOnlyTheFocusedInput() {
    assertThat(app.find(".filters a.selected")).hasText("All");
    assertThat(app.find(".new-todo")).isFocused();
    assertThat(app.find(".main")).isHidden();
    assertThat(app.find(".footer")).isHidden();
  }

  @Test
  public void addingTrimsClearsTheInputAndIgnoresBlankText() {
    app.add("  milk ", "   ", "eggs");

    assertEquals("milk", app.row(0).locator("label").textContent());
    app.assertShows("milk", "eggs");
    assertThat(app.find(".new-todo")).hasValue("");
    assertThat(app.find(".problem")).isHidden();
  }

  @Test
  public void counterCountsWhatIsLeftAndPluralises() {
    app.add("milk", "eggs");
    assertThat(app.find(".todo-count")).hasText("2 items left");
    app.toggle(0);
    assertThat(app.find(".todo-count")).hasText("1 item left");
    assertThat(app.row(0)).hasClass("completed");
    app.toggle(1);
    assertThat(app.find(".todo-count")).hasText("0 items left");
    assertThat(app.find(".todo-count strong")).hasText("0");
  }

  @Test
  public void toggleAllSetsEveryTodoAndFollowsThem() {
    app.add("milk", "eggs");

    app.find(".toggle-all").check();
    assertThat(app.reload().find("li.completed")).hasCount(2);
    app.toggle(0);
    assertThat(app.find(".toggle-all")).not().isChecked();
    app.toggle(0);
    assertThat(app.find(".toggle-all")).isChecked();
    app.find(".toggle-all").uncheck();
    assertThat(app.find("li.completed")).hasCount(0);
  }

  @Test
  public void editingFocusesTheTitleAndEnterSavesItTrimmed() {
    Locator edit = app.add("milk").startEditing(0);
    assertThat(app.row(0)).hasClass("editing");
    assertThat(edit).isFocused();
    assertThat(edit).hasValue("milk");
    assertThat(app.find(".toggle")).isHidden();

    edit.fill("  oat milk ");
    edit.press("Enter");

    assertThat(app.find("li.editing")).hasCount(0);
    assertEquals("oat milk", app.reload().row(0).locator("label").textContent());
  }

  @Test
  public void leavingTheFieldSaves() {
    app.add("milk").startEditing(0).fill("tea");

    app.find(".new-todo").click();

    assertThat(app.find("li.editing")).hasCount(0);
    app.reload().assertShows("tea");
  }

  @Test
  public void escapeDiscardsTheEdit() {
    Locator edit = app.add("milk").startEditing(0);
    edit.fill("tea");

    edit.press("Escape");

    app.assertShows("milk");
    assertThat(app.startEditing(0)).hasValue("milk");
    app.reload().assertShows("milk");
  }

  @Test
  public void editingToNothingDeletes() {
    Locator edit = app.add("milk", "eggs").startEditing(0);
    edit.fill(" ");

    edit.press("Enter");

    app.assertShows("eggs");
    app.reload().assertShows("eggs");
  }

  @Test
  public void deletingAndClearingCompletedLast() {
    app.add("milk", "eggs", "tea");
    assertThat(app.find(".clear-completed")).isHidden();

    app.row(0).locator(".destroy").click();
    app.toggle(0);
    app.find(".clear-completed").click();

    app.assertShows("tea");
    assertThat(app.find(".clear-completed")).isHidden();
    app.reload().assertShows("tea");
  }

  @Test
  public void routesFilterLiveAndSurviveBackAndReload() {
    app.add("milk", "eggs", "tea").toggle(1);

    app.follow("Active");
    app.assertShows("milk", "tea");
    app.toggle(0);
    app.assertShows("tea");
    app.follow("Completed");
    assertThat(app.page()).hasURL(server.url("#/completed"));
    app.reload().assertShows("milk", "eggs");
    app.page().goBack();
    app.assertShows("tea");
    assertThat(app.find(".filters a.selected")).hasText("Active");
    app.follow("All");
    app.assertShows("milk", "eggs", "tea");
  }

  @Test
  public void eachTodoIsOneStoredEntryAndOrderSurvivesReload() {
    String[] titles = "l k j i h g f e d c b a".split(" ", -1);

    app.add(titles).reload().assertShows(titles);

    String count = "Object.keys(localStorage).filter(k => k.startsWith('todos-vertebra')).length";
    assertEquals(titles.length, app.page().evaluate(count));
  }

  @Test
  public void markupStaysText() {
    String markup = "<img src=x onerror=alert(1)> \"R&D\"";

    app.add(markup).reload().assertShows(markup);

    assertThat(app.find(".todo-list img")).hasCount(0);
  }

  @Test
  public void keyboardAloneTogglesEditsAndDeletes() {
    Keyboard keys = app.add("milk").page().keyboard();

    press(keys, "Tab", "Tab", "Space", "Tab", "Enter", "End", "s", "Enter");
    app.assertShows("milks");
    assertThat(app.row(0)).hasClass("completed");
    assertThat(app.row(0).locator("label")).isFocused();
    press(keys, "Tab", "Enter");

    app.assertShows();
  }

  @Test
  public void fitsAPhoneAndHasNoSeriousAccessibilityFindings() {
    Page page = app.add("milk", "x".repeat(200)).page();
    app.toggle(0);
    page.setViewportSize(320, 640);

    assertEquals(320, page.evaluate("document.documentElement.scrollWidth"));
    Accessibility.assertNoSeriousFindings(page);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    Accessibility.assertNoSeriousFindings(page);
  }

  private static void press(Keyboard keyboard, String... keys) {
    for (String key : keys) {
      keyboard.press(key);
    }
  }
}
