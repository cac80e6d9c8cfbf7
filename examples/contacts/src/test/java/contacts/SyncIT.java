package contacts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.Assert.assertEquals;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import io.vertebra.testing.ExampleServer.Moment;
import io.vertebra.testing.Relay;
import io.vertebra.testing.Wait;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** No network, a crashing server, and other people's edits. */
public class SyncIT extends ContactsFixture {
  @Test
  public void offlineEditsAndDeepLinksSurviveAReloadAndEachChangeArrivesOnce() {
    post("contacts", "{'name':'Ada'}", "{'name':'Ben'}");
    Relay train = server.newRelay();
    Tab tab = visit(train.url("contacts/1"));
    Wait.untilAvailableOffline(tab.page());
    train.cut();

    tab.press("Edit").fill("email", "ada@example.org").save();
    tab.open("Ben").press("Delete").press("Delete").press("Groups");
    tab.find(".add input").fill("Choir");
    tab.press("Add group").press("New contact").fill("name", "Cy");
    assertThat(tab.field("group_id").locator("option:enabled").last()).hasText("Choir");
    tab.field("group_id").selectOption("Choir");
    String temporary = tab.save().isAt("contacts/tmp-.+").page().url();

    tab.page().navigate(train.url("contacts/1/edit"));
    assertThat(tab.field("email")).hasValue("ada@example.org");
    tab.page().navigate(temporary);
    tab.lists("Ada", "Cy").shows("article .group", "Choir").shows("article .unsent", "Unsent");
    tab.shows(".summary", "Offline").shows(".waiting", "4 unsent changes");
    assertEquals(List.of("Ada|", "Ben|"), stored("name", "email"));

    train.mend();
    tab.page().evaluate("dispatchEvent(new Event('online'))");
    tab.synced().isAt("contacts/3").lists("Ada", "Cy");
    assertEquals(
        List.of("Ada|ada@example.org||2", "Cy||1|1"),
        stored("name", "email", "group_id", "version"));
    tab.page().navigate(temporary + "/edit");
    assertThat(tab.field("name")).hasValue("Cy");
    tab.page().navigate(temporary);
    tab.shows("main h1", "Cy").isAt("contacts/3");
  }

  @Test
  public void aServerKilledInMidWriteLosesAndDoublesNothing() {
    Tab tab = visit(server.url("contacts"));
    server.killDuringNextWrite(Moment.COMMITTED, () -> tab.add("Ada"));
    tab.shows(".summary", "Offline").press("Edit").fill("phone", "555").save();
    server.start();
    tab.page().reload();
    tab.synced();

    server.killDuringNextWrite(Moment.IN_FLIGHT, () -> tab.add("Ben"));
    server.start();
    tab.synced().lists("Ada", "Ben");
    assertEquals(List.of("Ada|555|2", "Ben||1"), stored("name", "phone", "version"));
  }

  @Test
  public void editsToDifferentFieldsMergeAndToTheSameFieldAsk() {
    post("contacts", "{'name':'Ada'}");
    Relay train = server.newRelay();
    Tab away = visit(train.url("contacts/1"));
    Tab home = visit(server.url("contacts/1"));

    train.cut();
    away.press("Edit").fill("phone", "111").save();
    home.press("Edit").fill("email", "ada@example.org").save().synced();
    train.mend();
    away.page().reload();
    away.synced().shows("article .email", "ada@example.org");
    home.shows("article .phone", "111");

    train.cut();
    away.press("Edit").fill("name", "<i>Ada</i> Away").fill("phone", "222").save();
    home.press("Edit").fill("name", "Ada Home").fill("phone", "333").save().synced();
    train.mend();
    away.page().reload();
    assertThat(away.find(".conflicts[open] li")).hasCount(2);
    away.audit("conflict").press("Decide later").press("Review conflicts");
    away.find(".mine:has-text('<i>Ada</i> Away')").click();
    away.find(".theirs:has-text('333')").click();
    away.synced();
    assertThat(away.find(".conflicts")).isHidden();
    assertEquals(List.of("<i>Ada</i> Away|ada@example.org|333"), stored("name", "email", "phone"));

    // Both are online, and one's change arrives while the other's form is open.
    away.press("Edit").fill("name", "Second");
    home.lists("<i>Ada</i> Away").press("Edit").fill("name", "First").save();
    away.lists("First").save().shows(".conflicts .theirs", "First").find(".mine").click();
    home.lists("Second");
  }

  @Test
  public void aRefusedWriteIsRetriedCorrectedOrDiscarded() {
    post("groups", "{'name':'Choir'}");
    post("contacts", "{'name':'Ada'}", "{'name':'Ben'}");
    Relay train = server.newRelay();
    Tab tab =
        visit(
            train.url("contacts"),
            new NewContextOptions().setServiceWorkers(ServiceWorkerPolicy.BLOCK));
    train.cut();
    for (String name : List.of("Ada", "Ben")) {
      tab.open(name).press("Edit").fill("phone", "555").field("group_id").selectOption("1");
      tab.save();
    }
    server.send("DELETE", "/api/groups/1", null);
    train.mend();
    tab.page().reload();
    assertThat(tab.find(".refusal")).hasCount(2);
    tab.shows(".refusal:has-text('Ben')", "Group: ").shows(".summary", "Needs your attention");
    tab.audit("refused").press("Discard");
    assertThat(tab.find(".refusal strong")).hasText(new String[] {"Ada was not saved"});
    assertThat(tab.find("article .phone")).isHidden();

    tab.page().waitForResponse(reply -> reply.status() == 422, () -> tab.press("Retry"));
    tab.press("Correct").field("group_id").selectOption("");
    tab.save().synced();

    tab.page().route("**/api/contacts", route -> route.fulfill(status(403)));
    tab.add("Cy")
        .shows(".refusal .reason", "You do not have permission")
        .shows(".refusal", "403")
        .page()
        .unrouteAll();
    tab.press("Retry").synced();
    assertEquals(List.of("Ada|555", "Ben|", "Cy|"), stored("name", "phone"));
  }

  @Test
  public void aWriteThatAlwaysFailsLetsOthersPassAndCanBeDiscarded() {
    Tab tab =
        visit(
            server.url("contacts"),
            new NewContextOptions().setServiceWorkers(ServiceWorkerPolicy.BLOCK));
    tab.page()
        .route(
            "**/api/contacts",
            route -> {
              if (String.valueOf(route.request().postData()).contains("Boom")) {
                route.fulfill(status(500));
              } else {
                route.resume();
              }
            });

    tab.add("Boom").add("Ada").isAt("contacts/1");
    tab.shows(".stalled", "Boom is not saved yet. Something went wrong on the server.");
    tab.audit("stalled").press("Discard").synced().lists("Ada");

    assertEquals(List.of("Ada"), stored("name"));
  }

  @Test
  public void aFirstVisitSaysThatItIsLoadingAndThenThatItFailed() {
    post("contacts", "{'name':'Ada'}");
    Page page =
        browser
            .newContext(new NewContextOptions().setServiceWorkers(ServiceWorkerPolicy.BLOCK))
            .newPage();
    List<Route> held = new ArrayList<>();
    page.route("**/api/contacts", held::add);
    page.navigate(server.url("contacts/1"));
    Tab tab = new Tab(page).shows("main h1", "Loading");
    assertThat(tab.find(".sidebar .loading")).isVisible();

    page.waitForCondition(() -> !held.isEmpty());
    page.route("**/api/contacts", route -> route.fulfill(status(403)));
    List.copyOf(held).forEach(route -> route.fulfill(status(403)));
    tab.shows("main h1", "could not be loaded").audit("unavailable");
    page.unrouteAll();
    tab.press("Try again").shows("main h1", "Ada").lists("Ada");
  }

  private static Route.FulfillOptions status(int status) {
    return new Route.FulfillOptions().setStatus(status);
  }
}
