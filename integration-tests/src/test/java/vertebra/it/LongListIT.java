package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;

/** The virtual list in the optimised bundle, under real input. Its rows differ in height. */
public class LongListIT {
  private static final String FIRST_IN_SIGHT =
      """
      () => {
        const edge = Math.max(document.querySelector('ul').getBoundingClientRect().top + 2, 0);
        const rows = [...document.querySelectorAll('li')];
        return +rows.find(row => row.getBoundingClientRect().bottom > edge).dataset.number;
      }""";

  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("longlist"), "/");

  private Page page;
  private Locator list;

  @Test
  public void halfAMillionRowsScrollByThePixelAndFromEndToEnd() {
    open("plain", 500_000);
    scrollToShare(0.5);
    int number = firstInSight();
    assertEquals(250_000, number, 1_000);
    double top = topOf(number + 3);
    list.hover();
    page.mouse().wheel(0, 120);
    page.waitForCondition(() -> Math.abs(topOf(number + 3) - (top - 120)) <= 1);
    assertTrue(page.locator("li").count() < 30);

    scrollToShare(1);
    assertThat(row(499_999)).isInViewport();
    list.press("Home");
    assertThat(row(0)).isInViewport();
    list.press("End");
    assertThat(row(499_999)).isInViewport();
    assertThat(row(499_999)).hasAttribute("aria-posinset", "500000");
    audit("long-list-end");
  }

  @Test
  public void whatIsInSightStaysStillWhateverScrolls() {
    for (String mode : new String[] {"plain", "fields", "page"}) {
      open(mode, 5_000);
      scrollToShare(0.4);
      int number = firstInSight();
      assertEquals(mode, 2_000, number, 50);
      double top = topOf(number);

      press(".prepend");
      assertThat(row(number)).hasAttribute("aria-posinset", String.valueOf(number + 1_001));
      assertEquals(mode, top, topOf(number), 1);
      row(number - 1).evaluate("row => row.style.height = '333px'");
      settle();
      assertEquals(mode, top, topOf(number), 1);
      if (!mode.equals("page")) {
        list.evaluate("list => list.style.display = 'none'");
        press(".prepend");
        list.evaluate("list => list.style.display = ''");
        settle();
        assertEquals(mode, top, topOf(number), 1);
      }
    }
  }

  @Test
  public void theFocusedRowSurvivesScrollingAwayFilteringAndReordering() {
    open("fields", 5_000);
    Locator field = row(2).locator("input");
    field.fill("typed");
    scrollToShare(0.7);
    press(".even");
    press(".reverse");
    assertThat(row(2)).hasAttribute("aria-posinset", "2499");
    assertThat(field).isFocused();
    assertThat(field).hasValue("typed");

    page.keyboard().press("Shift+Tab");
    assertThat(row(4).locator("input")).isFocused();
    assertThat(row(4)).isInViewport();
  }

  @Test
  public void tabVisitsEveryRowInOrderAndARowThatLeavesGivesTheListItsFocus() {
    open("fields", 5_000);
    list.focus();
    for (int number = 0; number < 26; number++) {
      page.keyboard().press("Tab");
      assertThat(row(number).locator("input")).isFocused();
    }
    audit("long-list-fields");
    press(".even");
    assertThat(list).isFocused();
  }

  @Test
  public void keysChooseAndTheChosenRowOutlastsScrolling() {
    open("choice", 100_000);
    list.press("End");
    list.press("ArrowUp");
    assertThat(page.locator(".active")).hasText("99998");
    list.press("PageUp");
    Locator active = page.locator(".active");
    assertEquals(99_993, Integer.parseInt(active.getAttribute("data-number")), 3);
    assertThat(active).isInViewport();
    audit("long-list-choice");

    scrollToShare(0.1);
    assertThat(active).not().isInViewport();
    assertThat(list).hasAttribute("aria-activedescendant", active.getAttribute("id"));
    list.press("ArrowDown");
    assertThat(active).isInViewport();
    assertThat(active).hasAttribute("aria-setsize", "100000");
  }

  @Test
  public void thePlaceComesBackAfterBackAndWaitsForItsRecord() {
    open("plain", 100);
    press(".more");
    scrollToShare(0.6);
    int number = firstInSight();
    double top = topOf(number);

    press(".close");
    press(".prepend");
    press(".open");
    assertEquals(top, topOf(number), 1);

    page.navigate(server.url("style.css"));
    page.goBack();
    assertThat(row(0)).isInViewport();
    press(".more");
    assertEquals(top, topOf(number), 1);
  }

  @Test
  public void aDamagedPlaceOpensTheListAtItsTop() {
    open("plain", 100);
    for (String damaged : new String[] {"{", "7", "[7]", "[[\"n50\"]]", "[[\"n50\", \"x\"]]"}) {
      press(".close");
      page.evaluate("text => sessionStorage['vertebra.list.1.lines'] = text", damaged);
      press(".open");
      assertThat(row(0)).isInViewport();
    }
  }

  @Test
  public void scrollingAndClosingLeaveNoNodeOrListenerBehind() {
    open("choice", 5_000);
    CDPSession devTools = page.context().newCDPSession(page);
    JsonObject before = null;
    for (int round = 0; round < 3; round++) {
      scrollToShare(0.3);
      scrollToShare(0.8);
      press(".close");
      devTools.send("HeapProfiler.collectGarbage");
      JsonObject counters = devTools.send("Memory.getDOMCounters");
      assertEquals(before == null ? counters : before, counters);
      before = counters;
      press(".open");
    }
  }

  private void open(String mode, int count) {
    page = browser.open(server.url("?mode=" + mode + "&count=" + count));
    list = page.locator("ul");
    assertThat(row(0)).isVisible();
  }

  private Locator row(int number) {
    return page.locator("li[data-number='" + number + "']");
  }

  private double topOf(int number) {
    return ((Number) row(number).evaluate("row => row.getBoundingClientRect().top")).doubleValue();
  }

  private int firstInSight() {
    return ((Number) page.evaluate(FIRST_IN_SIGHT)).intValue();
  }

  /** From script, so that the focus and the scroll position stay as they are. */
  private void press(String button) {
    page.evaluate("button => document.querySelector(button).click()", button);
    settle();
  }

  private void scrollToShare(double share) {
    page.evaluate(
        """
        share => {
          const box = document.querySelector('.page') ? document.scrollingElement : document.querySelector('ul');
          box.scrollTop = share * box.scrollHeight;
        }""",
        share);
    settle();
  }

  /** A change is noticed in one frame, and laid out in the next at the latest. */
  private void settle() {
    page.evaluate(
        "async () => { for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame) }");
  }

  private void audit(String name) {
    Path file = Path.of("target", "screenshots", name + ".png");
    page.screenshot(new Page.ScreenshotOptions().setPath(file));
    Accessibility.assertNoSeriousFindings(page);
  }
}
