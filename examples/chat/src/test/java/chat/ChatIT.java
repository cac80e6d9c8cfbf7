package chat;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.Wait;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.json.Json;

public class ChatIT extends ChatFixture {
  @Test
  public void twoBrowsersSeeEachOthersMessages() {
    ChatPage ada = visit(server.url("")).callYourself("Ada");
    ChatPage guest = visit(server.url("#/channels/1"));
    assertThat(ada.shown(".empty")).isVisible();

    ada.say("Hello");
    guest.expect("Hello");
    guest.say("Hello yourself");

    ada.expect("Hello", "Hello yourself");
    guest.expect("Hello", "Hello yourself");
    assertThat(guest.shown(".author")).hasText(new String[] {"Ada", "Guest"});
    ada.page().reload();
    assertThat(ada.page().getByLabel("Your name")).hasValue("Ada");
  }

  @Test
  public void aMessageShowsAtOnceAndIsMarkedUntilConfirmed() {
    ChatPage chat = visit(server.url(""));
    List<Route> held = new ArrayList<>();
    chat.page().context().route("**/api/messages", held::add);

    chat.say("Mine");
    assertThat(chat.shown(".unsent .state")).hasText("Sending…");
    post("Theirs");
    chat.page().waitForCondition(() -> !held.isEmpty());
    held.get(0).resume();

    chat.expect("Theirs", "Mine");
    assertThat(chat.shown("time").last()).containsText(":");
  }

  @Test
  public void channelsHaveAddressesDraftsAndUnreadCounts() {
    post("Earlier");
    ChatPage chat = visit(server.url(""));
    chat.expect("Earlier");
    chat.shown("textarea").fill("Half a thought");

    chat.open("design");
    assertThat(chat.page()).hasURL(server.url("#/channels/2"));
    assertThat(chat.page()).hasTitle("#design · Chat");
    post("One", "Two");
    assertThat(chat.link("general").locator(".unread")).hasText("2 unread");
    chat.expect();

    chat.page().goBack();
    chat.expect("Earlier", "One", "Two");
    assertThat(chat.shown("textarea")).hasValue("Half a thought");
    assertThat(chat.link("general").locator(".unread")).isHidden();
  }

  @Test
  public void channelsComeAndGoLive() {
    Page page = browser.open(server.url("#/channels/4"));
    assertThat(page.locator(".missing")).isVisible();

    server.send("POST", "/api/channels", "{\"name\":\"deck\"}");
    assertThat(new ChatPage(page).shown("h2")).hasText("deck");

    server.send("DELETE", "/api/channels/4", null);
    assertThat(page.locator(".missing")).isVisible();
    page.navigate(server.url("#/no/such/%E0%A4%A"));
    assertThat(page.locator(".missing")).isVisible();
    assertThat(page.locator(".problem")).isHidden();
  }

  @Test
  public void itWorksByKeyboard() {
    ChatPage chat = visit(server.url(""));
    chat.link("general").focus();

    List.of("Tab", "Enter").forEach(chat.page().keyboard()::press);
    assertThat(chat.shown("h2")).hasText("design");
    assertThat(chat.shown("textarea")).isFocused();
    List.of("Enter", "a", "Shift+Enter", "b", "Enter", "c", "Tab", "Enter", "d", "Enter")
        .forEach(chat.page().keyboard()::press);

    chat.expect("a b", "c", "d");
    expectOnServer("a\nb", "c", "d");
  }

  @Test
  public void aMessageThatIsTooLongStaysInTheComposer() {
    ChatPage chat = visit(server.url(""));

    chat.say("a".repeat(4001));

    assertThat(chat.shown(".error")).containsText("4000");
    assertThat(chat.shown("textarea")).hasValue("a".repeat(4001));
    chat.expect();
  }

  @Test
  public void markupInEveryFieldStaysText() {
    String markup = "<img src=x onerror=\"window.ran=1\"></p><b>&amp;'";
    server.send(
        "PUT",
        "/api/channels/1",
        Json.object().put("name", markup).put("topic", markup).build().toString());
    ChatPage reader = visit(server.url(""));

    visit(server.url("")).callYourself(markup).say(markup);

    for (String field : List.of("h2", ".topic", ".author", ".text")) {
      assertThat(reader.shown(field)).hasText(markup);
    }
    assertThat(reader.page().locator(".name").first()).hasText(markup);
    assertThat(reader.shown("textarea")).hasAttribute("placeholder", "Message #" + markup);
    assertThat(reader.page().locator("b, img[src=x]")).hasCount(0);
  }

  @Test
  public void itIsAccessibleAndFitsAPhoneInLightAndDark() {
    post("A word that cannot be broken: " + "w".repeat(200));
    ChatPage chat = visit(server.url(""));
    Wait.untilAvailableOffline(chat.page());
    server.kill();
    chat.say("Unsent");
    chat.expectWaiting("Unsent");
    Accessibility.assertNoSeriousFindings(chat.page());

    chat.page().setViewportSize(320, 640);
    chat.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));

    Accessibility.assertNoSeriousFindings(chat.page());
    assertThat(chat.shown(".composer button")).isInViewport();
    assertEquals(320, chat.page().evaluate("document.documentElement.scrollWidth"));
    assertEquals(0, chat.shown(".scroller").evaluate("e => e.scrollWidth - e.clientWidth"));
  }
}
