package javaemul.internal;

import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** The decimal digits of a number without its sign. Java rounds these, and not the binary value. */
final class Digits {
  @JsType(isNative = true, name = "Number", namespace = JsPackage.GLOBAL)
  private static class NativeNumber {
    native String toPrecision(int digits);
  }

  /** With no zero at either end, so zero itself has none. */
  private final String digits;

  /** How many of them come before the point. It may be negative, or more than there are. */
  private final int point;

  private Digits(String padded, int point) {
    NativeRegExp.Match parts = new NativeRegExp("^(0*)(.*[^0]|)").exec(padded);
    digits = parts.getAt(2);
    this.point = digits.isEmpty() ? 1 : point - parts.getAt(1).length();
  }

  /** Reads the text of a finite number, with or without an exponent. */
  static Digits of(String number) {
    NativeRegExp.Match parts = new NativeRegExp("(\\d+)\\.?(\\d*)e?(.*)", "i").exec(number);
    int exponent = (int) toNumber(parts.getAt(3));
    return new Digits(parts.getAt(1) + parts.getAt(2), parts.getAt(1).length() + exponent);
  }

  /** The fewest digits that tell a float from its neighbours. Java never gives fewer than two. */
  static Digits ofFloat(double value) {
    NativeNumber number = JsUtils.uncheckedCast(value);
    int count = 2;
    while (toFloat(toNumber(number.toPrecision(count))) != value) {
      count++;
    }
    return of(number.toPrecision(count));
  }

  /** A float is held as a double in the browser, with more digits than it should have. */
  @JsMethod(namespace = JsPackage.GLOBAL, name = "Math.fround")
  static native double toFloat(double value);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Number")
  private static native double toNumber(String text);

  /** As {@code %f} has it. */
  String fixed(int decimals) {
    Digits rounded = roundedTo(point + decimals);
    String whole = rounded.point > 0 ? rounded.between(0, rounded.point) : "0";
    return whole + rounded.fraction(rounded.point, decimals);
  }

  /** As {@code %e} has it. */
  String scientific(int decimals) {
    Digits rounded = roundedTo(1 + decimals);
    int exponent = Math.abs(rounded.point - 1);
    return rounded.between(0, 1)
        + rounded.fraction(1, decimals)
        + (rounded.point > 0 ? "e+" : "e-")
        + (exponent < 10 ? "0" : "")
        + exponent;
  }

  /** As {@code %g} has it. */
  String general(int significant) {
    Digits rounded = roundedTo(significant);
    return rounded.point > -4 && rounded.point <= significant
        ? rounded.fixed(significant - rounded.point)
        : rounded.scientific(significant - 1);
  }

  /** As a JVM's {@code Double.toString} has it. */
  String shortest() {
    return point > -3 && point <= 7
        ? fixed(Math.max(1, digits.length() - point))
        : between(0, 1) + fraction(1, Math.max(1, digits.length() - 1)) + "E" + (point - 1);
  }

  private Digits roundedTo(int kept) {
    if (digitAt(kept) < '5') {
      return new Digits(between(0, Math.min(kept, digits.length())), point);
    }
    int raised = kept - 1;
    while (digitAt(raised) == '9') {
      raised--;
    }
    return new Digits(between(-1, raised) + (char) (digitAt(raised) + 1), point + 1);
  }

  private String fraction(int from, int count) {
    return count == 0 ? "" : "." + between(from, from + count);
  }

  private String between(int from, int to) {
    String result = "";
    for (int index = from; index < to; index++) {
      result += digitAt(index);
    }
    return result;
  }

  private char digitAt(int index) {
    return index >= 0 && index < digits.length() ? digits.charAt(index) : '0';
  }
}
