package rows;

import static vertebra.view.Events.CLICK;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.model.Collection;
import vertebra.state.Variable;
import vertebra.view.View;

/** The page: its buttons and the table. */
public final class RowsApp extends View {
  final Collection<Row> rows = own(new Collection<>(Order::new));
  final Variable<Row> selected = new Variable<>(null);
  private int nextId = 1;

  private RowsApp() {
    super("#main");
    list("tbody", rows, row -> new RowView(row, this)).highlight("danger", selected);
    on(CLICK, "#run", e -> rows.reset(newRows(1_000)));
    on(CLICK, "#runlots", e -> rows.reset(newRows(10_000)));
    on(CLICK, "#add", e -> rows.addAll(newRows(1_000)));
    on(CLICK, "#update", e -> markEveryTenth());
    on(CLICK, "#clear", e -> rows.reset(new ArrayList<>()));
    on(CLICK, "#swaprows", e -> swap(1, 998));
    on(CLICK, "#orders", e -> rows.reset(Json.parse(element().getAttribute("data-orders"))));
  }

  /** Starts the page. */
  public static void main(String[] args) {
    new RowsApp();
  }

  private List<Row> newRows(int count) {
    List<Row> made = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      made.add(new Row(nextId++, Labels.random()));
    }
    return made;
  }

  private void markEveryTenth() {
    for (int i = 0; i < rows.size(); i += 10) {
      Row row = rows.at(i);
      row.label.set(row.label.get() + " !!!");
    }
  }

  private void swap(int first, int second) {
    if (rows.size() > second) {
      Row later = rows.remove(rows.at(second));
      Row earlier = rows.remove(rows.at(first));
      rows.add(first, later);
      rows.add(second, earlier);
    }
  }
}
