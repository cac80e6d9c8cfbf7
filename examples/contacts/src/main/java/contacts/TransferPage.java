package contacts;

import static vertebra.view.Events.CLICK;

import elemental2.dom.File;
import java.util.List;
import vertebra.json.Json;
import vertebra.route.Match;
import vertebra.state.Async;
import vertebra.state.Job;
import vertebra.state.Variable;
import vertebra.view.Confirmation;
import vertebra.view.Region;
import vertebra.view.Template;
import vertebra.view.View;
import vertebra.view.form.FileChooser;
import vertebra.view.form.TextFile;

/** Imports and exports a file of contacts. */
final class TransferPage extends View {
  /** Records that are stored together: enough to share a transaction's cost, and no long task. */
  private static final int STEP = 250;

  private final Store store;
  private final Region report = region(".report");
  private final Variable<String> problem = new Variable<>(null);
  private final Variable<Boolean> busy = new Variable<>(false);

  TransferPage(Store store, Match match) {
    super(Template.byId("transfer"));
    this.store = store;
    match.setTitle(() -> "Import and export · Contacts");
    on(CLICK, ".export", e -> export());
    property(".export", "disabled", store.contacts::isEmpty);

    own(
        FileChooser.accepting(".json", ".txt", "application/json")
            .upTo(ContactFile.MOST_BYTES)
            .bind(find(".drop"), this::importFrom, refusal -> problem.set(refusal.getMessage())));
    text(".refused", problem);
    visible(".drop", () -> !busy.get());
    visible("progress", busy);
    match.guardLeaving(
        busy,
        () -> Confirmation.toLeave("Stop importing?", "Import again to add the rest.", "Stop"));
  }

  private void export() {
    String text = ContactFile.write(store.contacts, store.membership);
    TextFile.download("contacts.json", "application/json", text);
  }

  private void importFrom(File file) {
    report.clear();
    problem.set(null);
    busy.set(true);
    own(TextFile.read(file).map(ContactFile::read).then(this::importAll))
        .onFailure(e -> problem.set("Could not import " + file.name + ". " + e.getMessage()))
        .onDone(() -> busy.set(false));
  }

  private Async<Void> importAll(List<Json> records) {
    Importer importer = new Importer(store.contacts, store.groups, store.membership);
    int count = records.size();
    Job job =
        Job.inTurn(
            (count + STEP - 1) / STEP,
            step -> importer.take(records, step * STEP, Math.min((step + 1) * STEP, count)));
    job.onDone(property("progress", "value", job::progress)::close);
    return job.onDone(
        () -> {
          if (!isClosed()) {
            report.show(new ImportReport(importer));
          }
        });
  }
}
