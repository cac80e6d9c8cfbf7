package vertebra.view;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Clock;

/**
 * Remembers where the focus is, to bring it back there or else as near as the page still allows.
 */
final class FocusReturn {
  /** The focused element, and then each around it, short of the body. */
  private final List<Element> trail = new ArrayList<>();

  FocusReturn() {
    Element focused = DomGlobal.document.activeElement;
    for (Element each = focused;
        each != null && each != DomGlobal.document.body;
        each = each.parentElement) {
      trail.add(each);
    }
    while (focused != null && Dom.is(focused, "shadowRoot")) {
      focused = Dom.get(Dom.<Element>get(focused, "shadowRoot"), "activeElement");
      if (focused != null) {
        trail.add(0, focused);
      }
    }
  }

  void restore() {
    if (!trail.isEmpty()) {
      trail.get(0).focus();
      // The answer may remove that element, as in deleting its row. The app and its router have a
      // frame in which to choose a better place.
      DomGlobal.requestAnimationFrame(time -> Clock.current().after(0, this::rescue));
    }
  }

  /** Makes an element that is no control take the focus, for as long as it has it. */
  static void enter(Element element) {
    element.focus();
    if (isLost() && element.isConnected && !element.hasAttribute("tabindex")) {
      Owner visit = new Owner();
      visit.own(Subscription.of(() -> element.removeAttribute("tabindex")));
      visit.own(Listeners.on(element, "blur", event -> visit.close()));
      element.setAttribute("tabindex", "-1");
      Element.FocusOptionsType options = Element.FocusOptionsType.create();
      options.setPreventScroll(true);
      element.focus(options);
      if (isLost()) {
        visit.close();
      }
    }
  }

  private void rescue() {
    for (int i = 0; i < trail.size() && isLost(); i++) {
      enter(trail.get(i));
    }
  }

  private static boolean isLost() {
    Element focused = DomGlobal.document.activeElement;
    return focused == null || focused == DomGlobal.document.body;
  }
}
