package contacts;

import java.util.function.Supplier;
import models.Contact;
import vertebra.browser.PathHistory;
import vertebra.event.Owner;
import vertebra.route.History;
import vertebra.route.Match;
import vertebra.route.Route;
import vertebra.route.Router;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.view.Region;
import vertebra.view.Template;
import vertebra.view.View;

/** The routes, and what each shows beside the list. */
final class Pages extends Owner {
  private static final String HEADING = ".open main h1, .app:not(.open) .sidebar h1";

  final Router router =
      own(new Router(PathHistory.create().interceptLinks().showTitles().moveFocusTo(HEADING)));
  final Route list;
  final Route detail;
  final Route edit;
  final Variable<Boolean> addAnother = new Variable<>(false);

  private final Store store;
  private final Region main;

  Pages(Store store, Region main) {
    this.store = store;
    this.main = main;
    list = router.route("contacts(/)", match -> main.show(notice("welcome")));
    router.route("contacts/new", match -> main.show(new Editor(new Contact(), store, this, match)));
    detail = router.route("contacts/:id(/)", this::showContact);
    edit = router.route("contacts/:id/edit", this::editContact);
    router.route("groups", match -> onceLoaded(match, () -> new GroupsPage(store, match)));
    router.route("import", match -> onceLoaded(match, () -> new TransferPage(store, match)));
    router.route("", match -> router.replace(list.address()));
    own(router.history().on(History.NOT_FOUND, address -> main.show(notice("no-page"))));
  }

  /** The contact that the address names, or null. */
  Contact current() {
    boolean named = detail.isActive() || edit.isActive();
    return named ? store.contact(router.current().param("id")) : null;
  }

  private void showContact(Match match) {
    Value<Contact> named = () -> store.contact(match.param("id"));
    match.own(
        named.watch(
            contact ->
                main.show(
                    contact == null
                        ? new AbsentPage(store)
                        : new ContactPage(contact, store, this, match))));
  }

  /** Once open, the form stays even if the contact is deleted elsewhere, so no typing is lost. */
  private void editContact(Match match) {
    View absent = main.show(new AbsentPage(store));
    Value<Contact> named = () -> store.contact(match.param("id"));
    match.own(
        named.watch(
            contact -> {
              if (contact != null && main.current() == absent) {
                main.show(new Editor(contact, store, this, match));
              }
            }));
  }

  private void onceLoaded(Match match, Supplier<View> page) {
    match.own(main.showFor(store::isLoaded, loaded -> loaded ? page.get() : new AbsentPage(store)));
  }

  private static View notice(String template) {
    return new View(Template.byId(template));
  }
}
