package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.core.JsArray;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.EventListener;
import elemental2.dom.EventTarget;
import java.util.function.Consumer;
import java.util.function.Function;
import jsinterop.base.Js;
import vertebra.event.Subscription;
import vertebra.state.Failures;
import vertebra.state.internal.Graph;

/**
 * Takes DOM events to {@link Handler}s.
 *
 * <p>A view listens on its root, except that the rows of a list share listeners on the list's
 * container, their host. An event reaches that straight after the row, so the order is the one that
 * a listener on each row would give. Listeners on the document would be fewer still, but would run
 * after everybody else's and miss what happens in a detached view or a shadow root.
 */
final class Delegation {
  private static final String HOST = "vertebraHost";
  private static final String HEARD = "vertebraHeard";

  /** True while the framework itself causes events that mean nothing to the app. */
  static boolean muted;

  /** A stack of the handlers made by rows under construction, whose roots are not known yet. */
  private static final JsArray<Handler<?>> WAITING = new JsArray<>();

  private static int rowsUnderWay;

  private Delegation() {}

  /** Makes a view that will be a child of {@code host} for as long as it is open. */
  static <M> View createRow(Element host, Function<? super M, ? extends View> factory, M model) {
    int outer = WAITING.length;
    rowsUnderWay++;
    try {
      View row = factory.apply(model);
      if (!Dom.is(row.root, HEARD)) {
        Dom.set(row.root, HOST, host);
      }
      return row;
    } finally {
      rowsUnderWay--;
      while (WAITING.length > outer) {
        listen(WAITING.pop());
      }
    }
  }

  static void listenFor(Handler<?> handler) {
    if (rowsUnderWay == 0) {
      listen(handler);
    } else {
      WAITING.push(handler);
    }
  }

  /** A listener of its own, for a target that outlives the view. */
  @SuppressWarnings("unchecked") // The event has the name that its DomEvent declares.
  static <E extends Event> Subscription direct(
      EventTarget target, DomEvent<E> type, Consumer<? super E> action) {
    EventListener listener =
        event ->
            guard(
                () -> {
                  if (type.accepts((E) event)) {
                    action.accept((E) event);
                  }
                });
    target.addEventListener(type.name, listener);
    return Subscription.of(() -> target.removeEventListener(type.name, listener));
  }

  private static void listen(Handler<?> handler) {
    Element shared = Dom.get(handler.root, HOST);
    Element host = shared == null ? handler.root : shared;
    String name = handler.type.name;
    if (!Dom.is(host, HEARD)) {
      Dom.set(host, HEARD, new JsArray<String>());
    }
    JsArray<String> heard = Dom.get(host, HEARD);
    if (heard.indexOf(name) < 0) {
      heard.push(name);
      builtIn(host).addEventListener(name, event -> arrive(event, host, true));
      // An event that does not bubble passes its target's ancestors only on the way down.
      builtIn(host).addEventListener(name, event -> arrive(event, host, false), true);
    }
  }

  private static void arrive(Event event, Element host, boolean bubbling) {
    if (event.bubbles == bubbling && !muted) {
      // One batch for all handlers: were bindings to run between two, a list might close the row
      // whose first handler changed its model before the second had saved it.
      guard(() -> route(event, host));
    }
  }

  private static void route(Event event, Element host) {
    // The path is fixed as the event starts, so it holds even if a handler has removed the target.
    JsArray<Element> path = Js.uncheckedCast(event.composedPath());
    path = Js.uncheckedCast(path.slice(path.indexOf(Dom.element(event.target))));
    int top = path.indexOf(host);
    if (top > 0 && Dom.<Element>get(path.getAt(top - 1), HOST) == host) {
      deliver(event, path, top - 1);
      if (Dom.is(event, "cancelBubble")) {
        return;
      }
    }
    if (!Dom.is(host, HOST)) {
      deliver(event, path, top);
    }
  }

  /** Runs the handlers of the root at {@code top}, from the target outwards. */
  private static void deliver(Event event, JsArray<Element> path, int top) {
    // All are chosen before any runs, so that one which changes a class cannot set off another.
    // They go on a stack, last to run first, with a null under those of each element.
    JsArray<Runnable> calls = new JsArray<>();
    for (int i = event.bubbles ? top : 0; i >= 0; i--) {
      Element node = path.getAt(i);
      calls.push((Runnable) null);
      for (Handler<?> each = Handler.newestOf(path.getAt(top)); each != null; each = each.older) {
        Handler<?> handler = each;
        if (handler.type.name.equals(event.type) && handler.covers(node)) {
          calls.push(() -> handler.handle(event, node));
        }
      }
    }
    boolean begun = false;
    while (calls.length > 0) {
      Runnable call = calls.pop();
      if (call != null) {
        begun = true;
        attempt(call);
      } else if (begun && Dom.is(event, "cancelBubble")) {
        return;
      }
    }
  }

  private static void attempt(Runnable action) {
    try {
      action.run();
    } catch (Throwable e) {
      Failures.report(e);
    }
  }

  /** Runs handlers as one batch. The browser is their caller, so a failure has to be reported. */
  static void guard(Runnable handlers) {
    attempt(() -> Graph.isolate(handlers));
  }
}
