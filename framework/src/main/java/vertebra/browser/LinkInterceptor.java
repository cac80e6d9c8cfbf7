package vertebra.browser;

import static elemental2.dom.DomGlobal.location;
import static vertebra.internal.BuiltIns.builtIn;
import static vertebra.internal.BuiltIns.document;

import elemental2.core.JsArray;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.EventListener;
import elemental2.dom.EventTarget;
import elemental2.dom.MouseEvent;
import elemental2.dom.URL;
import jsinterop.base.Js;

/** Hands a history the clicks that would otherwise load one of the application's own addresses. */
final class LinkInterceptor implements EventListener {
  private final BrowserHistory history;

  LinkInterceptor(BrowserHistory history) {
    this.history = history;
  }

  /** Whether {@code target} is a place in the page that is showing. */
  static boolean isWithinPage(URL target) {
    return target.href.contains("#")
        && target.pathname.equals(location.pathname)
        && target.search.equals(location.search);
  }

  @Override
  public void handleEvent(Event event) {
    Element link = isPlain(Js.uncheckedCast(event)) ? linkOf(event) : null;
    URL target = link != null && opensHere(link) ? resolve(link.getAttribute("href")) : null;
    // A blob: URL has its page's origin, so the origin alone would let it through.
    if (target != null
        && target.protocol.equals(location.protocol)
        && target.host.equals(location.host)) {
      String address = history.addressOf(target);
      if (address != null) {
        event.preventDefault();
        history.follow(address);
      }
    }
  }

  private static boolean isPlain(MouseEvent click) {
    return !click.defaultPrevented
        && click.button == 0
        && !(click.ctrlKey || click.metaKey || click.shiftKey || click.altKey);
  }

  /** The composed path also finds a link inside a shadow tree. */
  static Element linkOf(Event event) {
    JsArray<EventTarget> path = event.composedPath();
    for (int i = 0; i < path.length; i++) {
      if (path.getAt(i) instanceof Element) {
        Element element = (Element) path.getAt(i);
        if (builtIn(element).matches("a[href], area[href]")) {
          return element;
        }
      }
    }
    return null;
  }

  private static boolean opensHere(Element link) {
    Element targeted =
        link.hasAttribute("target") ? link : document().querySelector("base[target]");
    return (targeted == null || targeted.matches("[target=''], [target='_self' i]"))
        && !link.matches("[download], [rel~='external' i], :read-write");
  }

  private static URL resolve(String href) {
    try {
      return new URL(href, document().baseURI);
    } catch (RuntimeException notAUrl) {
      return null;
    }
  }
}
