package vertebra.route;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.junit.Before;
import org.junit.Test;
import vertebra.state.Value;

public class SectionTest extends RouterFixture {
  private Section<String> contacts;
  private Section<String> contact;
  private Route edit;

  @Before
  public void declareRoutes() {
    contacts =
        router.section(
            "contacts",
            match -> {
              visit("list").accept(match);
              return "page";
            });
    contacts.route("new", (page, match) -> visit(page + " new").accept(match));
    contact =
        contacts.section(
            ":id",
            (page, match) -> {
              visit("card " + match.param("id")).accept(match);
              return page + " " + match.param("id");
            });
    contact.route("", (card, match) -> visit(card + " show").accept(match));
    edit = contact.route("edit", (card, match) -> visit(card + " edit").accept(match));
    router.start();
  }

  @Test
  public void deepLinkOpensFromTheOutsideAndLeavingClosesFromTheInside() {
    edit.navigate("7");
    assertLog("list", "card 7", "page 7 edit");
    assertTrue(contacts.isActive() && contact.isActive() && edit.isActive());

    router.navigate("elsewhere");
    assertLog("-page 7 edit", "-card 7", "-list");
    assertFalse(contacts.isActive());
  }

  @Test
  public void sectionStaysOpenUntilItsOwnParameterChanges() {
    router.navigate("contacts");
    router.navigate("contacts/7");
    assertLog("list", "card 7", "page 7 show");
    router.navigate("contacts/7/edit");
    assertLog("-page 7 show", "page 7 edit");
    router.navigate("contacts/8/edit");
    assertLog("-page 7 edit", "-card 7", "card 8", "page 8 edit");
    router.navigate("contacts/new");
    router.navigate("contacts");
    assertLog("-page 8 edit", "-card 8", "page new", "-page new");
  }

  @Test
  public void openSectionObservesTheQuery() {
    router.navigate("contacts?q=a");
    Match section = router.current();
    Value<String> search = () -> section.query().get("q");
    search.watch(log::add);

    router.navigate("contacts?q=ab");

    assertLog("list", "a", "ab");
  }

  @Test
  public void reloadOpensTheSectionsAfresh() {
    router.navigate("contacts/new");
    router.reload();

    assertLog("list", "page new", "-page new", "-list", "list", "page new");
  }

  @Test
  public void guardOnASectionCoversEachRouteInIt() {
    contact.guard(match -> Verdict.allowIf(match.param("id").equals("7")));

    assertFalse(edit.navigate("8"));
    assertLog();
    assertTrue(edit.navigate("7"));
  }

  @Test
  public void sectionThatRedirectsDoesNotRunItsNestedRoute() {
    Section<Boolean> admin = router.section("admin", match -> router.replace("contacts"));
    admin.route("crew", (ignored, match) -> log.add("crew"));

    router.navigate("admin/crew");

    assertLog("list");
    assertFalse(admin.isActive());
  }

  @Test
  public void sectionThatRedirectsIntoItselfOpensOnce() {
    Section<String> mail =
        router.section(
            "mail",
            match -> {
              log.add("mail");
              router.replace("mail/inbox");
              return "folders";
            });
    mail.route(":folder", (folders, match) -> log.add(folders + " " + match.param("folder")));

    router.navigate("mail");

    assertLog("mail", "folders inbox");
  }

  @Test
  public void sectionWhoseHandlerThrewIsOpenedAgainNextTime() {
    Section<String> flaky =
        router.section(
            "flaky",
            match -> {
              log.add("open");
              if (log.size() == 1) {
                throw new IllegalStateException("broken");
              }
              return "page";
            });
    flaky.route(":id", (page, match) -> log.add(page));

    assertEquals("broken", refusalOf(() -> router.navigate("flaky/1")));
    router.navigate("flaky/2");

    assertLog("open", "open", "page");
  }

  @Test
  public void closingASectionRemovesItsRoutes() {
    edit.navigate("7");
    log.clear();

    contact.close();

    assertLog("-page 7 edit", "-card 7");
    assertFalse(router.navigate("contacts/8/edit"));
  }
}
