package vertebra.browser;

import static elemental2.dom.DomGlobal.history;
import static elemental2.dom.DomGlobal.location;
import static elemental2.dom.DomGlobal.window;

import elemental2.core.JsDate;
import elemental2.dom.EventListener;
import jsinterop.base.Js;
import vertebra.event.Subscription;
import vertebra.route.History;

/** A history kept in the browser's address bar, as in {@code new Router(HashHistory.create())}. */
public abstract class BrowserHistory extends History {
  private double position = JsDate.now();

  BrowserHistory() {}

  @Override
  protected void write(String address, boolean replace) {
    if (replace) {
      history.replaceState(position, "", link(address));
    } else {
      history.pushState(++position, "", link(address));
    }
  }

  @Override
  protected final double position() {
    return position;
  }

  @Override
  protected final void move(int steps) {
    history.go(steps);
  }

  @Override
  protected Subscription listen() {
    number();
    EventListener listener =
        event -> {
          number();
          moved();
        };
    window.addEventListener("popstate", listener);
    return Subscription.of(() -> window.removeEventListener("popstate", listener));
  }

  private void number() {
    position =
        "number".equals(Js.typeof(history.state)) ? Js.asDouble(history.state) : position + 1;
    history.replaceState(position, "", location.href);
  }
}
