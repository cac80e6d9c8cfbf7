package vertebra.browser;

import elemental2.dom.DomGlobal;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.sync.offline.Environment;

/** The browser's locks, and its news of the network and of the page's visibility. */
final class PageEnvironment implements Environment {
  /** Set once the browser has refused a lock, as it does in a sandboxed frame. */
  private boolean refused;

  @Override
  public Subscription lock(String name, Runnable granted) {
    if (refused || !LockRequest.isSupported()) {
      return null;
    }
    return new WebLock(
        name,
        granted,
        () -> {
          // This one turn goes ahead unguarded, which idempotency keys make safe.
          refused = true;
          granted.run();
        });
  }

  @Override
  public boolean isOnline() {
    return DomGlobal.navigator.onLine;
  }

  @Override
  public Subscription onChange(Runnable listener) {
    Owner listeners = new Owner();
    listeners.own(Listeners.on(DomGlobal.window, "online", event -> listener.run()));
    listeners.own(Listeners.on(DomGlobal.window, "offline", event -> listener.run()));
    listeners.own(Listeners.on(DomGlobal.document, "visibilitychange", event -> listener.run()));
    return listeners;
  }
}
