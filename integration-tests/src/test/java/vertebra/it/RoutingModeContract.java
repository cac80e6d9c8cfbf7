package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.KeyboardModifier;
import com.microsoft.playwright.options.MouseButton;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** What hash mode and path mode must both do. */
abstract class RoutingModeContract extends RoutingPage {
  abstract void open(String address);

  @Test
  public void parameterAndQuerySurviveAReload() {
    open("");
    page.click("#tag");
    assertShows("tag 30% off/día", 2);
    page.reload();
    assertShows("tag 30% off/día", 1);

    page.navigate(url("tag/a%2Fb%20c+d%2525?q=a%26b%20c"));
    page.reload();

    assertShows("tag a/b c+d%25 q=a%26b%20ca&b c", 1);
  }

  @Test
  public void pastedAddressWithABrokenEscapeIsNotFound() {
    open("tag/%E0%A4");
    assertShows("not found tag/%E0%A4", 1);

    page.click("#item");

    assertShows("item 4", 2);
  }

  @Test
  public void backAndForwardRunTheRouteOnceAndOurOwnWritesNever() {
    open("");
    page.click("#tag");
    page.click("#tag");
    page.click("#rewrite");
    assertAt("tag/30%25%20off%2Fd%C3%ADa?q=%C3%A9%20%C3%A9");
    assertShows("tag 30% off/día", 2);

    go(-2);
    assertShows("home", 3);
    page.goForward();

    assertShows("tag 30% off/día", 4);
  }

  @Test
  public void stoppedRouterIgnoresTheBrowser() {
    open("");
    page.click("#item");
    page.click("#stop");

    page.goBack();

    assertAt("");
    assertShows("item 4", 2);
  }

  @Test
  public void sectionOutlivesItsNestedRoutes() {
    open("crew/Ada");
    page.click("#grace");

    assertShows("crewAdaGrace", 1);
  }

  @Test
  public void redirectLeavesNoEntryBehind() {
    open("");
    page.click("#admin");
    assertShows("tag login", 2);

    page.goBack();

    assertShows("home", 3);
  }

  @Test
  public void lateAnswerGoesThroughUnlessOvertaken() {
    open("");
    page.click("#account");
    assertAt("");
    page.click("#item");
    page.click("#sign-in");
    assertShows("item 4", 2);

    page.click("#account");
    page.click("#sign-in");

    assertShows("account", 3);
    assertAt("account");
  }

  @Test
  public void leaveGuardHoldsForLinksBackAndForwardAlsoAfterAReload() {
    open("");
    page.click("#tag");
    page.click("#edit");
    page.click("#item");
    page.goBack();
    page.reload();
    page.check("#unsaved");

    page.click("#home");
    page.click("#keep");
    for (int steps : new int[] {-1, 1, -2}) {
      go(steps);
      page.click("#keep");
      assertAt("edit");
    }
    assertShows("edit", 1);
    go(-1);
    page.click("#discard");

    assertShows("tag 30% off/día", 2);
    go(2);
    assertShows("item 4", 3);
  }

  @Test
  public void browserAsksBeforeUnloadingOnlyWhileSomethingIsUnsaved() {
    open("edit");
    List<String> dialogs = new ArrayList<>();
    page.onDialog(
        dialog -> {
          dialogs.add(dialog.type());
          dialog.accept();
        });
    page.check("#unsaved");
    page.uncheck("#unsaved");
    page.reload();
    assertEquals(List.of(), dialogs);

    page.check("#unsaved");
    page.reload();

    assertEquals(List.of("beforeunload"), dialogs);
  }

  @Test
  public void modifiedAndMiddleClicksOpenAnotherTab() {
    open("");
    for (Page.ClickOptions click :
        List.of(
            new Page.ClickOptions().setModifiers(List.of(KeyboardModifier.CONTROLORMETA)),
            new Page.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)),
            new Page.ClickOptions().setButton(MouseButton.MIDDLE))) {
      Page tab = page.context().waitForPage(() -> page.click("#item", click));
      assertThat(tab.locator("h1")).hasText("item 4");
      tab.close();
    }
    assertShows("home", 1);
  }

  @Test
  public void newPageOpensAtTheTopAndBackReturnsOnceTheListHasRendered() {
    open("items");
    page.click("#load");
    page.evaluate("scrollTo(0, 5000); pane.scrollTop = 300");
    page.evaluate("document.body.style.minHeight = '2000px'");

    page.click("#item-125");
    assertShows("item 125", 2);
    waitUntil("scrollY === 0");
    page.goBack();
    assertShows("items", 3);
    loadItemsUnprompted();

    waitUntil("scrollY === 5000 && pane.scrollTop === 300");
  }

  @Test
  public void reloadReturnsToThePositionEvenWithDamagedStorage() {
    open("items");
    page.context()
        .addInitScript(
            "const key = 'vertebra.scroll.1';"
                + "sessionStorage[key] = '[x\\n1 2e99\\n' + sessionStorage[key]");
    page.click("#load");
    page.evaluate("scrollTo(0, 3000)");

    page.reload();
    loadItemsUnprompted();

    waitUntil("scrollY === 3000");
  }

  @Test
  public void anchorIsScrolledToOnceItExists() {
    open("");
    page.click("#anchor");
    assertShows("items", 2);

    loadItemsUnprompted();

    waitUntil("Math.abs(document.getElementById('item-150').getBoundingClientRect().top) < 1");
  }

  @Test
  public void titleAndFocusFollowTheRouteButTheFirstLoadKeepsItsFocus() {
    open("");
    assertShows("home", 1);
    assertEquals("BODY", page.evaluate("document.activeElement.tagName"));

    page.click("#tag");
    assertThat(page).hasTitle("Tag 30% off/día");
    assertThat(page.locator("h1")).isFocused();
    page.goBack();

    assertThat(page).hasTitle("Shop");
    assertThat(page.locator("h1")).isFocused();
  }

  @Test
  public void focusStaysInAFieldWhereTheUserIsTyping() {
    open("");
    page.evaluate("links.append(Object.assign(document.createElement('input'), {id: 'search'}))");
    page.focus("#search");

    page.evaluate("document.getElementById('item').click()");

    assertShows("item 4", 2);
    assertThat(page.locator("#search")).isFocused();
  }

  /** A real click would count as the user taking over the scrolling. */
  private void loadItemsUnprompted() {
    page.evaluate("document.getElementById('load').click()");
  }
}
