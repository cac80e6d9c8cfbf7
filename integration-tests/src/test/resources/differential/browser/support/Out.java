package support;

import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/** What a program needs of its platform, in a browser. */
public final class Out {
  public static void print(Object line) {
    push(String.valueOf(line));
  }

  /** The number 1, from where the optimiser cannot see it. */
  @JsMethod(namespace = JsPackage.GLOBAL)
  public static native int one();

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Reflect.set")
  public static native void setByName(Object target, String field, Object value);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "printed.push")
  private static native void push(String line);
}
