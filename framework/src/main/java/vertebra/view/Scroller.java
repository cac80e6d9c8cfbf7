package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;
import static vertebra.internal.BuiltIns.rootOf;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.EventTarget;
import elemental2.dom.ScrollToOptions;
import elemental2.dom.ViewCSS;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;

/** What scrolls a virtual list: its container, an element around that, or the page. */
final class Scroller extends Owner {
  private final Element container;
  private final LayoutWatch watch;
  private Element element;

  Scroller(Element container, LayoutWatch watch) {
    this.container = container;
    this.watch = watch;
  }

  /** The viewport of a list whose top and bottom are at these distances from the window's top. */
  Viewport viewOf(double top, double bottom) {
    follow(find());
    if (element == document().scrollingElement) {
      return new Viewport(-top, DomGlobal.window.innerHeight, bottom - top);
    }
    double edge = builtIn(element).getBoundingClientRect().top + builtIn(element).clientTop;
    return new Viewport(edge - top, builtIn(element).clientHeight, bottom - top);
  }

  void scrollBy(double pixels) {
    ScrollToOptions options = ScrollToOptions.create();
    options.setTop(builtIn(element).scrollTop + pixels);
    options.setBehavior("instant");
    builtIn(element).scrollTo(options);
  }

  /**
   * An element that may scroll but grows with its content, as a table's wrapper does, is not it.
   */
  private Element find() {
    for (Element each = container; each != null && !isPage(each); each = around(each)) {
      if (builtIn(each).scrollHeight > builtIn(each).clientHeight + 1 && mayScroll(each)) {
        return each;
      }
    }
    return document().scrollingElement;
  }

  /** The body's overflow applies to the page, unless the root element has its own. */
  private static boolean isPage(Element element) {
    Element root = document().documentElement;
    return element == root || (element == document().body && overflowOf(root).equals("visible"));
  }

  private static boolean mayScroll(Element element) {
    String overflow = overflowOf(element);
    return overflow.equals("auto") || overflow.equals("scroll");
  }

  private static String overflowOf(Element element) {
    ViewCSS styles = Js.uncheckedCast(DomGlobal.window);
    return styles.getComputedStyle(element).getPropertyValue("overflow-y");
  }

  private static Element around(Element element) {
    Element slot = Dom.get(builtIn(element), "assignedSlot");
    Element parent = slot == null ? builtIn(element).parentElement : slot;
    return parent == null ? Dom.get(rootOf(element), "host") : parent;
  }

  private void follow(Element found) {
    if (found == element) {
      return;
    }
    closeOwned();
    element = found;
    EventTarget source = found == document().scrollingElement ? document() : found;
    own(Listeners.on(source, "scroll", event -> watch.request()));
  }
}
