package jre;

import static jre.Cases.anyLong;
import static jre.Cases.below;
import static jre.Cases.between;
import static jre.Cases.check;
import static jre.Cases.oneOf;
import static jre.Cases.textOf;
import static jre.Cases.wordOf;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

public class Formats {
  public static void main(String[] args) {
    for (int i = 0; i < 1000; i++) {
      format(specifier("d d d x X o", false), whole());
      format(specifier("f f e E g s", true), real());
      format(specifier("s S b B c C d f % n y", below(3) == 0), anything());
      format(specifier("f", true), BigDecimal.valueOf(anyLong(), between(-3, 12)));
      format(textOf(4, "%s", "%2$s", "%1$s", "%<s", "%%", "%n", ", then ", "%3$S", "%?"), "a", 2);
    }
    check("formatted", () -> "%s has %-6s|%s".formatted("Zo\u00eb", List.of(1), null));
    check("no locale", () -> String.format("%5s%h", "ab", "hash"));
    format("%.2f %.2f %.0f %.1f %,.2f", 1.005, 2.675, 0.5, 0.25, 999_999.995);
    format("%s %s %s %s %s", 1.0, 1e7, 0.001, 0.1f, 1e-4f);
    format("100%");
    check("must refuse a time", () -> String.format("%tY", 0L));
    check("must refuse a hexadecimal double", () -> String.format("%a", 1.0));
  }

  private static void format(String format, Object... arguments) {
    check(format, () -> String.format(Locale.ROOT, format, arguments));
  }

  private static String specifier(String conversions, boolean withPrecision) {
    return "<%"
        + textOf(below(3), "-", "+", "0", ",", "(", " ", "#")
        + (below(4) == 0 ? "" : "" + between(1, 16))
        + (withPrecision && below(4) > 0 ? "." + below(10) : "")
        + wordOf(conversions)
        + ">";
  }

  private static Object whole() {
    long value = anyLong();
    return Cases.<Object>oneOf(
        value, (int) value, (short) value, (byte) value, BigInteger.valueOf(value).pow(3));
  }

  /** Of at most 15 digits. Beyond those, JDKs differ from each other. */
  private static Object real() {
    double value = Double.parseDouble(anyLong() % 1_000_000_000L + "e" + between(-14, 6));
    return Cases.<Object>oneOf(
        value,
        value,
        value,
        between(-4000, 4000) / 8f,
        oneOf(
            0.0,
            -0.0,
            9.9999995,
            1e-300,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY));
  }

  private static Object anything() {
    return Cases.<Object>oneOf(
        "Zo\u00eb", "", null, true, false, 'x', 0x1f600, -1, 7L, 2.5, List.of("a"));
  }
}
