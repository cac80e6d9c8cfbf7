package vertebra.browser;

import static elemental2.dom.DomGlobal.document;
import static elemental2.dom.DomGlobal.window;

import java.util.function.Consumer;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Deferred;

/**
 * Whether the page is frozen, in a background tab or in the back-forward cache. A frozen page runs
 * no code, so whatever it holds stays held. Safari suspends a background tab without saying so.
 */
final class PageLife {
  private static final EventType<Boolean> FROZEN = EventType.named("frozen");
  private static PageLife page;

  private final Emitter events = new Emitter();
  private boolean frozen;

  private PageLife() {
    Listeners.on(document, "freeze", event -> set(true));
    Listeners.on(document, "resume", event -> set(false));
    Listeners.on(
        window, "pagehide", event -> set(Js.isTruthy(Js.asPropertyMap(event).get("persisted"))));
    Listeners.on(window, "pageshow", event -> set(false));
  }

  /** Tells {@code watcher} whether the page is about to freeze: now, and at each change. */
  static Subscription watch(Consumer<Boolean> watcher) {
    page = page == null ? new PageLife() : page;
    Subscription watching = page.events.on(FROZEN, watcher);
    watcher.accept(page.frozen);
    return watching;
  }

  /** Succeeds once the page is neither frozen nor about to be. */
  static Async<Void> awake() {
    Deferred<Void> awake = new Deferred<>();
    Subscription watching =
        watch(
            frozen -> {
              if (!frozen) {
                awake.succeed(null);
              }
            });
    return awake.onDone(watching::close);
  }

  private void set(boolean next) {
    if (frozen != next) {
      frozen = next;
      events.fire(FROZEN, next);
    }
  }
}
