package vertebra.view;

import static vertebra.internal.BuiltIns.builtIn;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import vertebra.event.Subscription;
import vertebra.route.History;
import vertebra.route.Match;
import vertebra.route.Router;

/**
 * A view of named children, which shows one and keeps the others alive but hidden.
 *
 * <pre>{@code
 * Stack pages = own(new Stack(find("main")));
 * pages.add("inbox", stack -> new InboxView());
 * pages.add("mail", MailView::new);
 * pages.setDefault("inbox");
 * pages.follow(history, router -> router.route("mail/:id", match -> pages.activate("mail", match)));
 * }</pre>
 *
 * <p>The active child has the class {@code active}. The one before it has {@code leaving} until its
 * CSS transitions and animations end, and is then hidden. The events are those of {@link Manager}.
 * Closing a stack closes its children and removes its routes.
 */
public class Stack extends View {
  private final List<Layer> layers = new ArrayList<>();
  private final Manager manager = own(new Manager(this::mark));
  private View fallback;

  /** A stack in a new, detached {@code div}. */
  public Stack() {
    manager.on(Manager.CHANGE, this::relay);
  }

  /** A stack in {@code element}. Children go after what it holds already. */
  public Stack(Element element) {
    super(element);
    manager.on(Manager.CHANGE, this::relay);
  }

  /** Builds a child now, appends it hidden and returns it. {@code factory} is given this stack. */
  public final <V extends View> V add(String name, Function<? super Stack, V> factory) {
    if (child(name) != null) {
      throw new IllegalArgumentException(
          "This stack has a child named \"" + name + "\" already. Give each its own name.");
    }
    V child = own(factory.apply(this));
    if (!child.isClosed()) {
      Layer layer = new Layer(name, child);
      layers.add(layer);
      builtIn(root).appendChild(child.root);
      manager.add(child);
      child.own(Subscription.of(() -> forget(layer)));
    }
    return child;
  }

  /** The child of that name, or null. A child that closes leaves the stack. */
  public final View child(String name) {
    for (Layer layer : layers) {
      if (layer.name.equals(name)) {
        return layer.view;
      }
    }
    return null;
  }

  /** Activates the named child if none is active, now and whenever the active one closes. */
  public final void setDefault(String name) {
    fallback = existing(name);
    fallBack();
  }

  /** The active child, or null. Observable. */
  public final View active() {
    return manager.active();
  }

  /** Shows the named child in place of the active one. */
  public final void activate(String name) {
    activate(name, null);
  }

  /** Shows the named child for a route, whose parameters reach the child's events. */
  public final void activate(String name, Match match) {
    manager.activate(existing(name), match);
  }

  /** Shows no child. */
  public final void deactivate() {
    manager.deactivate();
  }

  /**
   * Gives this stack a router of its own, which runs whatever other routers match, and returns it.
   * If routing has started, the current address is routed once {@code routes} has declared them.
   */
  public final Router follow(History history, Consumer<? super Router> routes) {
    Router router = own(Router.independent(history));
    routes.accept(router);
    router.reload();
    return router;
  }

  @Override
  protected void onClose() {
    // Children that close with the stack are not to be replaced or announced.
    manager.close();
    super.onClose();
  }

  private View existing(String name) {
    View child = child(name);
    if (child == null) {
      List<String> names = new ArrayList<>();
      layers.forEach(layer -> names.add(layer.name));
      throw new IllegalArgumentException(
          "This stack has no child named \"" + name + "\". It has " + names + ".");
    }
    return child;
  }

  private void mark(View child, boolean isActive) {
    for (Layer layer : layers) {
      if (layer.view == child) {
        layer.setActive(isActive);
      }
    }
  }

  private void relay(Activation activation) {
    fire(Manager.CHANGE, activation);
  }

  private void forget(Layer layer) {
    layers.remove(layer);
    if (fallback == layer.view) {
      fallback = null;
    }
    fallBack();
  }

  private void fallBack() {
    if (fallback != null && !isClosed() && manager.active() == null) {
      manager.activate(fallback);
    }
  }
}
