package names;

import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/** What the cases need of the page. */
final class Script {
  @JsMethod(namespace = JsPackage.GLOBAL, name = "JSON.parse")
  static native <T> T parse(String json);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "JSON.stringify")
  static native String stringify(Object value);

  @JsMethod(namespace = JsPackage.GLOBAL)
  static native String callByName(Object target, String method);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Reflect.get")
  static native Object getByName(Object target, String property);
}
