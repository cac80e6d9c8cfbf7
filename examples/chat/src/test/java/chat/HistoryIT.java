package chat;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import io.vertebra.testing.Relay;
import io.vertebra.testing.Wait;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

public class HistoryIT extends ChatFixture {
  @Test
  public void scrollingUpLoadsOlderMessagesAndKeepsThePlace() {
    post(numbered(1, 120));
    ChatPage chat = visit(server.url(""));
    chat.expect(numbered(71, 120));
    assertThat(message(chat, 120)).isInViewport();
    List<Route> held = new ArrayList<>();
    chat.page().context().route("**/api/messages?*after=*", held::add);

    scrollToTop(chat);
    assertThat(chat.shown(".loading")).isVisible();
    double place = message(chat, 71).boundingBox().y;
    chat.page().waitForCondition(() -> !held.isEmpty());
    held.get(0).resume();
    chat.expect(numbered(21, 120));
    assertEquals(place, message(chat, 71).boundingBox().y, 1);

    chat.page().context().unrouteAll();
    scrollToTop(chat);
    chat.expect(numbered(1, 120));
    assertThat(chat.shown(".beginning")).isVisible();
  }

  @Test
  public void newMessagesMoveTheViewOnlyAtTheBottom() {
    post(numbered(1, 40));
    ChatPage chat = visit(server.url(""));
    post(numbered(41, 45));
    assertThat(message(chat, 45)).isInViewport();

    message(chat, 15).scrollIntoViewIfNeeded();
    double place = message(chat, 15).boundingBox().y;
    post(numbered(46, 47));
    chat.expect(numbered(1, 47));
    assertEquals(place, message(chat, 15).boundingBox().y, 1);

    chat.open("design");
    post(numbered(48, 49));
    assertThat(chat.link("general")).containsText("2 unread");
    chat.open("general");
    assertEquals(place, message(chat, 15).boundingBox().y, 1);

    chat.say("Message 50");
    assertThat(message(chat, 50)).isInViewport();
  }

  @Test
  public void historyThatCannotBeLoadedCanBeAskedForAgain() {
    post(numbered(1, 60));
    ChatPage chat = visit(server.url(""));
    chat.expect(numbered(11, 60));
    chat.page().context().route("**/api/messages?*after=*", Route::abort);

    scrollToTop(chat);
    assertThat(chat.shown(".failed")).isVisible();
    chat.page().context().unrouteAll();
    chat.shown(".retry").click();

    chat.expect(numbered(1, 60));
  }

  @Test
  public void missingMoreThanAPageLeavesNoHoleInTheHistory() {
    post(numbered(1, 60));
    Relay train = server.newRelay();
    ChatPage chat = visit(train.url(""));
    Wait.untilAvailableOffline(chat.page());
    chat.expect(numbered(11, 60));
    scrollToTop(chat);
    chat.expect(numbered(1, 60));

    // The reload forgets the feed's cursor, so the missed messages cannot be replayed.
    train.cut();
    chat.page().reload();
    chat.expect(numbered(11, 60));
    scrollToTop(chat);
    chat.expect(numbered(1, 60));
    chat.say("Message 131");
    post(numbered(61, 130));
    train.mend();

    assertThat(chat.shown(".unsent")).hasCount(0);
    assertThat(message(chat, 130)).isAttached();
    Wait.until(
        "all of the history is loaded",
        () -> {
          scrollToTop(chat);
          return chat.shown(".beginning").isVisible();
        });
    chat.expect(numbered(1, 131));
  }

  private static Locator message(ChatPage chat, int number) {
    return chat.shown(".text:text-is('Message " + number + "')");
  }

  private static void scrollToTop(ChatPage chat) {
    chat.shown(".scroller").evaluate("scroller => scroller.scrollTop = -scroller.scrollHeight");
  }
}
