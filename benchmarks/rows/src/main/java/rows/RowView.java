package rows;

import static vertebra.view.Events.CLICK;

import vertebra.view.Template;
import vertebra.view.View;

/** One row, which can be selected and removed. */
final class RowView extends View {
  RowView(Row row, RowsApp app) {
    super(Template.byId("row"));
    text(".id", row::caption);
    text(".label", row.label);
    on(CLICK, ".label", e -> app.selected.set(row));
    on(CLICK, ".remove", e -> app.rows.remove(row));
  }
}
