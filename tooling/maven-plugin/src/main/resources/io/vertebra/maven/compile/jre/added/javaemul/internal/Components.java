package javaemul.internal;

import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/**
 * What a record's equals, hashCode and toString do with one component.
 *
 * <p>The browser's Double and Float compare, hash and print as JavaScript's numbers do. The methods
 * named "real" follow Java instead, and are called only for a component that can hold one.
 */
public final class Components {
  private Components() {}

  public static boolean equal(Object a, Object b) {
    return a == null ? b == null : a.equals(b);
  }

  public static int hash(int value) {
    return value;
  }

  public static int hash(long value) {
    return Long.hashCode(value);
  }

  public static int hash(boolean value) {
    return value ? 1231 : 1237;
  }

  public static int hash(Object value) {
    return value == null ? 0 : value.hashCode();
  }

  public static boolean realEqual(Object a, Object b) {
    if (a instanceof Float && b instanceof Float) {
      return Double.compare(fround((Float) a), fround((Float) b)) == 0;
    }
    return a instanceof Double && b instanceof Double
        ? Double.compare((Double) a, (Double) b) == 0
        : equal(a, b);
  }

  public static int realHash(Object value) {
    if (value instanceof Float) {
      return Float.floatToIntBits((Float) value);
    }
    return value instanceof Double ? hash(Double.doubleToLongBits((Double) value)) : hash(value);
  }

  public static String realText(Object value) {
    if (value instanceof Float) {
      return text(fewestDigits((Float) value));
    }
    return value instanceof Double ? text((Double) value) : "" + value;
  }

  /** The double with the fewest digits that is the same float. */
  private static double fewestDigits(float value) {
    for (int digits = 2; digits < 10 && value != 0; digits++) {
      double rounded = number(toPrecision(fround(value), digits));
      if (fround(rounded) == fround(value)) {
        return rounded;
      }
    }
    return value;
  }

  private static String text(double value) {
    if (value == 0) {
      return 1 / value < 0 ? "-0.0" : "0.0";
    }
    double size = Math.abs(value);
    if (!Double.isFinite(value) || (size >= 1e-3 && size < 1e7)) {
      return value % 1 == 0 ? value + ".0" : "" + value;
    }
    String text = toExponential(value);
    int e = text.indexOf("e");
    return text.substring(0, e)
        + (text.contains(".") ? "E" : ".0E")
        + number(text.substring(e + 1));
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Math.fround")
  private static native double fround(double value);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Number")
  private static native double number(String text);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Number.prototype.toPrecision.call")
  private static native String toPrecision(double value, int digits);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Number.prototype.toExponential.call")
  private static native String toExponential(double value);
}
