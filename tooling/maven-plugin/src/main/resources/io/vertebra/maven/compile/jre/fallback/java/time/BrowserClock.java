package java.time;

import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** JavaScript's Date, which knows the time and the user's zone. Its months count from zero. */
@JsType(isNative = true, name = "Date", namespace = JsPackage.GLOBAL)
class BrowserClock {
  BrowserClock(double epochMillis) {}

  static native double now();

  native int getFullYear();

  native int getMonth();

  native int getDate();

  /** In minutes behind UTC. */
  native double getTimezoneOffset();
}
