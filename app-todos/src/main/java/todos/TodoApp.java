package todos;

import static vertebra.view.Events.CHANGE;
import static vertebra.view.Events.CLICK;
import static vertebra.view.Events.ENTER;

import vertebra.browser.HashHistory;
import vertebra.browser.LocalStorage;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.route.Route;
import vertebra.route.Router;
import vertebra.state.Failures;
import vertebra.state.Variable;
import vertebra.view.View;

/** The page: the field for a new todo, the list, the footer and the three routes. */
public final class TodoApp extends View {
  private final Collection<Todo> todos =
      own(new Collection<>(Todo::new, LocalStorage.named("todos-vertebra")));
  private final LiveList<Todo> left = todos.filter(todo -> !todo.isDone());
  private final Variable<String> newTitle = new Variable<>("");
  private final Variable<String> problem = new Variable<>(null);

  private TodoApp() {
    super(".todoapp");
    own(Failures.onUnhandled(failure -> problem.set(failure.getMessage())));
    text(".problem p", problem);
    visible(".problem", () -> problem.get() != null);
    on(CLICK, ".dismiss", e -> problem.set(null));

    bind(".new-todo", newTitle);
    on(ENTER, ".new-todo", e -> add());

    visible(".main", () -> !todos.isEmpty());
    property(".toggle-all", "checked", left::isEmpty);
    on(CHANGE, ".toggle-all", e -> markAll(!left.isEmpty()));

    visible(".footer", () -> !todos.isEmpty());
    text(".todo-count strong", () -> "" + left.size());
    text(".todo-count span", () -> left.size() == 1 ? "item left" : "items left");
    visible(".clear-completed", () -> left.size() < todos.size());
    on(CLICK, ".clear-completed", e -> clearCompleted());

    showListByRoute();
    todos.fetch();
  }

  /** Starts the app. */
  public static void main(String[] args) {
    new TodoApp();
  }

  private void showListByRoute() {
    Router router = own(new Router(HashHistory.create()));
    Route active = router.route("active", match -> {});
    Route completed = router.route("completed", match -> {});
    router.start();

    toggleClass("[href='#/']", "selected", () -> !active.isActive() && !completed.isActive());
    toggleClass("[href='#/active']", "selected", active::isActive);
    toggleClass("[href='#/completed']", "selected", completed::isActive);
    LiveList<Todo> shown = todos.filter(todo -> !(todo.isDone() ? active : completed).isActive());
    list(".todo-list", shown, TodoView::new);
  }

  private void add() {
    String title = newTitle.get().trim();
    newTitle.set("");
    if (!title.isEmpty()) {
      Todo todo = new Todo();
      todo.title.set(title);
      todos.create(todo);
    }
  }

  private void markAll(boolean done) {
    for (Todo todo : todos) {
      if (todo.isDone() != done) {
        todo.completed.set(done);
        todo.save();
      }
    }
  }

  private void clearCompleted() {
    for (Todo todo : todos) {
      if (todo.isDone()) {
        todo.destroy();
      }
    }
  }
}
