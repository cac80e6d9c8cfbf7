package vertebra.browser;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.Element;
import elemental2.dom.HTMLElement;
import jsinterop.base.Js;
import vertebra.browser.Arrivals.Arrival;
import vertebra.event.Owner;

/** Moves focus into each new page, as a page load would, for keyboards and screen readers. */
final class FocusMover extends Owner {
  private final String selector;

  FocusMover(String selector) {
    this.selector = selector;
    // A malformed selector fails here, where its author can see why.
    document().querySelector(selector);
  }

  void arrived(Arrival arrival) {
    if (!arrival.silent && arrival.changesPath()) {
      closeOwned();
      Element focused = document().activeElement;
      own(new AfterRender(() -> isSpokenFor(focused) || focusTarget()));
    }
  }

  private static boolean isSpokenFor(Element before) {
    Element now = document().activeElement;
    if (now == null || now == document().body || builtIn(now).getClientRects().length == 0) {
      return false;
    }
    // In a list box the arrow keys navigate, and the next press must find the focus still there.
    return now != before || builtIn(now).matches(":read-write,[role=listbox],[role=grid]");
  }

  private boolean focusTarget() {
    HTMLElement target = Js.uncheckedCast(builtIn(document().querySelector(selector)));
    if (target == null) {
      return false;
    }
    if (target.tabIndex < 0) {
      target.setAttribute("tabindex", "-1");
    }
    Element.FocusOptionsType options = Element.FocusOptionsType.create();
    options.setPreventScroll(true);
    target.focus(options);
    return true;
  }
}
