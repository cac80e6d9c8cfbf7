package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.state.Value;

/**
 * One row view for each member of a {@link LiveList}, made by {@link View#list}.
 *
 * <pre>{@code
 * list(".todo-list", todos, TodoView::new).whenEmpty(NothingToDoView::new);
 * }</pre>
 *
 * <p>A row lives as long as its model is a member. A change of order moves the fewest rows that it
 * can, and they keep their focus, caret and scroll positions. The list takes over its container,
 * and removes whatever that held.
 *
 * @param <M> the type of the members
 */
public final class KeyedList<M extends Model> extends Owner {
  private final Element container;
  private final LiveList<M> models;
  private final Rows<M> rows;
  private Selection<M> selection;

  KeyedList(Element container, LiveList<M> models, Function<? super M, ? extends View> factory) {
    this.container = container;
    this.models = models;
    builtIn(container).textContent = "";
    rows = own(new Rows<>(container, models, factory));
    own(models.follow(rows::note));
  }

  /** Apart from the constructor, so that the list has an owner before a row can throw. */
  KeyedList<M> start() {
    rows.start();
    return this;
  }

  /**
   * The row of {@code model}, or null. This is observable. Rows follow the list when the outermost
   * batch ends.
   */
  public View rowOf(M model) {
    rows.track();
    return rows.of(model);
  }

  /**
   * Keeps the class {@code name} on the row of whichever member is {@code current}, and returns
   * this list. A change touches two rows, where a binding in each row would run in all of them.
   */
  public KeyedList<M> highlight(String name, Value<? extends M> current) {
    own(ListExtras.highlight(name, () -> rowOf(current.get())));
    return this;
  }

  /** Lets the user choose one row, and returns the choice. */
  public Selection<M> selectable() {
    if (selection == null || selection.isClosed()) {
      selection = own(new Selection<>(container, models, rows));
    }
    return selection;
  }

  /** Shows a new view in the container whenever the list is empty, and returns this list. */
  public KeyedList<M> whenEmpty(Supplier<? extends View> factory) {
    own(ListExtras.placeholder(container, models::isEmpty, factory));
    return this;
  }
}
