package vertebra.manual;

import static vertebra.view.Events.CHANGE;
import static vertebra.view.Events.CLICK;

import vertebra.browser.IndexedDb;
import vertebra.browser.Offline;
import vertebra.browser.Rest;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.view.Template;
import vertebra.view.View;

/** The samples of the README. */
final class ReadmeSamples extends View {
  static final class Todo extends Model {
    final Attribute<String> title = string("title").initially("");
    final Attribute<Boolean> completed = bool("completed").initially(false);
  }

  static final class TodoView extends View {
    TodoView(Todo todo) {
      super(Template.byId("todo")); // a <template> in the page
      text("label", todo.title); // stays current, and ends with the view
      bind(".toggle", todo.completed); // both ways
      on(CHANGE, ".toggle", e -> todo.save());
      on(CLICK, ".destroy", e -> todo.destroy());
    }
  }

  ReadmeSamples() {
    // Only the adapter differs between a local, a REST and an offline-first app.
    var store = Offline.over(Rest.at("/api/todos"), IndexedDb.named("todos"));
    var todos = new Collection<>(Todo::new, store);
    list(".todo-list", todos.filter(todo -> !todo.completed.get()), TodoView::new);
    todos.fetch();
  }
}
