package chat;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.ExampleServer.Moment;
import io.vertebra.testing.Relay;
import io.vertebra.testing.Wait;
import org.junit.Test;

public class ChatMishapsIT extends ChatFixture {
  @Test
  public void messagesWrittenOfflineSurviveAReloadAndArriveOnce() {
    post("Before");
    Relay train = server.newRelay();
    ChatPage away = visit(train.url(""));
    ChatPage home = visit(server.url(""));
    Wait.untilAvailableOffline(away.page());
    away.expect("Before");

    train.cut();
    away.page().context().setOffline(true);
    away.say("One");
    away.say("Two");
    away.expectWaiting("One", "Two");
    away.page().reload();
    away.expectWaiting("One", "Two");
    assertThat(away.page().locator(".offline")).isVisible();
    away.say("Three");
    post("Meanwhile");
    train.mend();
    away.page().context().setOffline(false);

    String[] all = {"Before", "Meanwhile", "One", "Two", "Three"};
    away.expect(all);
    home.expect(all);
    expectOnServer(all);
    assertThat(away.page().locator(".offline")).isHidden();
  }

  @Test
  public void itCatchesUpAfterADisconnection() {
    post("Withdrawn");
    Relay train = server.newRelay();
    ChatPage chat = visit(train.url(""));
    post("Heard");
    chat.expect("Withdrawn", "Heard");

    train.cut();
    assertThat(chat.page().locator(".offline")).isVisible();
    post("Missed");
    server.send("DELETE", "/api/messages/1", null);
    train.mend();

    chat.expect("Heard", "Missed");
    post("Live again");
    chat.expect("Heard", "Missed", "Live again");
  }

  @Test
  public void aServerKilledAfterItsCommitDoublesNothing() {
    killInMidWrite(Moment.COMMITTED);
  }

  @Test
  public void aServerKilledAsAWriteArrivesLosesNothing() {
    killInMidWrite(Moment.IN_FLIGHT);
  }

  @Test
  public void aRefusedMessageCanBeSentAgainOrDiscarded() {
    ChatPage chat = visit(server.url(""));
    Page page = chat.page();
    page.context()
        .route(
            "**/api/messages", route -> route.fulfill(new Route.FulfillOptions().setStatus(403)));
    chat.say("Keep");
    chat.say("Drop");
    assertThat(chat.shown(".refused .state")).hasText(new String[] {"Not sent", "Not sent"});
    page.reload();
    assertThat(page.locator(".refusal q")).hasText(new String[] {"Keep", "Drop"});
    Accessibility.assertNoSeriousFindings(page);
    page.context().unrouteAll();

    page.locator(".refusal .discard").last().click();
    page.locator(".refusal .retry").first().click();

    chat.expect("Keep");
    expectOnServer("Keep");
    assertThat(page.locator(".refusal")).hasCount(0);
  }

  @Test
  public void aFailedFirstLoadSaysSoAndCanBeRepeated() {
    Page page = browser.newContext(new NewContextOptions()).newPage();
    page.context()
        .route(
            "**/api/channels", route -> route.fulfill(new Route.FulfillOptions().setStatus(403)));
    page.navigate(server.url(""));
    assertThat(page.locator(".no-channel .failed")).isVisible();

    page.context().unrouteAll();
    page.getByText("Try again").first().click();

    assertThat(new ChatPage(page).shown(".empty")).isVisible();
  }

  @Test
  public void twoTabsShowAWaitingMessageAndSendItOnce() {
    ChatPage first = visit(server.url(""));
    ChatPage second = new ChatPage(first.page().context().newPage());
    second.page().navigate(server.url(""));
    second.ready();

    server.killDuringNextWrite(Moment.COMMITTED, () -> first.say("Shared"));
    second.expectWaiting("Shared");
    server.start();

    first.expect("Shared");
    second.expect("Shared");
    expectOnServer("Shared");
  }

  @Test
  public void textThatStorageHasNoRoomForGoesBackToTheComposer() {
    ChatPage chat = visit(server.url(""));
    chat.page()
        .evaluate(
            "() => { IDBObjectStore.prototype.put = () => {"
                + " throw new DOMException('', 'QuotaExceededError'); }; }");

    chat.say("Precious");

    assertThat(chat.shown(".error")).containsText("full");
    assertThat(chat.shown("textarea")).hasValue("Precious");
    chat.expect();
  }

  private void killInMidWrite(Moment moment) {
    ChatPage chat = visit(server.url(""));

    server.killDuringNextWrite(moment, () -> chat.say("During"));
    chat.say("After");
    chat.expectWaiting("During", "After");
    server.start();

    chat.expect("During", "After");
    expectOnServer("During", "After");
  }
}
