package rows;

import static vertebra.view.Events.CLICK;

import vertebra.view.Template;
import vertebra.view.View;

/** One row, which can be selected and removed. */
final class RowView extends View {
  RowView(Row row, RowsApp app) {
    super(Template.byId("row"));
    text(".id", row.number);
    text(".label", row.label);
    toggleClass("danger", row.selected);
    on(CLICK, ".label", e -> app.select(row));
    on(CLICK, ".remove", e -> app.remove(row));
  }
}
