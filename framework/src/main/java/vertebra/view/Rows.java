package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.core.JsArray;
import elemental2.core.JsMap;
import elemental2.core.JsSet;
import elemental2.dom.DocumentFragment;
import elemental2.dom.Element;
import elemental2.dom.Node;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.model.Update;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Reaction;
import vertebra.state.internal.Signal;

/**
 * Keeps a container's children in step with a list. It notes which models a batch touched, and when
 * the batch ends it visits only those. Only a wider change of order, or the loss of most rows,
 * makes it look at every row.
 *
 * <p>A row that closed itself, or whose constructor threw, is simply missing from the container.
 */
final class Rows<M extends Model> extends Reaction implements RowSet<M> {
  private final Element container;
  private final LiveList<M> models;
  private final Function<? super M, ? extends View> factory;
  private JsMap<M, View> views = new JsMap<>();
  private JsSet<M> touched = new JsSet<>();

  /** Whether to look at every row, because so much has changed that {@link #touched} omits some. */
  private boolean wholesale = true;

  private Signal signal;
  private BiConsumer<View, M> onRow;

  Rows(Element container, LiveList<M> models, Function<? super M, ? extends View> factory) {
    this.container = container;
    this.models = models;
    this.factory = factory;
  }

  @Override
  public View of(M model) {
    View view = views.get(model);
    return view == null || view.isClosed() ? null : view;
  }

  /** Makes the running observer depend on which rows there are. */
  void track() {
    signal = Signal.tracked(signal);
  }

  @Override
  public void onRow(BiConsumer<View, M> listener) {
    onRow = listener;
  }

  @Override
  public void reveal(M model) {
    View row = of(model);
    if (row != null) {
      Dom.reveal(row.root, "auto");
    }
  }

  @Override
  public int pageSize() {
    return 0;
  }

  @Override
  public void forEach(BiConsumer<View, M> action) {
    views.forEach(
        (view, model) -> {
          action.accept(view, model);
          return null;
        });
  }

  void note(Update<M> update) {
    List<M> removed = update.removed();
    List<M> added = update.added();
    boolean fewRowsStay = removed.size() >= views.size / 2;
    wholesale =
        wholesale || update.isReordered() || (fewRowsStay && removed.size() + added.size() > 16);
    if (!wholesale) {
      removed.forEach(touched::add);
      added.forEach(touched::add);
    }
    schedule();
  }

  @Override
  protected void react() {
    Graph.isolate(this::catchUp);
  }

  @Override
  protected void onClose() {
    super.onClose();
    Graph.isolate(this::removeStrays);
  }

  @SuppressWarnings("unchecked") // JsArray's constructor takes varargs, and is given none.
  private void catchUp() {
    JsArray<View> leaving = new JsArray<>();
    JsArray<Arrival<M>> arrivals = new JsArray<>();
    JsArray<View> moving = new JsArray<>();
    JsSet<M> due = touched;
    touched = new JsSet<>();
    due.forEach((model, same, set) -> classify(model, leaving, arrivals, moving));
    boolean whole = wholesale;
    wholesale = false;
    remove(leaving);
    if (whole) {
      removeStrays();
    }
    if (whole || (moving.length > 0 && arrivals.length > 1)) {
      arrangeAll();
    } else if (moving.length > 0) {
      Reordering.moveOne(container, moving.getAt(0).root, rowBefore(arrivals.getAt(0).index));
    } else {
      insert(arrivals.sort((a, b) -> a.index - b.index));
    }
    // If a row's own code changed the list meanwhile, the indexes used above were not to be
    // trusted.
    wholesale = wholesale || touched.size > 0;
    Signal.changedIfTracked(signal);
  }

  private Object classify(
      M model, JsArray<View> leaving, JsArray<Arrival<M>> arrivals, JsArray<View> moving) {
    View view = of(model);
    int index = models.indexOf(model);
    if (index < 0 || view == null) {
      views.delete(model);
    }
    if (view != null) {
      (index < 0 ? leaving : moving).push(view);
    }
    if (index >= 0) {
      arrivals.setAt(arrivals.length, new Arrival<>(model, index));
    }
    return null;
  }

  /** A batch must be open. */
  private void remove(JsArray<View> leaving) {
    boolean all = views.size == 0 && leaving.length > 0;
    for (int i = 0; i < leaving.length; i++) {
      View view = leaving.getAt(i);
      view.removedByOwner = all;
      try {
        view.close();
      } catch (Throwable e) {
        Graph.current().fail(e);
      }
    }
    if (all) {
      builtIn(container).textContent = "";
    }
  }

  /** Removes each row whose model has left, or all of them once this is closed. */
  private void removeStrays() {
    JsArray<View> leaving = new JsArray<>();
    JsMap<M, View> former = views;
    views = new JsMap<>();
    boolean all = isClosed() || models.isEmpty();
    former.forEach(
        (view, model) -> {
          if (all || !models.contains(model)) {
            leaving.push(view);
          } else {
            views.set(model, view);
          }
          return null;
        });
    remove(leaving);
  }

  @SuppressWarnings("unchecked") // JsArray's constructor takes varargs, and is given none.
  private void arrangeAll() {
    JsArray<Element> present = new JsArray<>();
    JsArray<Arrival<M>> missing = new JsArray<>();
    List<M> members = models.toList();
    for (int i = 0; i < members.size(); i++) {
      View view = views.get(members.get(i));
      if (view == null) {
        missing.setAt(missing.length, new Arrival<>(members.get(i), i));
      } else if (builtIn(view.root).parentNode == container) {
        present.push(view.root);
      }
    }
    if (present.length > 1) {
      Reordering.arrange(container, present);
    }
    insert(missing);
  }

  /** Makes these rows, which are in order, and adds each run of neighbours in one step. */
  private void insert(JsArray<Arrival<M>> arrivals) {
    DocumentFragment run = document().createDocumentFragment();
    int start = 0;
    for (int i = 0; i < arrivals.length; i++) {
      Arrival<M> arrival = arrivals.getAt(i);
      create(arrival.model, run);
      if (i + 1 == arrivals.length || arrivals.getAt(i + 1).index != arrival.index + 1) {
        Node before = rowBefore(arrivals.getAt(start).index);
        builtIn(container)
            .insertBefore(
                run, before == null ? builtIn(container).firstChild : builtIn(before).nextSibling);
        start = i + 1;
      }
    }
  }

  private void create(M model, DocumentFragment run) {
    if (views.has(model) || isClosed()) {
      return;
    }
    try {
      View view = Delegation.createRow(container, factory, model);
      views.set(model, view);
      if (!view.isClosed()) {
        run.appendChild(view.root);
      }
      if (onRow != null) {
        onRow.accept(view, model);
      }
    } catch (Throwable e) {
      Graph.current().fail(e);
    }
  }

  private Element rowBefore(int index) {
    for (int i = index - 1; i >= 0; i--) {
      View view = views.get(models.at(i));
      if (view != null && builtIn(view.root).parentNode == container) {
        return view.root;
      }
    }
    return null;
  }

  /** A member that needs a row, or a new place for its row. */
  private static final class Arrival<M> {
    final M model;
    final int index;

    Arrival(M model, int index) {
      this.model = model;
      this.index = index;
    }
  }
}
