package contacts;

import static contacts.Words.orBlank;
import static vertebra.view.Events.CLICK;

import elemental2.core.Global;
import models.Contact;
import models.Group;
import vertebra.route.Match;
import vertebra.state.Value;
import vertebra.view.Confirmation;
import vertebra.view.Template;
import vertebra.view.View;

/** One contact, to read. */
final class ContactPage extends View {
  private final Contact contact;
  private final Pages pages;

  ContactPage(Contact contact, Store store, Pages pages, Match match) {
    super(Template.byId("contact"));
    this.contact = contact;
    this.pages = pages;
    match.setTitle(() -> contact.name.get() + " · Contacts");
    own(new Avatar(find(".avatar"), contact, store));
    text("h1", contact.name);
    text(".unsent", () -> StatusBar.labelOf(contact.syncState()));
    link(".email", "mailto:", contact.email);
    link(".phone", "tel:", contact.phone);

    Value<Group> group = store.membership.parentOf(contact);
    text(".group dd", () -> group.get() == null ? null : group.get().name.get());
    visible(".group", () -> group.get() != null);

    attribute(".edit", "href", () -> pages.edit.href(contact.id()));
    on(CLICK, ".delete", e -> askToDelete());

    // A temporary id means nothing on another device, so the address takes the lasting one.
    Value<String> id = contact::id;
    own(
        id.watch(
            now -> {
              if (!match.isClosed() && !now.equals(match.param("id"))) {
                pages.router.replaceSilently(pages.detail.address(now));
              }
            }));
  }

  private void link(String row, String scheme, Value<String> value) {
    visible(row, () -> !orBlank(value.get()).trim().isEmpty());
    text(row + " a", value);
    attribute(row + " a", "href", () -> scheme + escaped(orBlank(value.get())));
  }

  private static String escaped(String text) {
    return Global.encodeURIComponent(text).replace("%40", "@").replace("%2B", "+");
  }

  private void askToDelete() {
    own(Confirmation.ask("Delete " + contact.name.get() + "?", "This cannot be undone.", "Delete"))
        .onSuccess(
            yes -> {
              if (yes) {
                contact.request().rollingBack().destroy();
                pages.router.replace(pages.list.address());
              }
            });
  }
}
