package together;

import static support.Out.print;

import jsinterop.annotations.JsMethod;
import vertebra.model.ModelEvents;

/** In a browser, its native script uses a constant of the framework's while the bundle loads. */
public final class LoadsEarly {
  private static String seen;

  @JsMethod
  static void look() {
    if (seen == null) {
      seen = ModelEvents.SAVED == null ? "too early" : ModelEvents.SAVED.name();
    }
  }

  public static void main(String[] args) {
    look();
    print(seen);
  }
}
