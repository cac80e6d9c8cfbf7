package contacts;

import models.Contact;
import vertebra.json.Codecs;
import vertebra.model.Draft;
import vertebra.model.Model;
import vertebra.model.ModelRequest;
import vertebra.route.Match;
import vertebra.state.Async;
import vertebra.view.ComponentEvent;
import vertebra.view.ComponentProperty;
import vertebra.view.Confirmation;
import vertebra.view.Template;
import vertebra.view.View;
import vertebra.view.WebComponent;
import vertebra.view.form.Form;

/** The form for a new contact or an old one. Nothing changes until it is saved. */
final class Editor extends View {
  private static final ComponentProperty<Boolean> CHECKED =
      ComponentProperty.of("checked", Codecs.bool());

  private final Contact contact;
  private final Store store;
  private final Draft<Contact> draft;
  private final Pages pages;
  private final Match match;
  private boolean saved;

  Editor(Contact contact, Store store, Pages pages, Match match) {
    super(Template.byId("editor"));
    this.contact = contact;
    this.store = store;
    this.pages = pages;
    this.match = match;
    boolean isNew = contact.isNew();
    String title = isNew ? "New contact" : "Edit contact";
    match.setTitle(() -> title + " · Contacts");
    text("h1", () -> title);
    visible(".deleted", () -> !isNew && !store.contacts.contains(contact));
    attribute(".cancel", "href", () -> isNew ? pages.list.href() : pages.detail.href(contact.id()));
    list("optgroup", store.groupsByName, GroupOption::new);
    visible("optgroup", () -> !store.groups.isEmpty());

    draft = own(Draft.of(Contact::new, contact));
    PhotoField photo = own(new PhotoField(find(".photo"), draft.model(), store));
    Form form = own(Form.bind(element(), draft.model()));
    form.onSubmit(() -> photo.queue().then(done -> save()).onSuccess(this::leaveFor));
    match.guardLeaving(
        () -> !saved && (form.isDirty() || photo.isChosen()),
        () -> Confirmation.toLeave("Discard your changes?", "They are not saved.", "Discard"));
    visible("sl-switch", () -> isNew);
    own(WebComponent.at(find("sl-switch")))
        .bind(CHECKED, ComponentEvent.named("sl-change"), pages.addAnother);
    focus("[name=name]");
  }

  private Async<Contact> save() {
    if (store.contacts.contains(contact)) {
      return draft.save().map(done -> contact);
    }
    Contact fresh = Model.duplicateOf(Contact::new, draft.model());
    return store.contacts.create(fresh, ModelRequest::rollingBack);
  }

  private void leaveFor(Contact stored) {
    saved = true;
    if (match.isClosed()) {
      return;
    }
    if (pages.addAnother.get() && !pages.edit.isActive()) {
      pages.router.reload();
    } else {
      pages.router.replace(pages.detail.address(stored.id()));
    }
  }
}
