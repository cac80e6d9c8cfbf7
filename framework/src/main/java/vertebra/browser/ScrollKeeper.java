package vertebra.browser;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.ScrollToOptions;
import java.util.function.BooleanSupplier;
import vertebra.browser.Arrivals.Arrival;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.route.internal.Decoded;

/**
 * Scrolls as a browser does between whole pages. The browser's own restoration acts at once, when a
 * route's content may not be there yet, so it is turned off.
 */
final class ScrollKeeper {
  private final BrowserHistory history;
  private final String[] panes;
  private final ScrollOffsets saved = new ScrollOffsets();
  private double position;
  private Subscription settling = Subscription.of(() -> {});
  private boolean restoring;

  ScrollKeeper(BrowserHistory history, String[] panes) {
    this.history = history;
    this.panes = panes;
  }

  Subscription start() {
    String browserMode = DomGlobal.history.scrollRestoration;
    DomGlobal.history.scrollRestoration = "manual";
    position = history.position();
    Owner running = new Owner();
    running.own(BrowserHistory.onWindow("pagehide", event -> saveForReload()));
    running.own(Subscription.of(() -> DomGlobal.history.scrollRestoration = browserMode));
    running.own(Subscription.of(() -> settling.close()));
    return running;
  }

  void arrived(Arrival arrival) {
    boolean sameEntry = !arrival.isFirst() && arrival.position == arrival.formerPosition;
    if (!arrival.isFirst() && !sameEntry) {
      save();
    }
    position = arrival.position;
    if (arrival.silent || (sameEntry && !arrival.changesPath())) {
      return;
    }
    settling.close();
    double[] earlier = arrival.fresh ? null : saved.get(position);
    restoring = earlier != null;
    int hash = arrival.address.indexOf("#");
    if (restoring) {
      settle(() -> scrollTo(earlier));
    } else if (hash >= 0) {
      String id = new Decoded(arrival.address.substring(hash + 1)).text;
      settle(() -> scrollToAnchor(id, arrival.changesPath()));
    } else if (!arrival.isFirst()) {
      settle(this::scrollToTop);
    }
  }

  private void settle(BooleanSupplier attempt) {
    settling = new AfterRender(attempt);
  }

  private void save() {
    // A page that has not reached its earlier position yet must not forget it.
    if (restoring && !settling.isClosed()) {
      return;
    }
    double[] offsets = new double[2 * (panes.length + 1)];
    for (int i = 0; i <= panes.length; i++) {
      Element scroller = scroller(i);
      if (scroller != null) {
        offsets[2 * i] = scroller.scrollLeft;
        offsets[2 * i + 1] = scroller.scrollTop;
      }
    }
    saved.put(position, offsets);
  }

  private void saveForReload() {
    save();
    saved.store();
  }

  private boolean scrollToTop() {
    return scrollTo(new double[2 * (panes.length + 1)]);
  }

  private boolean scrollToAnchor(String id, boolean newPage) {
    Element anchor = document().getElementById(id);
    if (anchor != null) {
      builtIn(anchor).scrollIntoView();
    } else if (newPage) {
      scrollToTop();
    }
    return anchor != null;
  }

  /** Returns whether every scroller got there. */
  private boolean scrollTo(double[] offsets) {
    boolean reached = true;
    for (int i = 0; i <= panes.length && 2 * i + 1 < offsets.length; i++) {
      double left = offsets[2 * i];
      double top = offsets[2 * i + 1];
      Element scroller = scroller(i);
      if (scroller == null) {
        reached &= left == 0 && top == 0;
        continue;
      }
      ScrollToOptions options = ScrollToOptions.create();
      options.setLeft(left);
      options.setTop(top);
      options.setBehavior("instant");
      scroller.scrollTo(options);
      reached &= Math.abs(scroller.scrollLeft - left) < 1 && Math.abs(scroller.scrollTop - top) < 1;
    }
    return reached;
  }

  private Element scroller(int index) {
    return index == 0
        ? document().scrollingElement
        : builtIn(document().querySelector(panes[index - 1]));
  }
}
