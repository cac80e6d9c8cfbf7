package vertebra.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A scroller on paper. Like a browser's, it clamps its position and rounds it to whole pixels. */
final class PaperSurface<M> implements Surface<M> {
  static final double HEIGHT = 600;

  final List<M> rows = new ArrayList<>();
  double scrollTop;
  int rowsMade;
  int scrollsByTheList;

  private final ToDoubleFunction<M> heights;
  private Map<M, Double> gaps = new HashMap<>();
  private double lastGap;

  PaperSurface(ToDoubleFunction<M> heights) {
    this.heights = heights;
  }

  @Override
  public void show(List<Slot<M>> slots) {
    List<M> next = new ArrayList<>();
    slots.forEach(slot -> next.add(slot.model));
    next.forEach(model -> rowsMade += rows.contains(model) ? 0 : 1);
    // The gap before a row that goes stays in the page.
    double orphaned = 0;
    for (M model : rows) {
      orphaned += gaps.getOrDefault(model, 0.0);
      gaps.remove(model);
      if (next.contains(model)) {
        gaps.put(model, orphaned);
        orphaned = 0;
      }
    }
    lastGap += orphaned;
    rows.clear();
    rows.addAll(next);
  }

  @Override
  public void space(List<Slot<M>> slots, double after, int count) {
    gaps = new HashMap<>();
    slots.forEach(slot -> gaps.put(slot.model, slot.gap));
    lastGap = after;
  }

  @Override
  public Viewport measure(List<Slot<M>> slots) {
    for (Slot<M> slot : slots) {
      slot.top = topOf(slot.model);
      slot.height = heights.applyAsDouble(slot.model);
    }
    scrollTo(scrollTop);
    return new Viewport(scrollTop, HEIGHT, extent());
  }

  @Override
  public void scrollBy(double pixels) {
    scrollsByTheList++;
    scrollTo(scrollTop + pixels);
  }

  void scrollTo(double top) {
    scrollTop = Math.max(Math.min(Math.round(top), Math.round(extent() - HEIGHT)), 0);
  }

  double extent() {
    return topOf(null) + lastGap;
  }

  /** How far the row of {@code model} is below the top of the viewport. */
  double offsetOf(M model) {
    return topOf(model) - scrollTop;
  }

  List<M> inSight() {
    List<M> shown = new ArrayList<>(rows);
    shown.removeIf(
        row -> offsetOf(row) >= HEIGHT || offsetOf(row) + heights.applyAsDouble(row) <= 0);
    return shown;
  }

  private double topOf(M wanted) {
    double top = 0;
    for (M model : rows) {
      top += gaps.getOrDefault(model, 0.0);
      if (model == wanted) {
        break;
      }
      top += heights.applyAsDouble(model);
    }
    return top;
  }
}
