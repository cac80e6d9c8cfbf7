package contacts;

import static vertebra.view.Events.CLICK;

import vertebra.json.Json;
import vertebra.model.Write;
import vertebra.state.Value;
import vertebra.sync.offline.PendingWrite;
import vertebra.sync.offline.RefusedWrite;
import vertebra.view.Template;
import vertebra.view.View;

/** A change that the server would not take, to correct, send again or give up. */
final class RefusalView extends View {
  RefusalView(RefusedWrite refused, Store store, Pages pages) {
    super(Template.byId("refusal"));
    boolean deletes = refused.kind() == Write.Kind.DELETE;
    text(
        "strong",
        () -> Words.nameIn(refused.record()) + " was not " + (deletes ? "deleted" : "saved"));
    text(".reason", refused::userMessage);
    text("details code", () -> refused.failure().getMessage());
    Value<String> contact = () -> deletes ? null : contactOf(refused, store);
    visible("a", () -> contact.get() != null);
    attribute("a", "href", () -> contact.get() == null ? null : pages.edit.href(contact.get()));
    on(CLICK, ".retry", e -> refused.retry());
    on(CLICK, ".discard", e -> refused.discard());
  }

  /** The id of the contact whose form can correct the write, or null. */
  private static String contactOf(RefusedWrite refused, Store store) {
    if (refused.collectionName().equals("photos")) {
      Json photo = Json.of(refused.recordId());
      for (PendingWrite write : store.outbox.pending()) {
        if (write.record() != null && photo.equals(write.record().get("photo"))) {
          return write.recordId();
        }
      }
    }
    return refused.collectionName().equals("contacts") ? refused.recordId() : null;
  }
}
