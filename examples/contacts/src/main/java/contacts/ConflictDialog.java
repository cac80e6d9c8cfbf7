package contacts;

import static vertebra.view.Events.CLICK;

import vertebra.model.LiveList;
import vertebra.state.Value;
import vertebra.sync.offline.Conflict;
import vertebra.view.Modal;
import vertebra.view.Template;

/** The fields that were changed both here and elsewhere. It shuts when none is left. */
final class ConflictDialog extends Modal<Void> {
  ConflictDialog(Store store) {
    super(Template.byId("conflicts"));
    LiveList<Conflict> conflicts = store.outbox.conflicts();
    list("ul", conflicts, conflict -> new ConflictView(conflict, store));
    on(CLICK, ".later", e -> answer(null));
    Value<Boolean> settled = conflicts::isEmpty;
    own(
        settled.watch(
            none -> {
              if (none) {
                answer(null);
              }
            }));
  }
}
