package vertebra.view;

import java.util.ArrayList;
import java.util.List;
import vertebra.internal.Table;
import vertebra.model.LiveList;
import vertebra.model.Model;

/**
 * Decides which members of a virtual list have rows, and how tall the gaps between them are.
 *
 * <p>It knows nothing of a member that has no row, so neither its memory nor its work grows with
 * the list. Rows are laid out from an {@link Anchor}, and a gap is only a guess. As the reader
 * scrolls, the gap above takes up the error of that guess, because setting the scroll position
 * would stop a fling. Only a gap that is out by a factor of two is put right.
 */
final class Windowing<M extends Model> {
  /**
   * Gaps shrink to keep a list near this height. Browsers cut an element off at 17 to 33 million
   * device pixels, and place things less exactly well before that.
   */
  static final double TALLEST = 4_000_000;

  /** On each side of the anchor. It bounds the work when rows have no height. */
  private static final int MOST_ROWS = 300;

  private static final int MOST_PASSES = 8;

  private final LiveList<M> models;
  private final Surface<M> surface;
  private Table<M, Slot<M>> byModel = Table.create();
  private List<Slot<M>> slots = new ArrayList<>();
  private Viewport view = new Viewport(0, 0, 0);

  /** The size of the list when it was last laid out. */
  private int count;

  /** The members from {@code first} up to {@code end} are those in sight or near it. */
  private int first;

  private int end;
  private double usualHeight = 40;

  /** True from when the list is hidden until it is laid out again. */
  private boolean hidden;

  Windowing(LiveList<M> models, Surface<M> surface) {
    this.models = models;
    this.surface = surface;
  }

  /** As last measured. */
  Viewport view() {
    return view;
  }

  /** The slots in sight, as last measured. */
  List<Slot<M>> inSight() {
    List<Slot<M>> shown = new ArrayList<>(slots);
    shown.removeIf(slot -> !view.shows(slot));
    return shown;
  }

  /** {@code model} if it is a member, else the instance that replaced it in a reset, or null. */
  M memberFor(M model) {
    return model == null || models.contains(model) ? model : models.get(model.id(), id -> null);
  }

  /**
   * Catches up with scrolling and with the list. The members in {@code kept} have rows wherever
   * they are. It goes to {@code wanted}, or if that is null stays with what the reader sees.
   */
  void layOut(List<M> kept, Anchor wanted) {
    holdStill();
    double extent = count == models.size() ? view.extent : 0;
    Anchor seen = Anchor.inSight(view, slots, slotsOf(kept), count);
    Anchor anchor = wanted != null ? wanted : afterChanges(seen);
    boolean steady = !hidden && wanted == null && anchor.index == seen.index;
    hidden = false;
    count = models.size();
    dropLeavers();
    slots.forEach(slot -> slot.index = models.indexOf(slot.model));
    if (count == 0) {
      surface.show(slots);
      surface.space(slots, 0, 0);
      view = new Viewport(0, view.height, 0);
      return;
    }
    // An end of the list may keep the anchor from its place, and bring a gap into sight.
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      fillAround(anchor, kept);
      dropDistant(kept);
      place(anchor, steady, extent);
      if (!showsGap()) {
        break;
      }
      anchor = Anchor.inSight(view, slots, slotsOf(kept), count);
      steady = true;
    }
  }

  /** Scrolls by as much as the rows above those in sight have grown since they were measured. */
  void holdStill() {
    if (hidden || slots.isEmpty()) {
      return;
    }
    List<Slot<M>> shown = inSight();
    double before = shown.isEmpty() ? 0 : shown.get(0).top;
    view = surface.measure(slots);
    double growth = shown.isEmpty() || shown.get(0).height <= 0 ? 0 : shown.get(0).top - before;
    // At the end of a list that shrinks, the browser has scrolled already.
    if (view.top > 0 && (growth > 0 || !view.isAtEnd())) {
      scrollBy(growth);
    }
  }

  /** For a list that cannot be measured. It lets go of former members, and remembers its place. */
  void hide() {
    hidden = true;
    dropLeavers();
    surface.show(slots);
  }

  private Anchor afterChanges(Anchor seen) {
    boolean changed = count != models.size();
    for (Slot<M> slot : slots) {
      changed = changed || models.indexOf(slot.model) != slot.index;
    }
    if (!changed || seen == Anchor.START) {
      return seen;
    }
    Anchor followed = Anchor.following(view, slots, model -> models.indexOf(memberFor(model)));
    if (followed != null) {
      return followed;
    }
    return seen.index < models.size() ? seen : new Anchor(models.size() - 1, 1, view.height);
  }

  private void dropLeavers() {
    List<Slot<M>> staying = new ArrayList<>(slots);
    staying.removeIf(slot -> !models.contains(slot.model));
    setSlots(staying);
  }

  /** Adds rows until they fill the viewport. None goes yet, so that the list gets no shorter. */
  private void fillAround(Anchor anchor, List<M> kept) {
    kept.forEach(model -> add(models.indexOf(model)));
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      int known = slots.size();
      chooseWindow(anchor);
      for (int index = first; index < end; index++) {
        add(index);
      }
      if (pass > 0 && slots.size() == known) {
        break;
      }
      slots.sort((a, b) -> a.index - b.index);
      surface.show(slots);
      view = surface.measure(slots);
    }
  }

  private void dropDistant(List<M> kept) {
    List<Slot<M>> needed = new ArrayList<>(slots);
    needed.removeIf(
        slot -> (slot.index < first || slot.index >= end) && !kept.contains(slot.model));
    setSlots(needed);
  }

  private void add(int index) {
    // A row's own code may have changed the list, which then asks to be laid out again.
    M model = index < 0 ? null : models.at(index);
    if (model != null && byModel.get(model) == null) {
      Slot<M> slot = new Slot<>(model, index);
      byModel.put(model, slot);
      slots.add(slot);
    }
  }

  private void chooseWindow(Anchor anchor) {
    double guess = meanHeight();
    double top = anchor.offset - anchor.part * heightAt(anchor.index, guess);
    double bottom = top + heightAt(anchor.index, guess);
    first = anchor.index - rowsBeyond(anchor.index, -1, top, guess);
    end = anchor.index + 1 + rowsBeyond(anchor.index, 1, bottom - view.height, guess);
  }

  /**
   * How many rows to have on one side of {@code index}, whose edge is {@code offset} below the
   * viewport's. They fill the margin, and the last is wholly out of sight: it is what tells a tall
   * row that moved from a list that did.
   */
  private int rowsBeyond(int index, int direction, double offset, double guess) {
    int most = Math.min(direction < 0 ? index : count - 1 - index, MOST_ROWS);
    double reach = offset * direction;
    int rows = 0;
    for (boolean outside = false; rows < most && (!outside || reach < view.margin()); ) {
      outside = reach >= 0;
      reach += heightAt(index + direction * ++rows, guess);
    }
    return rows;
  }

  /** Sizes the gaps and brings the anchor to its place: if {@code steady}, without scrolling. */
  private void place(Anchor anchor, boolean steady, double formerExtent) {
    if (!steady || first == 0) {
      usualHeight = meanHeight();
    }
    double pitch = Math.min(usualHeight, TALLEST / count);
    Slot<M> slot = slotAt(anchor.index);
    double top = anchor.offset - anchor.part * heightAt(anchor.index, 0);
    double unmoved = view.top + top - heightOf(first, anchor.index);
    boolean absorbing = steady && first > 0 && isTolerable(unmoved, first * pitch);
    double above = absorbing ? unmoved : first * pitch;
    double rest = formerExtent - above - heightOf(first, end);
    double below =
        steady && isTolerable(rest, (count - end) * pitch) ? rest : (count - end) * pitch;
    surface.show(slots);
    space(above, below);
    if (anchor == Anchor.START || slot == null || slot.height <= 0) {
      return;
    }
    // A style sheet's margins and spacing apply to the gaps too, and only measuring shows them.
    double error = slot.top - view.top - top;
    if (absorbing && Math.abs(error) >= 0.5) {
      space(above - error, below);
    }
    scrollBy(slot.top - view.top - top);
  }

  private static boolean isTolerable(double height, double ideal) {
    return height >= ideal / 2 && height <= ideal * 2;
  }

  /** Shares out what lies above and below the window, where kept rows divide it. */
  private void space(double above, double below) {
    double pitchAbove = pitchWithin(0, first, above);
    double pitchBelow = pitchWithin(end, count, below);
    int next = 0;
    for (Slot<M> slot : slots) {
      slot.gap = (slot.index - next) * (slot.index < end ? pitchAbove : pitchBelow);
      next = slot.index + 1;
    }
    surface.space(slots, (count - next) * pitchBelow, count);
    view = surface.measure(slots);
  }

  /** What each member without a row gets, if those from {@code from} to {@code to} are so tall. */
  private double pitchWithin(int from, int to, double height) {
    int absent = to - from;
    for (Slot<M> slot : slots) {
      absent -= slot.index >= from && slot.index < to ? 1 : 0;
    }
    // A gap of no height could not be scrolled into.
    return Math.max(height - heightOf(from, to), 1) / Math.max(absent, 1);
  }

  private boolean showsGap() {
    int next = 0;
    double top = 0;
    for (Slot<M> slot : slots) {
      if (slot.index > next && overlaps(top, top + slot.gap)) {
        return true;
      }
      next = slot.index + 1;
      top = slot.height > 0 ? slot.bottom() : top + slot.gap;
    }
    return next < count && overlaps(top, view.extent);
  }

  private boolean overlaps(double top, double bottom) {
    return bottom > view.top && top < view.top + view.height;
  }

  private void scrollBy(double pixels) {
    if (Math.abs(pixels) >= 0.5) {
      surface.scrollBy(pixels);
      view = surface.measure(slots);
    }
  }

  /** The height of those members from {@code from} up to {@code to} that have rows. */
  private double heightOf(int from, int to) {
    double sum = 0;
    for (Slot<M> slot : slots) {
      sum += slot.index >= from && slot.index < to ? slot.height : 0;
    }
    return sum;
  }

  private double heightAt(int index, double otherwise) {
    Slot<M> slot = slotAt(index);
    return slot == null || slot.height < 0 ? otherwise : slot.height;
  }

  private double meanHeight() {
    double sum = 0;
    int measured = 0;
    for (Slot<M> slot : slots) {
      sum += Math.max(slot.height, 0);
      measured += slot.height < 0 ? 0 : 1;
    }
    return sum > 0 ? sum / measured : usualHeight;
  }

  private Slot<M> slotAt(int index) {
    return byModel.get(models.at(index));
  }

  private List<Slot<M>> slotsOf(List<M> members) {
    List<Slot<M>> found = new ArrayList<>();
    members.forEach(model -> found.add(byModel.get(model)));
    found.removeIf(slot -> slot == null);
    return found;
  }

  private void setSlots(List<Slot<M>> next) {
    slots = next;
    byModel = Table.create();
    next.forEach(slot -> byModel.put(slot.model, slot));
  }
}
