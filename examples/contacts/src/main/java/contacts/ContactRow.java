package contacts;

import models.Contact;
import vertebra.view.Template;
import vertebra.view.View;

/** One contact in the sidebar. */
final class ContactRow extends View {
  ContactRow(Contact contact, Store store) {
    super(Template.byId("row"));
    own(new Avatar(find(".avatar"), contact, store));
    text(".name", contact.name);
    text(".email", contact.email);
    text(".unsent", () -> StatusBar.labelOf(contact.syncState()));
  }
}
