package vertebra.manual;

import static vertebra.view.Events.CHANGE;
import static vertebra.view.Events.CLICK;
import static vertebra.view.Events.DOUBLE_CLICK;
import static vertebra.view.Events.ENTER;
import static vertebra.view.Events.ESCAPE;
import static vertebra.view.Events.RESIZE;

import elemental2.dom.CustomEvent;
import elemental2.dom.Element;
import vertebra.model.Attribute;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.view.DomEvent;
import vertebra.view.Region;
import vertebra.view.Selection;
import vertebra.view.Tag;
import vertebra.view.Template;
import vertebra.view.View;
import vertebra.view.VirtualList;

/** The code in docs/views.md. */
final class ViewSamples {
  static final DomEvent<CustomEvent<Task>> PINNED = DomEvent.named("pinned");

  private ViewSamples() {}

  static final class Task extends Model {
    final Attribute<String> title = string("title");
    final Attribute<Boolean> done = bool("done");
  }

  static final class TaskView extends View {
    TaskView(Task task) {
      super(Template.byId("task"));
      text("label", task.title);
      toggleClass("done", task.done);
      bind(".toggle", task.done);
      on(CHANGE, ".toggle", e -> task.save());
      on(CLICK, ".destroy", e -> task.destroy());
    }
  }

  static final class Gauge extends View {
    private final Element bar = Tag.svg("rect").attribute("height", "10").build();

    Gauge(Value<Integer> percent) {
      super(Tag.svg("svg").className("gauge").attribute("viewBox", "0 0 100 10").build());
      append(bar);
      attribute(bar, "width", percent);
    }
  }

  static final class Board extends View {
    private final Variable<Boolean> editing = new Variable<>(false);

    void handlers(Runnable send, Runnable layOut) {
      on(CLICK, "[data-tab]", (e, tab) -> open(tab.getAttribute("data-tab")));
      on(ENTER.when(e -> !e.shiftKey), "textarea", e -> send.run());
      onDocument(ESCAPE, e -> editing.set(false));
      onWindow(RESIZE, e -> layOut.run());
    }

    void customEvents(Task task) {
      on(CLICK, ".pin", e -> dispatch(PINNED, task)); // in a row
      on(PINNED, e -> open(e.detail.title.get())); // in any view around it
    }

    void focusing() {
      visible(".edit", editing);
      on(DOUBLE_CLICK, "label", e -> edit());
    }

    void edit() {
      editing.set(true);
      focus(".edit");
    }

    void lists(LiveList<Task> tasks) {
      list(".tasks", tasks, TaskView::new).whenEmpty(() -> new View(Template.byId("no-tasks")));
    }

    void highlighting(LiveList<Task> tasks, Value<Task> opened) {
      list(".tasks", tasks, TaskView::new).highlight("opened", opened);
    }

    void selecting(LiveList<Task> tasks) {
      Selection<Task> selection = list(".tasks", tasks, TaskView::new).selectable();
      region(".detail").showFor(selection, TaskView::new);
      selection.selectFirst();
    }

    void scrolling(LiveList<Task> tasks, Task overdue) {
      VirtualList<Task> list = virtualList(".tasks", tasks, TaskView::new).rememberScroll("tasks");
      on(CLICK, ".show-overdue", e -> list.scrollTo(overdue));
    }

    void regions(Task task) {
      Region detail = region(".detail");
      detail.show(new TaskView(task));
      region(".praise").showWhen(task.done, () -> new View(Template.byId("well-done")));
    }

    private void open(String name) {
      element().setAttribute("data-open", name);
    }
  }
}
