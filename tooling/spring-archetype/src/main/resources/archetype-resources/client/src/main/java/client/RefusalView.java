package ${package}.client;

import static vertebra.view.Events.CLICK;

import vertebra.sync.offline.RefusedWrite;
import vertebra.view.Template;
import vertebra.view.View;

/** A write that the server would not take, which is kept until the user decides. */
final class RefusalView extends View {
  RefusalView(RefusedWrite write) {
    super(Template.byId("refusal"));
    text(".text", write::userMessage);
    on(CLICK, ".retry", e -> write.retry());
    on(CLICK, ".discard", e -> write.discard());
  }
}
