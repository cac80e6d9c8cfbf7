package todos;

import static vertebra.view.Events.BLUR;
import static vertebra.view.Events.CHANGE;
import static vertebra.view.Events.CLICK;
import static vertebra.view.Events.DOUBLE_CLICK;
import static vertebra.view.Events.ENTER;
import static vertebra.view.Events.ESCAPE;

import vertebra.state.Variable;
import vertebra.view.Template;
import vertebra.view.View;

/** One row, which can be ticked, edited and deleted. */
final class TodoView extends View {
  private final Todo todo;
  private final Variable<Boolean> editing = new Variable<>(false);
  private final Variable<String> draft = new Variable<>("");

  TodoView(Todo todo) {
    super(Template.byId("todo"));
    this.todo = todo;
    text("label", todo.title);
    attribute(".toggle", "aria-label", todo.title);
    attribute(".destroy", "aria-label", () -> "Delete " + todo.title.get());
    toggleClass("completed", todo.completed);
    toggleClass("editing", editing);
    bind(".toggle", todo.completed);
    bind(".edit", draft);

    on(CHANGE, ".toggle", e -> todo.save());
    on(CLICK, ".destroy", e -> todo.destroy());
    on(DOUBLE_CLICK, "label", e -> edit());
    on(ENTER, "label", e -> edit());
    on(ENTER, ".edit", e -> focus("label"));
    on(ENTER, ".edit", e -> commit());
    on(BLUR, ".edit", e -> commit());
    on(ESCAPE, ".edit", e -> cancel());
  }

  private void edit() {
    draft.set(todo.title.get());
    editing.set(true);
    focus(".edit");
  }

  private void commit() {
    if (!editing.get()) {
      return;
    }
    editing.set(false);
    String title = draft.get().trim();
    if (title.isEmpty()) {
      todo.destroy();
    } else {
      todo.title.set(title);
      todo.save();
    }
  }

  private void cancel() {
    editing.set(false);
    focus("label");
  }
}
