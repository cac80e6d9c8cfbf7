package vertebra.manual;

import java.util.function.Consumer;
import vertebra.browser.HashHistory;
import vertebra.browser.PathHistory;
import vertebra.event.Owner;
import vertebra.route.History;
import vertebra.route.MemoryHistory;
import vertebra.route.QueryString;
import vertebra.route.Route;
import vertebra.route.Router;
import vertebra.route.Section;
import vertebra.route.Verdict;
import vertebra.state.Async;
import vertebra.state.Value;

/** The samples in the manual's page on routing. */
abstract class RoutingSamples extends Owner {
  interface ContactsPage {
    void showNobody();

    void create();

    void show(String id);

    ContactForm edit(String id);
  }

  interface ContactForm {
    boolean isDirty();
  }

  abstract void showInbox();

  abstract void showMail(String id);

  abstract void showNotFound(String address);

  abstract void find(String text);

  abstract ContactsPage showContacts();

  abstract Async<Boolean> checkSignedIn();

  abstract Async<Boolean> confirm(String question);

  void start(Consumer<Value<Boolean>> bindSelected, Consumer<String> setHref) {
    Router router = own(new Router(HashHistory.create()));
    Route inbox = router.route("", match -> showInbox());
    Route mail = router.route("mail/:id", match -> showMail(match.param("id")));
    router.history().on(History.NOT_FOUND, address -> showNotFound(address));
    router.start();

    bindSelected.accept(inbox::isActive);
    setHref.accept(mail.href("7"));
  }

  void query(Router router) {
    Route search = router.route("search", match -> find(match.query().get("q")));
    router.navigate(search.address() + QueryString.of("q", "red sail").with("page", "2"));
  }

  void sections(Router router) {
    Section<ContactsPage> contacts = router.section("contacts", match -> showContacts());
    contacts.route("", (page, match) -> page.showNobody());
    contacts.route("new", (page, match) -> page.create());
    contacts.route(":id", (page, match) -> page.show(match.param("id")));
    contacts.route(":id/edit", (page, match) -> page.edit(match.param("id")));
  }

  void guards(Section<ContactsPage> contacts, Route login) {
    contacts.guard(
        match -> {
          Verdict toLogin =
              Verdict.redirect(login.address() + QueryString.of("next", match.address()));
          return Verdict.later(checkSignedIn().map(yes -> yes ? Verdict.allow() : toLogin));
        });

    contacts.route(
        ":id/edit",
        (page, match) -> {
          ContactForm form = page.edit(match.param("id"));
          match.guardLeaving(
              form::isDirty, () -> Verdict.later(confirm("Discard?").map(Verdict::allowIf)));
        });
  }

  History likePages() {
    History history =
        PathHistory.under("/shop")
            .interceptLinks()
            .restoreScroll(".detail")
            .showTitles()
            .moveFocusTo("main h1");
    return history;
  }

  void inMemory() {
    MemoryHistory history = new MemoryHistory("mail/7");
    Router router = new Router(history);
    router.route("mail/:id", match -> showMail(match.param("id")));
    router.start();
    router.navigate("mail/8");
    history.back();
  }
}
