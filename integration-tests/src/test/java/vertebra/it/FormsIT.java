package vertebra.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.vertebra.testing.Accessibility;
import io.vertebra.testing.Browser;
import io.vertebra.testing.SiteServer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class FormsIT {
  @Rule public final Browser browser = new Browser();
  @Rule public final SiteServer server = new SiteServer(Fixture.site("forms"), "/");
  private final List<String> posted = new CopyOnWriteArrayList<>();
  private Page page;

  @Before
  public void open() {
    server.route(
        "/api/members",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          posted.add(body);
          boolean taken = body.contains("taken@");
          byte[] reply =
              (taken ? "{\"errors\":{\"email\":[\"Already taken.\"]}}" : "{\"id\":1}")
                  .getBytes(UTF_8);
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(taken ? 422 : 201, reply.length);
          exchange.getResponseBody().write(reply);
        });
    page = browser.newContext(new NewContextOptions().setTimezoneId("Asia/Kolkata")).newPage();
    page.navigate(server.url(""));
    assertThat(field("name")).hasValue("Ada");
  }

  private Locator field(String name) {
    return page.locator("[name=" + name + "]");
  }

  private void retype(String name, String text) {
    field(name).press("ControlOrMeta+a");
    page.keyboard().type(text);
  }

  private void assertDraftHas(String json) {
    assertThat(page.locator("#draft")).containsText(json.replace('\'', '"'));
  }

  private void assertError(String name, String message) {
    assertThat(field(name)).hasAttribute("aria-invalid", "true");
    assertThat(field(name)).hasAccessibleDescription(message);
    assertThat(field(name)).isFocused();
  }

  private void typeAfterTwoCharacters(Locator control, String text) {
    control.press("Home");
    control.press("ArrowRight");
    control.press("ArrowRight");
    page.keyboard().type(text);
  }

  private static void compose(CDPSession input, String text) {
    JsonObject composition = new JsonObject();
    composition.addProperty("text", text);
    composition.addProperty("selectionStart", text.length());
    composition.addProperty("selectionEnd", text.length());
    input.send("Input.imeSetComposition", composition);
  }

  @Test
  public void everyControlReachesTheServerInItsType() {
    retype("height", " +1,75 ");
    retype("age", "36");
    field("skill").press("ArrowRight");
    field("born").fill("1815-12-10");
    field("due").fill("2031-03-09T10:20");
    field("flag").fill("#ff8800");
    field("paid").check();
    page.check("[value=starboard]");
    field("berth").selectOption("2");
    field("days").selectOption(new String[] {"fri", "mon"});
    page.check("[value=blue]");

    page.waitForResponse("**/api/members", () -> page.click("#save"));

    assertEquals(
        JsonParser.parseString(
            """
            {"name":"Ada","email":"ada@example.org","notes":"Sails","height":1.75,"age":36,
             "skill":3,"born":"1815-12-10","due":"2031-03-09T04:50:00Z","flag":"#ff8800",
             "paid":true,"watch":"starboard","berth":2,"days":["mon","fri"],
             "colours":["red","blue"]}"""),
        JsonParser.parseString(posted.get(0)));
    assertDraftHas("'id':1");
    assertThat(page.locator("#dirty")).hasText("false");
  }

  @Test
  public void theModelsEchoNeverMovesTheCaret() {
    for (String name : List.of("name", "email", "notes", "height", "age")) {
      typeAfterTwoCharacters(field(name), "789");
    }
    typeAfterTwoCharacters(page.locator("#plain"), "789");

    assertDraftHas(
        "'name':'Ad789a','email':'ad789a@example.org','notes':'Sa789ils',"
            + "'height':1578900,'age':1078936");
    assertThat(page.locator("#echo")).hasText("ad789a@example.org");
  }

  @Test
  public void anInputMethodComposesUndisturbed() {
    CDPSession input = page.context().newCDPSession(page);
    field("name").press("End");
    compose(input, "に");
    compose(input, "にほ");
    page.keyboard().insertText("日本");
    field("height").press("ControlOrMeta+a");
    compose(input, "１");
    compose(input, "１．５");
    page.keyboard().insertText("１．５");

    assertDraftHas("'name':'Ada日本'");
    assertDraftHas("'height':1.5,");
    assertThat(field("height")).hasValue("１．５");
  }

  @Test
  public void ambiguousTextStaysInItsFieldAndBlocksSubmission() {
    retype("height", "1,234");

    page.keyboard().press("Enter");

    assertError("height", "\"1,234\" can be read in two ways. Write 1234 or 1.234.");
    assertThat(field("height")).hasValue("1,234");
    assertDraftHas("'height':1500,");
    assertEquals(List.of(), posted);
    Accessibility.assertNoSeriousFindings(page);
  }

  @Test
  public void textThatTheBrowserWithholdsBlocksSubmissionToo() {
    field("born").press("1");
    page.keyboard().press("Enter");
    assertError("born", "Enter a complete date or time.");

    retype("age", "1e");
    page.keyboard().press("Enter");
    assertError("age", "Enter a number.");

    retype("age", "1");
    page.keyboard().press("Enter");
    assertError("born", "Enter a complete date or time.");
    assertEquals(List.of(), posted);

    field("born").press("Backspace");
    page.waitForResponse("**/api/members", () -> field("age").press("Enter"));
    assertEquals(1, posted.size());
  }

  @Test
  public void aServersRefusalLandsOnItsFieldEachTime() {
    retype("email", "taken@example.org");
    for (int attempt = 0; attempt < 2; attempt++) {
      page.waitForResponse("**/api/members", () -> page.click("#save"));
      assertError("email", "Already taken.");
    }
    assertThat(page.locator("#dirty")).hasText("true");

    retype("email", "free@example.org");

    assertThat(page.locator(".field-error")).hasCount(0);
  }

  @Test
  public void theResetButtonRestoresTheModelsValues() {
    retype("name", "Grace");
    retype("height", "tall");
    page.locator("[value=blue]").press("Space");

    page.locator("[type=reset]").press("Enter");

    assertThat(page.locator("#dirty")).hasText("false");
    assertThat(field("name")).hasValue("Ada");
    assertThat(field("height")).hasValue("1500");
    assertThat(page.locator("input:checked")).hasValue("red");
  }

  @Test
  public void unsavedChangesGuardTheRoute() {
    List<String> asked = new ArrayList<>();
    page.onDialog(
        dialog -> {
          asked.add(dialog.message());
          dialog.dismiss();
        });
    retype("height", "tall");

    page.click("text=Files");

    page.waitForCondition(() -> !asked.isEmpty());
    assertEquals(List.of("Discard?"), asked);
    assertThat(page.locator("#editor")).isVisible();
    assertThat(page.locator("#files")).isHidden();
  }

  @Test
  public void aPageOfAStackStaysUntilItsTransitionEnds() {
    page.evaluate("document.body.style.setProperty('--fade', '1000s')");

    page.click("text=Files");

    assertThat(page.locator("#editor")).hasClass("leaving");
    assertThat(page.locator("#editor")).hasAttribute("inert", "");
    assertEquals(2, page.evaluate("document.getAnimations().length"));
    page.evaluate("document.getAnimations().forEach(animation => animation.finish())");
    assertThat(page.locator("#editor")).isHidden();
    assertThat(page.locator("#files")).hasClass("active");
  }

  @Test
  public void aPageThatReturnsWhileLeavingIsNotHidden() {
    page.evaluate("document.body.style.setProperty('--fade', '1000s')");
    page.click("text=Files");
    assertThat(page.locator("#editor")).hasClass("leaving");

    page.goBack();

    assertThat(page.locator("#editor")).hasClass("active");
    page.evaluate("document.getAnimations().forEach(animation => animation.finish())");
    assertThat(page.locator("#files")).isHidden();
    assertThat(page.locator("#editor")).isVisible();
  }
}
