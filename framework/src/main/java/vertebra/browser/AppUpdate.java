package vertebra.browser;

import static elemental2.dom.DomGlobal.document;
import static elemental2.dom.DomGlobal.navigator;
import static elemental2.dom.DomGlobal.window;

import elemental2.dom.Element;
import elemental2.dom.ServiceWorker;
import elemental2.dom.ServiceWorkerRegistration;
import elemental2.promise.Promise;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Timer;
import vertebra.state.Variable;

/**
 * Tells an open page that a new version of the app is stored, and that a reload will show it.
 *
 * <pre>{@code
 * AppUpdate update = own(AppUpdate.watch());
 * visible(".update", update::isReady);
 * on(Events.CLICK, ".update button", event -> DomGlobal.location.reload());
 * }</pre>
 *
 * <p>It looks for one each hour, and when the page comes into view or the network returns. Start it
 * with the app, since it does not know of a version that arrived earlier. In a site that was not
 * built as {@code offline}, or a page with no service worker, no version is ever ready.
 */
public final class AppUpdate extends Subscription {
  private static final double HOUR_MILLIS = 3_600_000;

  private final Owner owned = new Owner();
  private final Variable<Boolean> ready = new Variable<>(false);
  private final String build;
  private ServiceWorkerRegistration registration;

  private AppUpdate(String build) {
    this.build = build;
  }

  /** Watches until the result is closed. */
  public static AppUpdate watch() {
    Element mark = document.querySelector("meta[name=vertebra-build]");
    AppUpdate update = new AppUpdate(mark == null ? null : mark.getAttribute("content"));
    if (mark != null && hasWorkers()) {
      navigator.serviceWorker.getReady().then(update::start);
    }
    return update;
  }

  /** Whether a reload would show another version than this page's, even offline. Observable. */
  public boolean isReady() {
    return ready.get();
  }

  /** Looks for a new version now, as when the server has announced one. */
  public void check() {
    if (registration != null && !isClosed()) {
      registration.update().catch_(offline -> null);
    }
  }

  @Override
  protected void onClose() {
    owned.close();
  }

  private static boolean hasWorkers() {
    try {
      return navigator.serviceWorker != null;
    } catch (RuntimeException sandboxed) {
      return false;
    }
  }

  private Promise<Void> start(ServiceWorkerRegistration found) {
    registration = found;
    owned.own(Listeners.on(found, "updatefound", event -> follow(found.getInstalling())));
    follow(found.getInstalling());
    follow(found.getWaiting());
    follow(found.getActive());
    owned.own(Timer.every(HOUR_MILLIS, this::check));
    owned.own(Listeners.on(window, "online", event -> check()));
    owned.own(Listeners.on(document, "visibilitychange", event -> checkIfVisible()));
    return null;
  }

  private void checkIfVisible() {
    if (!document.hidden) {
      check();
    }
  }

  private void follow(ServiceWorker worker) {
    if (worker != null) {
      owned.own(
          Listeners.on(
              worker,
              "statechange",
              event -> {
                if ("activated".equals(worker.state)) {
                  compare();
                }
              }));
    }
  }

  /**
   * A new worker is no news to a page that came from the same release. Each keeps only its own
   * cache, under the name that {@code sw.js} gives it.
   */
  private void compare() {
    window
        .caches
        .has("vertebra " + registration.getScope() + " " + build)
        .then(
            kept -> {
              ready.set(!kept);
              return null;
            });
  }
}
