package java.time;

import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import javaemul.internal.NativeRegExp;

/** So many years, months and days. */
public final class Period implements TemporalAmount, Serializable {
  private static final String FORM =
      "([-+]?)P(?!$)(?:([-+]?\\d+)Y)?(?:([-+]?\\d+)M)?(?:([-+]?\\d+)W)?(?:([-+]?\\d+)D)?";

  public static final Period ZERO = new Period(0, 0, 0);

  private final int years;
  private final int months;
  private final int days;

  private Period(int years, int months, int days) {
    this.years = years;
    this.months = months;
    this.days = days;
  }

  public static Period of(int years, int months, int days) {
    return new Period(years, months, days);
  }

  public static Period ofYears(int years) {
    return of(years, 0, 0);
  }

  public static Period ofMonths(int months) {
    return of(0, months, 0);
  }

  public static Period ofWeeks(int weeks) {
    return ofDays(Math.multiplyExact(weeks, 7));
  }

  public static Period ofDays(int days) {
    return of(0, 0, days);
  }

  public static Period between(LocalDate start, LocalDate end) {
    return start.until(end);
  }

  public static Period parse(CharSequence text) {
    return Iso.parse(text, FORM, "P1Y2M3D", Period::ofGroups);
  }

  private static Period ofGroups(NativeRegExp.Match parts) {
    int days = Math.addExact(ofWeeks(Iso.number(parts, 4)).days, Iso.number(parts, 5));
    Period period = of(Iso.number(parts, 2), Iso.number(parts, 3), days);
    return parts.getAt(1).equals("-") ? period.negated() : period;
  }

  public int getYears() {
    return years;
  }

  public int getMonths() {
    return months;
  }

  public int getDays() {
    return days;
  }

  public long toTotalMonths() {
    return years * 12L + months;
  }

  public boolean isZero() {
    return equals(ZERO);
  }

  public boolean isNegative() {
    return years < 0 || months < 0 || days < 0;
  }

  public Period negated() {
    return multipliedBy(-1);
  }

  public Period multipliedBy(int factor) {
    return of(
        Math.multiplyExact(years, factor),
        Math.multiplyExact(months, factor),
        Math.multiplyExact(days, factor));
  }

  @Override
  public Temporal addTo(Temporal temporal) {
    return move(temporal, toTotalMonths(), days);
  }

  @Override
  public Temporal subtractFrom(Temporal temporal) {
    return move(temporal, -toTotalMonths(), -(long) days);
  }

  private static Temporal move(Temporal temporal, long months, long days) {
    Temporal moved = months == 0 ? temporal : temporal.plus(months, ChronoUnit.MONTHS);
    return days == 0 ? moved : moved.plus(days, ChronoUnit.DAYS);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Period && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return years << 16 ^ months << 8 ^ days;
  }

  @Override
  public String toString() {
    String text = (years == 0 ? "" : years + "Y") + (months == 0 ? "" : months + "M");
    return "P" + text + (days == 0 && !text.isEmpty() ? "" : days + "D");
  }
}
