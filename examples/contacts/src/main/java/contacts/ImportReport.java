package contacts;

import static contacts.Words.count;

import vertebra.view.Template;
import vertebra.view.View;

/** What became of each record of an import. */
final class ImportReport extends View {
  ImportReport(Importer done) {
    super(Template.byId("report"));
    text(
        "h3",
        () ->
            ("Added " + count(done.added, "contact"))
                + (", skipped " + count(done.skipped, "duplicate"))
                + (", refused " + count(done.refused.size(), "record")));
    text("pre", () -> String.join("\n", done.refused));
    visible("pre", () -> !done.refused.isEmpty());
    text(".ignored span", () -> String.join(", ", done.ignoredFields));
    visible(".ignored", () -> !done.ignoredFields.isEmpty());
    focus("h3");
  }
}
