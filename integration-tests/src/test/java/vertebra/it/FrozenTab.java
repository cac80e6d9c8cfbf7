package vertebra.it;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Wait;

/** A page in which Chromium runs no tasks until it is thawed. */
final class FrozenTab {
  private final Runnable thaw;

  private FrozenTab(Runnable thaw) {
    this.thaw = thaw;
  }

  /** As Chromium freezes a background tab, with a {@code freeze} event first. */
  static FrozenTab byTheBrowser(Page page) {
    CDPSession session = page.context().newCDPSession(page);
    page.evaluate("document.onfreeze = () => { window.frozen = true }; undefined");
    setState(session, "frozen");
    // The debugger's own code still runs.
    Wait.until("the page is frozen", () -> page.evaluate("window.frozen") != null);
    return new FrozenTab(() -> setState(session, "active"));
  }

  /** As iOS suspends one, with no event. */
  static FrozenTab withNoNotice(Page page) {
    CDPSession session = page.context().newCDPSession(page);
    boolean[] paused = {false};
    session.on("Debugger.paused", event -> paused[0] = true);
    session.send("Debugger.enable");
    page.evaluate("void setTimeout(() => { debugger; })");
    page.waitForCondition(() -> paused[0]);
    return new FrozenTab(() -> session.send("Debugger.disable"));
  }

  void thaw() {
    thaw.run();
  }

  private static void setState(CDPSession session, String state) {
    JsonObject parameters = new JsonObject();
    parameters.addProperty("state", state);
    session.send("Page.setWebLifecycleState", parameters);
  }
}
