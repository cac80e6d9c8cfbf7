package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import elemental2.dom.Event;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import vertebra.event.Subscription;
import vertebra.internal.Development;

/** One handler of a view: a link in a chain, newest first, that hangs from the view's root. */
class Handler<E extends Event> extends Subscription {
  private static final String NEWEST = "vertebraHandler";

  final Element root;
  final DomEvent<E> type;
  Handler<?> older;

  /** Null in a handler for one element. */
  private final String selector;

  private final Consumer<? super E> action;

  Handler(Element root, DomEvent<E> type, String selector, Consumer<? super E> action) {
    if (Development.enabled() && selector != null) {
      // A malformed selector throws here, and not at some later click.
      builtIn(root).matches(selector);
    }
    this.root = root;
    this.type = type;
    this.selector = selector;
    this.action = action;
    older = newestOf(root);
    Dom.set(root, NEWEST, this);
    Delegation.listenFor(this);
  }

  static <E extends Event> Handler<E> forElement(
      Element root, DomEvent<E> type, Element target, Consumer<? super E> action) {
    return new Handler<E>(root, type, null, action) {
      @Override
      boolean covers(Element node) {
        return node == target;
      }
    };
  }

  static <E extends Event> Handler<E> withMatch(
      Element root, DomEvent<E> type, String selector, BiConsumer<? super E, Element> action) {
    return new Handler<E>(root, type, selector, null) {
      @Override
      void run(E event, Element matched) {
        action.accept(event, matched);
      }
    };
  }

  static Handler<?> newestOf(Element root) {
    return Dom.get(root, NEWEST);
  }

  boolean covers(Element node) {
    return node != root && Dom.is(node, "matches") && builtIn(node).matches(selector);
  }

  @SuppressWarnings("unchecked") // The event has the name that its DomEvent declares.
  final void handle(Event event, Element matched) {
    if (!isClosed() && type.accepts((E) event)) {
      run((E) event, matched);
    }
  }

  void run(E event, Element matched) {
    action.accept(event);
  }

  @Override
  protected final void onClose() {
    Handler<?> newer = newestOf(root);
    if (newer == this) {
      Dom.set(root, NEWEST, older);
    } else {
      while (newer.older != this) {
        newer = newer.older;
      }
      newer.older = older;
    }
  }
}
