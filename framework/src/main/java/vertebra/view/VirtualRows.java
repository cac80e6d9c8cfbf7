package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.rootOf;

import elemental2.core.JsArray;
import elemental2.dom.DOMRect;
import elemental2.dom.Element;
import elemental2.dom.Node;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import vertebra.event.Owner;
import vertebra.internal.Table;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Signal;

/**
 * The rows and gaps of a virtual list, in the normal flow of its container. A row that closed
 * itself, or whose constructor threw, has a slot of no height.
 */
final class VirtualRows<M> extends Owner implements Surface<M> {
  /** Told of each new row, or null. */
  BiConsumer<View, M> onRow;

  private final Element container;
  private final Function<? super M, ? extends View> factory;
  private final LayoutWatch watch;
  private final Scroller scroller;
  private final Gaps gaps;
  private final Signal changes = new Signal();
  private Table<M, Row> rows = Table.create();

  VirtualRows(Element container, Function<? super M, ? extends View> factory, LayoutWatch watch) {
    this.container = container;
    this.factory = factory;
    this.watch = watch;
    scroller = own(new Scroller(container, watch));
    gaps = own(new Gaps(container, watch));
  }

  /** The open row of {@code model}, or null. */
  View of(M model) {
    Row row = rows.get(model);
    return row == null || row.view == null || row.view.isClosed() ? null : row.view;
  }

  /** Makes the running observer depend on which rows there are. */
  void track() {
    changes.track();
  }

  void forEach(BiConsumer<View, M> action) {
    for (Row row : rows.values()) {
      if (of(row.model) != null) {
        action.accept(row.view, row.model);
      }
    }
  }

  /** The member whose row has the focus, or null. */
  M focused() {
    Node active = Dom.get(rootOf(container), "activeElement");
    for (Row row : rows.values()) {
      if (row.view != null && builtIn(row.view.root).contains(active)) {
        return row.model;
      }
    }
    return null;
  }

  @Override
  public void show(List<Slot<M>> slots) {
    Table<M, Row> leaving = rows;
    rows = Table.create();
    JsArray<Element> staying = new JsArray<>();
    for (Slot<M> slot : slots) {
      Row row = leaving.get(slot.model);
      if (row != null) {
        leaving.remove(slot.model);
        rows.put(slot.model, row);
      }
      if (elementOf(slot) != null) {
        staying.push(elementOf(slot));
      }
    }
    if (leaving.size() > 0 || rows.size() < slots.size()) {
      changes.changed();
    }
    leaving.values().forEach(this::remove);
    Reordering.arrange(container, staying);
    Node next = staying.length == 0 ? builtIn(container).firstChild : staying.getAt(0);
    for (Slot<M> slot : slots) {
      if (rows.get(slot.model) == null && !isClosed()) {
        create(slot.model, next);
      }
      next = elementOf(slot) == null ? next : builtIn(elementOf(slot)).nextSibling;
    }
  }

  @Override
  public void space(List<Slot<M>> slots, double after, int count) {
    if (isClosed()) {
      return;
    }
    // Backwards, so that a slot with no element can put its gap before whatever follows.
    Element next = null;
    int end = count;
    double height = after;
    for (int i = slots.size() - 1; i >= 0; i--) {
      Slot<M> slot = slots.get(i);
      Element element = elementOf(slot);
      if (element == null) {
        end--;
        height += slot.gap;
      } else {
        gaps.put(end - slot.index - 1, height, next);
        RowPositions.describe(builtIn(container), builtIn(element), slot.index, count);
        next = element;
        end = slot.index;
        height = slot.gap;
      }
    }
    gaps.put(end, height, next);
    gaps.removeRest();
  }

  @Override
  public Viewport measure(List<Slot<M>> slots) {
    DOMRect first = boxFrom(builtIn(container).firstElementChild, "nextElementSibling");
    DOMRect last = boxFrom(builtIn(container).lastElementChild, "previousElementSibling");
    double origin = first == null ? builtIn(container).getBoundingClientRect().top : first.top;
    for (Slot<M> slot : slots) {
      Element element = elementOf(slot);
      DOMRect box = element == null ? null : boxOf(element);
      slot.height = 0;
      if (box != null) {
        DOMRect following = boxFrom(builtIn(element).nextElementSibling, "nextElementSibling");
        slot.top = box.top - origin;
        slot.height = Math.max((following == null ? box.bottom : following.top) - box.top, 0);
      }
    }
    return scroller.viewOf(origin, last == null ? origin : last.bottom);
  }

  @Override
  public void scrollBy(double pixels) {
    scroller.scrollBy(pixels);
  }

  @Override
  protected void onClose() {
    rows = Table.create();
    super.onClose();
  }

  /** The box of the first element that has one, going from {@code start} in this direction. */
  private static DOMRect boxFrom(Element start, String direction) {
    for (Element each = start; each != null; each = Dom.get(builtIn(each), direction)) {
      DOMRect box = boxOf(each);
      if (box != null) {
        return box;
      }
    }
    return null;
  }

  /** Null for an element that is not displayed. */
  private static DOMRect boxOf(Element element) {
    DOMRect box = builtIn(element).getBoundingClientRect();
    return box.width == 0 && box.height == 0 ? null : box;
  }

  private Element elementOf(Slot<M> slot) {
    View view = of(slot.model);
    return view == null || builtIn(view.root).parentNode != container ? null : view.root;
  }

  private void create(M model, Node next) {
    Row row = new Row(model);
    rows.put(model, row);
    Graph.isolate(
        () -> {
          row.view = own(Delegation.createRow(container, factory, model));
          if (!row.view.isClosed()) {
            builtIn(container).insertBefore(row.view.root, next);
            watch.watchSize(row.view.root);
            if (onRow != null) {
              onRow.accept(row.view, model);
            }
          }
        });
  }

  private void remove(Row row) {
    if (row.view != null) {
      watch.forgetSize(row.view.root);
      Graph.isolate(row.view::close);
    }
  }

  private final class Row {
    final M model;

    /** Null if its constructor threw. */
    View view;

    Row(M model) {
      this.model = model;
    }
  }
}
