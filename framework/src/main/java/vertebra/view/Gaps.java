package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;

/** The empty elements that stand for the members of a virtual list that have no rows. */
final class Gaps extends Subscription {
  private static final String STYLE =
      "flex: none; grid-column: 1 / -1; margin: 0; padding: 0; border: 0; visibility: hidden";

  private final Element container;
  private final LayoutWatch watch;
  private final List<Element> pool = new ArrayList<>();
  private int used;

  Gaps(Element container, LayoutWatch watch) {
    this.container = container;
    this.watch = watch;
  }

  /** Puts a gap for so many members before {@code next}, or last if that is null. */
  void put(int members, double height, Element next) {
    if (members > 0) {
      Element gap = putOne(height, next);
      // An even number takes two elements, so that :nth-child(odd) stripes the rows as it would.
      if (members % 2 == 0) {
        putOne(0, gap);
      }
    }
  }

  /** Removes the gaps that have not been put since this was last called. */
  void removeRest() {
    pool.subList(used, pool.size()).forEach(Element::remove);
    used = 0;
  }

  @Override
  protected void onClose() {
    pool.forEach(Element::remove);
  }

  private Element putOne(double height, Element next) {
    if (used == pool.size()) {
      pool.add(create());
    }
    Element gap = pool.get(used++);
    Dom.style(gap).setProperty("height", height + "px");
    if (gap.parentNode != container || gap.nextElementSibling != next) {
      builtIn(container).insertBefore(gap, next);
    }
    return gap;
  }

  private Element create() {
    Element gap = document().createElement(builtIn(container).matches("tbody") ? "tr" : "div");
    gap.setAttribute("aria-hidden", "true");
    Dom.style(gap).cssText = STYLE;
    watch.watchGap(gap);
    return gap;
  }
}
