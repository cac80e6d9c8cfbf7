package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** Views in the optimised bundle, under a strict Content-Security-Policy and real input. */
public class ViewsIT {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("views"), "/");

  private Page page;
  private CDPSession devTools;
  private Locator log;

  @Before
  public void open() {
    page = browser.open(server.url(""));
    devTools = page.context().newCDPSession(page);
    log = page.locator("output");
    assertThat(page.locator(".new")).isFocused();
  }

  @Test
  public void tenThousandClosedViewsLeaveNoNodeListenerOrMemoryBehind() {
    add("a");
    // These make what is made once: shared listeners, selector paths and most compiled code.
    churn(1);
    churn(2);
    JsonObject before = countersAfterCollection();
    double heap = heap();

    for (int round = 3; round <= 5; round++) {
      churn(round);
    }

    assertEquals(before, countersAfterCollection());
    // One small object kept for each view would exceed this.
    double bytesPerView = (heap() - heap) / 30_000;
    assertTrue("The heap grew by " + bytesPerView + " bytes a view", bytesPerView < 16);
    page.locator(".hoard").click();
    assertTrue(countersAfterCollection().get("nodes").getAsInt() > before.get("nodes").getAsInt());
  }

  @Test
  public void theEnterThatPicksACandidateAddsNothing() {
    JsonObject composition = new JsonObject();
    composition.addProperty("text", "にほん");
    composition.addProperty("selectionStart", 3);
    composition.addProperty("selectionEnd", 3);
    devTools.send("Input.imeSetComposition", composition);
    JsonObject enter = new JsonObject();
    enter.addProperty("type", "rawKeyDown");
    enter.addProperty("key", "Enter");
    devTools.send("Input.dispatchKeyEvent", enter);
    page.keyboard().insertText("日本");
    assertThat(page.locator(".notes li")).hasCount(0);

    page.keyboard().press("Enter");

    assertThat(page.locator(".notes span")).hasText(new String[] {"日本"});
  }

  @Test
  public void typingGoesOnWhileTheRowIsSortedAway() {
    typeRowToTheEnd();
  }

  @Test
  public void typingGoesOnInABrowserWithoutMoveBefore() {
    page.evaluate("delete Element.prototype.moveBefore");
    typeRowToTheEnd();
  }

  @Test
  public void eventsThatDoNotBubbleArriveOnceEach() {
    add("some words");
    page.locator(".notes span").hover();
    page.locator("h1").hover();
    page.locator(".notes input").focus();
    page.keyboard().press("Tab");
    page.locator("pre").evaluate("pane => pane.scrollTop = 20");

    assertThat(log).hasText("enter;leave;blur;scroll;");
  }

  @Test
  public void markupStaysTextAndAScriptUrlIsDropped() {
    String markup = "<img src=x onerror=\"document.title='run'\">";
    add(markup, "javascript:void(0)");
    page.locator(".choices li").first().click();

    assertThat(page.locator(".notes span").first()).hasText(markup);
    assertThat(page.locator(".detail")).hasText(markup);
    assertThat(page.locator("img")).hasCount(0);
    assertThat(page.locator(".notes a").first()).hasAttribute("title", markup);
    assertThat(page.locator(".notes a").first()).hasCSS("font-weight", "700");
    assertNull(page.locator(".notes a").last().getAttribute("href"));
    assertThat(log).containsText("A script URL in href is refused");
  }

  @Test
  public void aSelectableListWorksByMouseAndKeyboard() {
    add("a", "b", "c", "d", "e");
    page.locator(".choices li").first().click();
    assertThat(page.locator(".detail")).hasText("a");

    page.keyboard().press("End");
    page.keyboard().press("ArrowUp");

    assertThat(page.locator(".detail")).hasText("d");
    assertThat(page.locator(".active")).hasText("d");
    assertEquals(90, page.locator(".choices").evaluate("list => list.scrollTop"));
    Accessibility.assertNoSeriousFindings(page);
  }

  private void typeRowToTheEnd() {
    add("a1", "b", "c");
    page.locator("pre").first().evaluate("pane => pane.scrollTop = 20");
    page.locator(".notes input").first().press("Home");

    page.keyboard().type("xyz");

    assertThat(page.locator(".notes span")).hasText(new String[] {"b", "c", "xyza1"});
    assertThat(page.locator(".notes input").last()).isFocused();
    assertThat(page.locator("pre").last()).hasJSProperty("scrollTop", 20);
    assertThat(log).not().containsText("blur");
  }

  private void add(String... texts) {
    for (String text : texts) {
      page.locator(".new").fill(text);
      page.keyboard().press("Enter");
    }
  }

  private void churn(int round) {
    // The click returns only when all the views have come and gone, which a busy machine drags out.
    page.locator(".churn").click(new Locator.ClickOptions().setTimeout(180_000));
    assertThat(log).hasText("listened=false;".repeat(round));
  }

  private JsonObject countersAfterCollection() {
    // Until the next frame, the layout may still refer to removed nodes.
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    devTools.send("HeapProfiler.collectGarbage");
    return devTools.send("Memory.getDOMCounters");
  }

  private double heap() {
    return devTools.send("Runtime.getHeapUsage").get("usedSize").getAsDouble();
  }
}
