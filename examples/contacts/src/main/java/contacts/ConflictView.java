package contacts;

import static vertebra.view.Events.CLICK;

import models.Contact;
import models.Group;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.sync.offline.Conflict;
import vertebra.view.Template;
import vertebra.view.View;

/** The two values of one field, side by side. */
final class ConflictView extends View {
  private final Conflict conflict;
  private final Store store;

  ConflictView(Conflict conflict, Store store) {
    super(Template.byId("conflict"));
    this.conflict = conflict;
    this.store = store;
    text("h3", () -> Words.label(conflict.attributeName()) + " of " + subject());
    offer(".mine", conflict.mine());
    offer(".theirs", conflict.theirs());
    on(CLICK, ".mine", e -> conflict.keepMine());
    on(CLICK, ".theirs", e -> conflict.keepTheirs());
  }

  private String subject() {
    if (conflict.collectionName().equals("groups")) {
      return "a group";
    }
    Contact contact = store.contact(conflict.recordId());
    return contact == null ? "a contact" : contact.name.get();
  }

  private void offer(String button, Json json) {
    String value = json == null || json.isNull() ? "" : Codecs.string().decode(json);
    boolean isPhoto = conflict.attributeName().equals("photo") && !value.isEmpty();
    attribute(button + " img", "src", () -> isPhoto ? value : null);
    text(button + " .value", () -> isPhoto ? null : value.isEmpty() ? "(none)" : inWords(value));
  }

  private String inWords(String value) {
    if (!conflict.attributeName().equals("group_id")) {
      return value;
    }
    Group group = store.group(value);
    return group == null ? "(a deleted group)" : group.name.get();
  }
}
