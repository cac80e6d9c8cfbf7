package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import elemental2.dom.KeyboardEvent;
import java.util.function.Consumer;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Listener;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.state.Batch;
import vertebra.state.MutableValue;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.state.internal.Graph;

/**
 * The one chosen member of a {@link KeyedList} or {@link VirtualList}, picked by mouse or keyboard.
 *
 * <pre>{@code
 * Selection<Contact> selection = list(".contacts", contacts, ContactRow::new).selectable();
 * region(".detail").showFor(selection, ContactView::new);
 * }</pre>
 *
 * <p>The chosen row has the class {@code active}. The list is one tab stop, in which Up, Down, Home
 * and End pick a row, and it tells assistive technology that it is a list box (or, in a table, a
 * grid). A member that leaves the list stays chosen, and is marked again if it returns. In a
 * virtual list, Page Up and Page Down pick too.
 *
 * @param <M> the type of the members
 */
public final class Selection<M extends Model> extends Emitter implements MutableValue<M> {
  private static int generatedIds;

  private final EventType<M> picked = EventType.named("select");
  private final Variable<M> chosen = new Variable<>(null);
  private final LiveList<M> models;
  private final RowSet<M> rows;

  /** Holds the focus and the role: the container, or the table around it. */
  private final Element widget;

  private final boolean grid;
  private Element marked;

  Selection(Element container, LiveList<M> models, RowSet<M> rows) {
    this.models = models;
    this.rows = rows;
    widget = widgetOf(container);
    grid = widget != container;
    declareWidget();
    own(Handler.forElement(widget, Events.KEY_DOWN, widget, this::press));
    rows.onRow(this::enlist);
    rows.forEach(this::enlist);
    Value<M> listed = () -> models.contains(chosen.get()) ? chosen.get() : null;
    own(listed.watch(model -> mark(rows.of(model))));
  }

  /** The chosen member, or null. This is observable. */
  @Override
  public M get() {
    return chosen.get();
  }

  /** Chooses {@code model}, or nothing if it is null, without telling {@link #onSelect}. */
  @Override
  public void set(M model) {
    chosen.set(model);
  }

  /** Picks the first row, as a click would, unless a row is active or there is none. */
  public void selectFirst() {
    if (!models.contains(get())) {
      pick(models.at(0));
    }
  }

  /** Hears each pick by click or key, even of the row that is active already. */
  public Listener onSelect(Consumer<? super M> listener) {
    return on(picked, listener);
  }

  @Override
  protected void onClose() {
    rows.onRow(null);
    mark(null);
    super.onClose();
  }

  /** Makes a tab stop of a list's container, or of the table around it, and returns that. */
  static Element widgetOf(Element container) {
    Element widget =
        builtIn(container).matches("table > tbody") ? builtIn(container).parentElement : container;
    Dom.setDefault(widget, "tabindex", "0");
    return widget;
  }

  private void declareWidget() {
    if (!builtIn(widget).hasAttribute("role")) {
      // A list box may hold nothing but options, which the view for an empty list is not.
      String idle = builtIn(widget).matches("ul,ol") ? null : "group";
      Value<String> role = () -> grid ? "grid" : models.isEmpty() ? idle : "listbox";
      own(new AttributeBinding(widget, "role", role).start());
    }
  }

  private void enlist(View row, M model) {
    if (!grid) {
      Dom.setDefault(row.root, "role", "option");
    }
    builtIn(row.root).setAttribute("aria-selected", "false");
    row.on(Events.CLICK, event -> pick(model));
    M present = Batch.untracked(chosen::get);
    if (model == present || replaces(model, present)) {
      chosen.set(model);
      mark(row);
    }
  }

  /** A reset fills a list with new instances of the same records. */
  private boolean replaces(M model, M former) {
    return former != null && former.id() != null && former.id().equals(model.id());
  }

  private void mark(View row) {
    if (marked != null) {
      marked.classList.remove("active");
      marked.setAttribute("aria-selected", "false");
    }
    marked = row == null ? null : builtIn(row.root);
    if (marked == null) {
      builtIn(widget).removeAttribute("aria-activedescendant");
      return;
    }
    if (marked.id.isEmpty()) {
      marked.id = "vertebra-row-" + generatedIds++;
    }
    marked.classList.add("active");
    marked.setAttribute("aria-selected", "true");
    builtIn(widget).setAttribute("aria-activedescendant", marked.id);
  }

  private void pick(M model) {
    if (model != null && !isClosed()) {
      Graph.isolate(
          () -> {
            chosen.set(model);
            fire(picked, model);
          });
    }
  }

  private void press(KeyboardEvent event) {
    Element target = Dom.element(event.target);
    boolean typing =
        builtIn(target).matches("input,textarea,select")
            || Dom.is(builtIn(target), "isContentEditable");
    if (typing || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    M model = destination(event.key, target == widget);
    if (model != null) {
      event.preventDefault();
      rows.reveal(model);
      pick(model);
    }
  }

  private M destination(String key, boolean onWidget) {
    int index = models.indexOf(get());
    switch (Dom.text(key)) {
      case "ArrowDown":
        return models.at(Math.min(index + 1, models.size() - 1));
      case "ArrowUp":
        return models.at(index < 0 ? -1 : Math.max(index - 1, 0));
      case "PageDown":
        return pageFrom(index, 1);
      case "PageUp":
        return pageFrom(index, -1);
      case "Home":
        return models.at(0);
      case "End":
        return models.at(-1);
      case "Enter":
      case " ":
        // On a link or button inside a row, these keys are that control's.
        return onWidget ? models.at(Math.max(index, 0)) : null;
      default:
        return null;
    }
  }

  private M pageFrom(int index, int direction) {
    int step = direction * rows.pageSize();
    return step == 0 ? null : models.at(Math.max(Math.min(index + step, models.size() - 1), 0));
  }
}
