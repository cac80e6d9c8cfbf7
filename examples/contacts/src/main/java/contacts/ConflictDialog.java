package contacts;

import static vertebra.view.Events.CLICK;

import elemental2.dom.HTMLDialogElement;
import vertebra.model.LiveList;
import vertebra.state.Value;
import vertebra.sync.offline.Conflict;
import vertebra.view.View;

/** Opens when a field was changed both here and elsewhere, and shuts when none is left. */
final class ConflictDialog extends View {
  private final HTMLDialogElement dialog = (HTMLDialogElement) element();

  ConflictDialog(Store store) {
    super(".conflicts");
    LiveList<Conflict> conflicts = store.outbox.conflicts();
    list("ul", conflicts, conflict -> new ConflictView(conflict, store));
    on(CLICK, ".later", e -> dialog.close());
    Value<Integer> count = conflicts::size;
    own(
        count.watch(
            left -> {
              if (left == 0) {
                dialog.close();
              } else {
                open();
              }
            }));
  }

  void open() {
    dialog.showModal();
    // Not on a button: the dialog may open just as someone types a space or Enter.
    focus("h2");
  }
}
