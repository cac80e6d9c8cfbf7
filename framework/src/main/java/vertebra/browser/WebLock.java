package vertebra.browser;

import elemental2.dom.DomGlobal;
import elemental2.promise.Promise;
import jsinterop.annotations.JsFunction;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.Js;
import vertebra.event.Subscription;

/** One request for a Web Lock. The browser releases it when this is closed, or the tab is. */
final class WebLock extends Subscription {
  private Runnable release;

  WebLock(String name, Runnable granted, Runnable refused) {
    manager()
        .request(name, () -> hold(granted))
        .catch_(
            error -> {
              refused.run();
              return null;
            });
  }

  static boolean isSupported() {
    return manager() != null;
  }

  @Override
  protected void onClose() {
    if (release != null) {
      release.run();
    }
  }

  /** The lock is held until the promise settles. One granted after closing is let go at once. */
  private Promise<Boolean> hold(Runnable granted) {
    return new Promise<>(
        (resolve, reject) -> {
          release = () -> resolve.onInvoke(true);
          (isClosed() ? release : granted).run();
        });
  }

  private static LockManager manager() {
    return Js.uncheckedCast(Js.asPropertyMap(DomGlobal.navigator).get("locks"));
  }

  /** Declared in {@code WebLock.externs.js}, which keeps the method's name from being renamed. */
  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "VertebraLockManager")
  private interface LockManager {
    Promise<Boolean> request(String name, Holder holder);
  }

  @JsFunction
  interface Holder {
    Promise<Boolean> hold();
  }
}
