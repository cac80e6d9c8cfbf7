package contacts;

import static vertebra.view.Events.CLICK;

import vertebra.model.Write;
import vertebra.sync.offline.RefusedWrite;
import vertebra.view.Template;
import vertebra.view.View;

/** A change that the server would not take, to correct, send again or give up. */
final class RefusalView extends View {
  RefusalView(RefusedWrite refused, Pages pages) {
    super(Template.byId("refusal"));
    boolean deletes = refused.kind() == Write.Kind.DELETE;
    text(
        "strong",
        () -> Words.nameIn(refused.record()) + " was not " + (deletes ? "deleted" : "saved"));
    text(".reason", refused::userMessage);
    text("details code", () -> refused.failure().getMessage());
    visible("a", () -> !deletes && refused.collectionName().equals("contacts"));
    attribute("a", "href", () -> pages.edit.href(refused.recordId()));
    on(CLICK, ".retry", e -> refused.retry());
    on(CLICK, ".discard", e -> refused.discard());
  }
}
