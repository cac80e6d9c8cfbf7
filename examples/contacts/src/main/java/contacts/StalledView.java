package contacts;

import static vertebra.view.Events.CLICK;

import vertebra.model.Write;
import vertebra.sync.offline.PendingWrite;
import vertebra.view.Template;
import vertebra.view.View;

/** A change that keeps failing while others get through, to wait for or give up. */
final class StalledView extends View {
  StalledView(PendingWrite write, Store store) {
    super(Template.byId("stalled"));
    String deed = write.kind() == Write.Kind.DELETE ? "deleted" : "saved";
    text("strong", () -> Words.nameIn(write.record()) + " is not " + deed + " yet");
    text(".reason", write::userMessage);
    on(CLICK, ".retry", e -> store.outbox.resume());
    on(CLICK, ".discard", e -> write.discard());
  }
}
