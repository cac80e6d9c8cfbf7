package chat;

import static vertebra.view.Events.CLICK;

import vertebra.sync.offline.RefusedWrite;
import vertebra.view.Template;
import vertebra.view.View;

/** A message that the server would not take. It shows the text, since its channel may be gone. */
final class RefusalView extends View {
  RefusalView(RefusedWrite refused) {
    super(Template.byId("refusal"));
    text("q", () -> refused.record().get("text").asString());
    text(".reason", refused::userMessage);
    on(CLICK, ".retry", e -> refused.retry());
    on(CLICK, ".discard", e -> refused.discard());
  }
}
