package javaemul.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatException;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** One part of a format that starts with a percent sign. It writes as the root locale does. */
final class Specifier {
  private static final int ABSENT = -1;

  @JsType(isNative = true, name = "?", namespace = JsPackage.GLOBAL)
  private interface BigInt {
    String toString(int radix);
  }

  private final String text;
  private final String flags;
  private final int width;
  private final int precision;
  private final char conversion;
  private final boolean upperCase;

  /** The width and the precision, with its point, are as written and may be empty. */
  Specifier(String text, String flags, String width, String precision, char conversion) {
    this.text = text;
    this.flags = flags;
    this.width = width.isEmpty() ? ABSENT : Integer.parseInt(width);
    this.precision = precision.isEmpty() ? ABSENT : Integer.parseInt(precision.substring(1));
    this.conversion = (char) (conversion | ' ');
    upperCase = this.conversion != conversion;
    if (isOneOf("at")) {
      throw new IllegalFormatException(
          text + " is missing from the browser's JRE. Format the parts with %d, or use %s.");
    }
    allowOnly(legalFlags());
    require(this.precision == ABSENT || isOneOf("bhsefg"));
    require(this.width == ABSENT ? !has('-') && !has('0') : conversion != 'n');
    require(!(has('-') && has('0')) && !(has('+') && has(' ')));
  }

  boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  String format(Object argument) {
    String written = write(argument);
    written = upperCase ? written.toUpperCase() : written;
    return has('-') ? written + padding(" ", written) : padding(" ", written) + written;
  }

  private String write(Object argument) {
    if (isOneOf("n%")) {
      return conversion == 'n' ? "\n" : "%";
    }
    if (conversion == 'b') {
      return cut(argument instanceof Boolean ? "" + argument : "" + (argument != null));
    }
    if (argument == null) {
      return cut("null");
    }
    if (conversion == 'h') {
      return cut(Integer.toHexString(argument.hashCode()));
    }
    if (conversion == 'c') {
      return character(argument);
    }
    if (isOneOf("dox")) {
      return integer(argument);
    }
    if (argument instanceof Double || argument instanceof Float) {
      return floatingPoint((Number) argument);
    }
    String plain = "" + argument;
    if (conversion == 's') {
      return cut(plain);
    }
    requireType(argument instanceof BigDecimal, argument);
    return signed(plain.startsWith("-"), "", decimal(Digits.of(plain)));
  }

  private String character(Object argument) {
    if (argument instanceof Character) {
      return argument.toString();
    }
    requireType(bitsOf(argument) > 0 && !(argument instanceof Long), argument);
    int codePoint = ((Number) argument).intValue();
    require(Character.isValidCodePoint(codePoint));
    return Character.toString(codePoint);
  }

  private String integer(Object argument) {
    int bits = bitsOf(argument);
    requireType(bits > 0 || argument instanceof BigInteger, argument);
    String digits = argument.toString();
    if (conversion != 'd') {
      BigInt value = bigInt(digits);
      if (bits > 0) {
        allowOnly("-#0<");
        value = unsigned(bits, value);
      }
      digits = value.toString(conversion == 'x' ? 16 : 8);
    }
    boolean negative = digits.startsWith("-");
    String prefix = !has('#') ? "" : conversion == 'x' ? "0x" : "0";
    return signed(negative, prefix, grouped(digits.substring(negative ? 1 : 0)));
  }

  private String floatingPoint(Number argument) {
    boolean isFloat = argument instanceof Float;
    double value = isFloat ? Digits.toFloat(argument.doubleValue()) : argument.doubleValue();
    boolean negative = value < 0 || 1 / value < 0;
    if (conversion == 's') {
      if (!Double.isFinite(value)) {
        return cut("" + value);
      }
      Digits digits = isFloat ? Digits.ofFloat(value) : Digits.of("" + value);
      return cut((negative ? "-" : "") + digits.shortest());
    }
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : opening(negative) + "Infinity" + closing(negative);
    }
    return signed(negative, "", decimal(Digits.of("" + value)));
  }

  private String decimal(Digits digits) {
    int places = precision == ABSENT ? 6 : precision;
    if (conversion == 'g') {
      return grouped(digits.general(Math.max(1, places)));
    }
    String point = has('#') && places == 0 ? "." : "";
    return conversion == 'e'
        ? digits.scientific(places).replace("e", point + "e")
        : grouped(digits.fixed(places)) + point;
  }

  private String grouped(String number) {
    if (has(',')) {
      for (int at = new NativeRegExp("\\D|$").exec(number).getIndex() - 3; at > 0; at -= 3) {
        number = number.substring(0, at) + "," + number.substring(at);
      }
    }
    return number;
  }

  private String signed(boolean negative, String prefix, String magnitude) {
    String head = opening(negative) + prefix;
    String tail = magnitude + closing(negative);
    return head + (has('0') ? padding("0", head + tail) : "") + tail;
  }

  private String opening(boolean negative) {
    if (negative) {
      return has('(') ? "(" : "-";
    }
    return has('+') ? "+" : has(' ') ? " " : "";
  }

  private String closing(boolean negative) {
    return negative && has('(') ? ")" : "";
  }

  private String padding(String filler, String written) {
    return filler.repeat(Math.max(0, width - written.length()));
  }

  private String cut(String written) {
    return precision == ABSENT
        ? written
        : written.substring(0, Math.min(precision, written.length()));
  }

  private String legalFlags() {
    if (isOneOf("n%")) {
      return conversion == 'n' ? "" : "-";
    }
    return "-<"
        + (isOneOf("doxefg") ? "+ 0(" : "")
        + (isOneOf("dfg") ? "," : "")
        + (isOneOf("oxef") ? "#" : "");
  }

  private void allowOnly(String legal) {
    for (int at = 0; at < flags.length(); at++) {
      require(legal.indexOf(flags.charAt(at)) >= 0 && flags.indexOf(flags.charAt(at)) == at);
    }
  }

  private boolean isOneOf(String conversions) {
    return conversions.indexOf(conversion) >= 0;
  }

  private void require(boolean legal) {
    if (!legal) {
      throw new IllegalFormatException("Illegal flag, width, precision or character for " + text);
    }
  }

  private void requireType(boolean fits, Object argument) {
    if (!fits) {
      throw new IllegalFormatConversionException(conversion, argument.getClass());
    }
  }

  /** Zero for anything but a boxed whole number. */
  private static int bitsOf(Object argument) {
    if (argument instanceof Integer || argument instanceof Long) {
      return argument instanceof Long ? Long.SIZE : Integer.SIZE;
    }
    return argument instanceof Short ? Short.SIZE : argument instanceof Byte ? Byte.SIZE : 0;
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "BigInt")
  private static native BigInt bigInt(String digits);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "BigInt.asUintN")
  private static native BigInt unsigned(int bits, BigInt value);
}
