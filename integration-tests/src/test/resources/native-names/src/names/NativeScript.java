package names;

import static support.Out.print;

import jsinterop.annotations.JsMethod;

/** Calls an API that only its native script names. */
public final class NativeScript {
  @JsMethod
  private static native String ask();

  public static void main(String[] args) {
    print(ask());
  }
}
