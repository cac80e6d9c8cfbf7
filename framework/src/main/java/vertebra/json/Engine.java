package vertebra.json;

import elemental2.core.Global;
import elemental2.core.JsArray;
import elemental2.core.JsObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import vertebra.internal.GwtIncompatible;

/**
 * The platform's own form of JSON. Null, {@code Boolean}, {@code Double} and {@code String} are the
 * same everywhere. Arrays and objects are native in a browser, and lists and maps on a JVM.
 */
class Engine {
  static Engine get() {
    return new OnJvm();
  }

  Object parse(String checkedText) {
    return Global.JSON.parse(checkedText);
  }

  String write(Object raw) {
    return raw == null || raw instanceof Double ? String.valueOf(raw) : Global.JSON.stringify(raw);
  }

  double parseNumber(String digits) {
    return Js.coerceToDouble(digits);
  }

  boolean isArray(Object raw) {
    return JsArray.isArray(raw);
  }

  boolean isObject(Object raw) {
    return raw != null && "object".equals(Js.typeof(raw)) && !isArray(raw);
  }

  Object newArray() {
    return new JsArray<Object>();
  }

  int length(Object array) {
    return Js.<JsArray<Object>>uncheckedCast(array).length;
  }

  Object element(Object array, int index) {
    return Js.<JsArray<Object>>uncheckedCast(array).getAt(index);
  }

  void push(Object array, Object raw) {
    Js.<JsArray<Object>>uncheckedCast(array).setAt(length(array), raw);
  }

  Object newObject() {
    return JsPropertyMap.of();
  }

  /** The keys, as an array for {@link #length} and {@link #element}. */
  Object keys(Object object) {
    return JsObject.keys(object);
  }

  boolean has(Object object, String key) {
    return hasOwn(object, key);
  }

  Object member(Object object, String key) {
    return Js.asPropertyMap(object).get(key);
  }

  void put(Object object, String key, Object raw) {
    if ("__proto__".equals(key)) {
      // Assigning to this key changes an object's prototype, unless the object has none.
      JsObject.setPrototypeOf(object, null);
    }
    // Java's null may be undefined, which JSON.stringify would leave out.
    Js.asPropertyMap(object).set(key, raw == null ? null : raw);
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Object.prototype.hasOwnProperty.call")
  private static native boolean hasOwn(Object object, String key);

  @SuppressWarnings("unchecked")
  private static final class OnJvm extends Engine {
    @GwtIncompatible
    @Override
    Object parse(String checkedText) {
      return Jackson.parse(checkedText);
    }

    @GwtIncompatible
    @Override
    String write(Object raw) {
      return Jackson.write(raw);
    }

    @GwtIncompatible
    @Override
    double parseNumber(String digits) {
      return Double.parseDouble(digits);
    }

    @GwtIncompatible
    @Override
    boolean isArray(Object raw) {
      return raw instanceof ArrayList;
    }

    @GwtIncompatible
    @Override
    boolean isObject(Object raw) {
      return raw instanceof LinkedHashMap;
    }

    @GwtIncompatible
    @Override
    Object newArray() {
      return new ArrayList<Object>();
    }

    @GwtIncompatible
    @Override
    int length(Object array) {
      return ((ArrayList<?>) array).size();
    }

    @GwtIncompatible
    @Override
    Object element(Object array, int index) {
      return ((ArrayList<?>) array).get(index);
    }

    @GwtIncompatible
    @Override
    void push(Object array, Object raw) {
      ((ArrayList<Object>) array).add(raw);
    }

    @GwtIncompatible
    @Override
    Object newObject() {
      return new LinkedHashMap<String, Object>();
    }

    @GwtIncompatible
    @Override
    Object keys(Object object) {
      return Jackson.keysInBrowserOrder((LinkedHashMap<String, ?>) object);
    }

    @GwtIncompatible
    @Override
    boolean has(Object object, String key) {
      return ((LinkedHashMap<?, ?>) object).containsKey(key);
    }

    @GwtIncompatible
    @Override
    Object member(Object object, String key) {
      return ((LinkedHashMap<?, ?>) object).get(key);
    }

    @GwtIncompatible
    @Override
    void put(Object object, String key, Object raw) {
      ((LinkedHashMap<String, Object>) object).put(key, raw);
    }
  }
}
