package vertebra.browser;

import elemental2.core.JsArray;
import elemental2.dom.AbortController;
import elemental2.dom.DomGlobal;
import elemental2.promise.Promise;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import vertebra.event.Subscription;

/** One call of the Web Locks API. Closing it leaves the line, or releases the lock. */
final class LockRequest extends Subscription {
  private final AbortController line = new AbortController();
  private Runnable release;

  private LockRequest() {}

  static boolean isSupported() {
    return manager() != null;
  }

  /** {@code failed} runs if the browser refuses the lock, or later takes it away. */
  static LockRequest waiting(String name, Runnable granted, Runnable failed) {
    LockRequest request = new LockRequest();
    return request.send(name, JsPropertyMap.of("signal", request.line.signal), granted, failed);
  }

  /** The same, but takes the lock from its holder. */
  static LockRequest stealing(String name, Runnable granted, Runnable failed) {
    return new LockRequest().send(name, JsPropertyMap.of("steal", true), granted, failed);
  }

  /** A lock that any number of tabs can hold, and so serves as a sign to the others. */
  static LockRequest sign(String name) {
    return new LockRequest().send(name, JsPropertyMap.of("mode", "shared"), () -> {}, () -> {});
  }

  /** Runs {@code action} if the page that holds the lock {@code name} also holds {@code sign}. */
  static void ifHolderShows(String name, String sign, Runnable action) {
    manager()
        .query()
        .then(
            state -> {
              JsArray<JsPropertyMap<Object>> held = Js.uncheckedCast(state.get("held"));
              JsArray<Object> holder = holders(held, name);
              if (holder.length > 0 && holders(held, sign).indexOf(holder.getAt(0)) >= 0) {
                action.run();
              }
              return null;
            },
            inactivePage -> null);
  }

  @Override
  protected void onClose() {
    if (release != null) {
      release.run();
    } else {
      line.abort();
    }
  }

  private LockRequest send(
      String name, JsPropertyMap<Object> options, Runnable granted, Runnable failed) {
    manager()
        .request(name, options, () -> hold(granted))
        .catch_(
            error -> {
              if (!isClosed()) {
                failed.run();
              }
              return null;
            });
    return this;
  }

  /** The lock is held until the promise settles. One granted after closing is let go at once. */
  private Promise<Boolean> hold(Runnable granted) {
    return new Promise<>(
        (resolve, reject) -> {
          release = () -> resolve.onInvoke(true);
          (isClosed() ? release : granted).run();
        });
  }

  private static JsArray<Object> holders(JsArray<JsPropertyMap<Object>> held, String name) {
    JsArray<Object> clients = new JsArray<>();
    for (int i = 0; i < held.length; i++) {
      if (name.equals(held.getAt(i).get("name"))) {
        clients.push(held.getAt(i).get("clientId"));
      }
    }
    return clients;
  }

  private static LockManager manager() {
    return Js.uncheckedCast(Js.asPropertyMap(DomGlobal.navigator).get("locks"));
  }

  /** Declared in {@code WebLock.externs.js}, which keeps the methods from being renamed. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "VertebraLockManager")
  private interface LockManager {
    Promise<Boolean> request(String name, JsPropertyMap<Object> options, Holder holder);

    Promise<JsPropertyMap<Object>> query();
  }

  @JsFunction
  interface Holder {
    Promise<Boolean> hold();
  }
}
