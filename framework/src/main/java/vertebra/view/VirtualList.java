package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import elemental2.dom.KeyboardEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.state.Failures;
import vertebra.state.Value;
import vertebra.state.internal.Graph;

/**
 * Row views for those members of a {@link LiveList} that are in sight or near it, made by {@link
 * View#virtualList}. Its cost does not depend on the length of the list.
 *
 * <pre>{@code
 * virtualList(".orders", orders, OrderRow::new).rememberScroll("orders").selectable();
 * }</pre>
 *
 * <p>Rows go one below another, and may have any height, which may change. The container, an
 * element around it or the page may be what scrolls. Rows follow the list before the next frame is
 * painted, and what is in sight stays still while members above it come, go or change height.
 *
 * <p>A row is closed when it is scrolled far away, so it should keep its state in its model. The
 * row that has the focus and the chosen row stay open for as long as they are members.
 *
 * @param <M> the type of the members
 */
public final class VirtualList<M extends Model> extends Owner {
  private final Element container;
  private final Element widget;
  private final LiveList<M> models;
  private final LayoutWatch watch;
  private final VirtualRows<M> rows;
  private final Windowing<M> windowing;
  private Selection<M> selection;
  private Bookmark<M> bookmark;

  /** The member to scroll to as soon as the list is displayed, or null. */
  private M target;

  private boolean layingOut;

  VirtualList(Element container, LiveList<M> models, Function<? super M, ? extends View> factory) {
    this.container = container;
    this.models = models;
    builtIn(container).textContent = "";
    // The browser's own anchoring would take a gap's change of height for the page's.
    Dom.style(container).setProperty("overflow-anchor", "none");
    widget = Selection.widgetOf(container);
    watch = own(new LayoutWatch(this::layOutAndReport, this::holdStill));
    rows = own(new VirtualRows<>(container, factory, watch));
    windowing = new Windowing<>(models, rows);
    own(models.follow(update -> watch.request()));
    own(Listeners.on(container, "focusin", event -> watch.request()));
    own(Handler.forElement(widget, Events.KEY_DOWN, widget, this::press));
    watch.watchSize(container);
    watch.request();
  }

  /** The row of {@code model}, or null if it has none now. This is observable. */
  public View rowOf(M model) {
    rows.track();
    return rows.of(model);
  }

  /**
   * Scrolls no further than it takes to show the row of {@code model}, which {@link #rowOf} then
   * gives. A list that is not displayed does so once it is. Null, or a non-member, does nothing.
   */
  public void scrollTo(M model) {
    if (models.contains(model)) {
      target = model;
      watch.request();
      Graph.isolate(this::layOut);
    }
  }

  /**
   * Opens at the record where the last list of this name was left in this tab, as after Back or a
   * reload, and returns this list. It waits up to 10 seconds for that record, unless the user acts
   * first. Records are known by their ids.
   */
  public VirtualList<M> rememberScroll(String name) {
    if (bookmark != null) {
      bookmark.close();
    }
    bookmark = own(new Bookmark<>(name, models, windowing));
    watch.request();
    return this;
  }

  /** Keeps the class {@code name} on the row of whichever member is {@code current}. */
  public VirtualList<M> highlight(String name, Value<? extends M> current) {
    own(ListExtras.highlight(name, () -> rowOf(current.get())));
    return this;
  }

  /** Lets the user choose one row, and returns the choice. Call it as the list is made. */
  public Selection<M> selectable() {
    if (!isSelectable()) {
      selection = own(new Selection<>(container, models, new Choices()));
      selection.own(selection.watch(chosen -> watch.request()));
    }
    return selection;
  }

  /** Shows a new view in the container whenever the list is empty, and returns this list. */
  public VirtualList<M> whenEmpty(Supplier<? extends View> factory) {
    own(ListExtras.placeholder(container, models::isEmpty, factory));
    return this;
  }

  private boolean isSelectable() {
    return selection != null && !selection.isClosed();
  }

  private boolean isDisplayed() {
    return builtIn(container).getClientRects().length > 0;
  }

  private void holdStill() {
    if (isDisplayed()) {
      windowing.holdStill();
    }
  }

  /** The browser is the caller, so a failure has to be reported. */
  private void layOutAndReport() {
    try {
      Graph.isolate(this::layOut);
    } catch (Throwable e) {
      Failures.report(e);
    }
  }

  private void layOut() {
    // A row's constructor may call scrollTo, which has then asked for a frame.
    if (layingOut || isClosed()) {
      return;
    }
    layingOut = true;
    try {
      if (isDisplayed()) {
        layOutDisplayed();
      } else {
        windowing.hide();
      }
    } finally {
      layingOut = false;
    }
  }

  private void layOutDisplayed() {
    M focused = rows.focused();
    M wanted = target;
    target = null;
    List<M> kept = kept(wanted, focused);
    if (focused != null && !models.contains(focused)) {
      // Left to the browser, the focus would fall back to the start of the page.
      widget.focus(Js.uncheckedCast(JsPropertyMap.of("preventScroll", true)));
    }
    windowing.layOut(kept, bookmark == null ? null : bookmark.seek());
    if (rows.of(wanted) != null) {
      if (bookmark != null) {
        bookmark.giveUp();
      }
      // The browser knows of scroll-padding, and of other scrollers around this one.
      Dom.reveal(rows.of(wanted).root, "instant");
      windowing.layOut(kept, null);
    }
  }

  /** The members that need rows wherever they are. */
  private List<M> kept(M wanted, M focused) {
    List<M> kept = new ArrayList<>();
    kept.add(wanted);
    int index = models.indexOf(focused);
    if (index >= 0) {
      // With its neighbours there, Tab goes where it would in a whole list.
      kept.add(focused);
      kept.add(models.at(Math.max(index - 1, 0)));
      kept.add(models.at(index + 1));
    }
    // The element that aria-activedescendant names has to exist.
    kept.add(isSelectable() ? windowing.memberFor(selection.get()) : null);
    return kept;
  }

  /** The browser would aim at where the end seemed to be when the key went down. */
  private void press(KeyboardEvent event) {
    boolean toEnd = "End".equals(event.key);
    if ((toEnd || "Home".equals(event.key))
        && Dom.element(event.target) == widget
        && !event.altKey
        && !event.defaultPrevented
        && !isSelectable()) {
      event.preventDefault();
      scrollTo(models.at(toEnd ? -1 : 0));
    }
  }

  private final class Choices implements RowSet<M> {
    @Override
    public View of(M model) {
      return rows.of(model);
    }

    @Override
    public void forEach(BiConsumer<View, M> action) {
      rows.forEach(action);
    }

    @Override
    public void onRow(BiConsumer<View, M> listener) {
      rows.onRow = listener;
    }

    @Override
    public void reveal(M model) {
      scrollTo(model);
    }

    @Override
    public int pageSize() {
      // The rows at the edges are only partly in sight.
      return Math.max(windowing.inSight().size() - 2, 1);
    }
  }
}
