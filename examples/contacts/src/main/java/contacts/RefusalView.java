package contacts;

import static vertebra.view.Events.CLICK;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.model.Write;
import vertebra.sync.InvalidException;
import vertebra.sync.NotFoundException;
import vertebra.sync.offline.RefusedWrite;
import vertebra.view.Template;
import vertebra.view.View;

/** A change that the server would not take, to correct, send again or give up. */
final class RefusalView extends View {
  RefusalView(RefusedWrite refused, Pages pages) {
    super(Template.byId("refusal"));
    boolean deletes = refused.kind() == Write.Kind.DELETE;
    text("strong", () -> nameIn(refused.record()) + " was not " + (deletes ? "deleted" : "saved"));
    text(".reason", () -> explain(refused.failure()));
    visible("a", () -> !deletes && refused.collectionName().equals("contacts"));
    attribute("a", "href", () -> pages.edit.href(refused.recordId()));
    on(CLICK, ".retry", e -> refused.retry());
    on(CLICK, ".discard", e -> refused.discard());
  }

  private static String nameIn(Json record) {
    return record == null ? "A record" : record.get("name").asString();
  }

  private static String explain(Throwable failure) {
    if (failure instanceof InvalidException) {
      List<String> errors = new ArrayList<>();
      ((InvalidException) failure)
          .forEachError((field, message) -> errors.add(Words.label(field) + ": " + message));
      return String.join(" ", errors);
    }
    return failure instanceof NotFoundException
        ? "It was deleted elsewhere."
        : failure.getMessage();
  }
}
