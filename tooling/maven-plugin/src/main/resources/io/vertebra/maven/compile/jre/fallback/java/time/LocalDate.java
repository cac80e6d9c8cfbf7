package java.time;

import java.io.Serializable;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javaemul.internal.NativeRegExp;

/** A date with no time and no zone. */
public final class LocalDate implements Temporal, Comparable<LocalDate>, Serializable {
  public static final LocalDate MIN = new LocalDate(-Gregorian.LAST_YEAR, 1, 1);
  public static final LocalDate MAX = new LocalDate(Gregorian.LAST_YEAR, 12, 31);
  public static final LocalDate EPOCH = new LocalDate(1970, 1, 1);

  private final int year;
  private final int month;
  private final int day;

  private LocalDate(int year, int month, int day) {
    this.year = year;
    this.month = month;
    this.day = day;
  }

  public static LocalDate now() {
    BrowserClock now = new BrowserClock(BrowserClock.now());
    return of(now.getFullYear(), now.getMonth() + 1, now.getDate());
  }

  public static LocalDate now(ZoneId zone) {
    return ofInstant(Instant.now(), zone);
  }

  public static LocalDate of(int year, int month, int day) {
    Gregorian.checkDay(checkedYear(year), month, day);
    return new LocalDate(year, month, day);
  }

  public static LocalDate of(int year, Month month, int day) {
    return of(year, month.getValue(), day);
  }

  public static LocalDate ofYearDay(int year, int dayOfYear) {
    LocalDate first = of(year, 1, 1);
    return first.daysLater(Gregorian.checked("DayOfYear", dayOfYear, 1, first.lengthOfYear()) - 1);
  }

  public static LocalDate ofEpochDay(long epochDay) {
    return EPOCH.plusDays(epochDay);
  }

  public static LocalDate ofInstant(Instant instant, ZoneId zone) {
    return LocalDateTime.ofInstant(instant, zone).toLocalDate();
  }

  public static LocalDate from(Temporal temporal) {
    if (temporal instanceof LocalDateTime) {
      return ((LocalDateTime) temporal).toLocalDate();
    }
    if (temporal instanceof LocalDate) {
      return (LocalDate) temporal;
    }
    throw Units.notA("LocalDate", temporal);
  }

  public static LocalDate parse(CharSequence text) {
    return Iso.parse(text, Iso.DATE, "2024-03-01", LocalDate::ofGroups);
  }

  /** From the groups of {@link Iso#DATE}, which come first. */
  static LocalDate ofGroups(NativeRegExp.Match parts) {
    return of(Iso.number(parts, 1), Iso.number(parts, 2), Iso.number(parts, 3));
  }

  private static int checkedYear(double year) {
    return Gregorian.checked("Year", year, -Gregorian.LAST_YEAR, Gregorian.LAST_YEAR);
  }

  public int getYear() {
    return year;
  }

  public int getMonthValue() {
    return month;
  }

  public Month getMonth() {
    return Month.of(month);
  }

  public int getDayOfMonth() {
    return day;
  }

  public int getDayOfYear() {
    return (int) (epochDay() - Gregorian.epochDay(year, 1, 1)) + 1;
  }

  public DayOfWeek getDayOfWeek() {
    return DayOfWeek.THURSDAY.plus(toEpochDay());
  }

  public boolean isLeapYear() {
    return Gregorian.isLeap(year);
  }

  public int lengthOfMonth() {
    return Gregorian.lengthOf(month, isLeapYear());
  }

  public int lengthOfYear() {
    return isLeapYear() ? 366 : 365;
  }

  public long toEpochDay() {
    return (long) epochDay();
  }

  private double epochDay() {
    return Gregorian.epochDay(year, month, day);
  }

  public LocalDate withYear(int newYear) {
    return monthsLater(12 * ((double) newYear - year));
  }

  public LocalDate withMonth(int newMonth) {
    return monthsLater(Gregorian.checked("MonthOfYear", newMonth, 1, 12) - month);
  }

  public LocalDate withDayOfMonth(int dayOfMonth) {
    return of(year, month, dayOfMonth);
  }

  public LocalDate withDayOfYear(int dayOfYear) {
    return ofYearDay(year, dayOfYear);
  }

  public LocalDate plusDays(long days) {
    return daysLater((double) days);
  }

  public LocalDate minusDays(long days) {
    return daysLater(-(double) days);
  }

  public LocalDate plusWeeks(long weeks) {
    return daysLater(7.0 * weeks);
  }

  public LocalDate minusWeeks(long weeks) {
    return daysLater(-7.0 * weeks);
  }

  public LocalDate plusMonths(long months) {
    return monthsLater((double) months);
  }

  public LocalDate minusMonths(long months) {
    return monthsLater(-(double) months);
  }

  public LocalDate plusYears(long years) {
    return monthsLater(12.0 * years);
  }

  public LocalDate minusYears(long years) {
    return monthsLater(-12.0 * years);
  }

  @Override
  public LocalDate plus(long amount, TemporalUnit unit) {
    Units.require(unit.isDateBased(), unit);
    int months = Units.monthsIn(unit);
    return months > 0
        ? monthsLater((double) amount * months)
        : daysLater((double) amount * unit.getDuration().toDays());
  }

  @Override
  public LocalDate minus(long amount, TemporalUnit unit) {
    return (LocalDate) Units.minus(this, amount, unit);
  }

  @Override
  public LocalDate plus(TemporalAmount amount) {
    return (LocalDate) amount.addTo(this);
  }

  @Override
  public LocalDate minus(TemporalAmount amount) {
    return (LocalDate) amount.subtractFrom(this);
  }

  private LocalDate daysLater(double days) {
    return Gregorian.ofEpochDay(epochDay() + days, LocalDate::of);
  }

  /** A day that the new month lacks becomes its last. */
  private LocalDate monthsLater(double months) {
    double index = year * 12.0 + month - 1 + months;
    int newYear = checkedYear(Math.floor(index / 12));
    int newMonth = (int) (index - newYear * 12.0) + 1;
    int lastDay = Gregorian.lengthOf(newMonth, Gregorian.isLeap(newYear));
    return new LocalDate(newYear, newMonth, Math.min(day, lastDay));
  }

  @Override
  public long until(Temporal end, TemporalUnit unit) {
    LocalDate last = from(end);
    Units.require(unit.isDateBased(), unit);
    int months = Units.monthsIn(unit);
    return months > 0
        ? monthsUntil(last) / months
        : (last.toEpochDay() - toEpochDay()) / unit.getDuration().toDays();
  }

  public Period until(LocalDate end) {
    long months = monthsUntil(end);
    int days = end.day - day;
    if (isBefore(end)) {
      days = (int) (end.epochDay() - plusMonths(months).epochDay());
    } else if (days > 0) {
      days -= end.lengthOfMonth();
    }
    return Period.of(Math.toIntExact(months / 12), (int) (months % 12), days);
  }

  private long monthsUntil(LocalDate end) {
    long months = (end.year - (long) year) * 12 + end.month - month;
    return months > 0 && end.day < day
        ? months - 1
        : months < 0 && end.day > day ? months + 1 : months;
  }

  public Stream<LocalDate> datesUntil(LocalDate end) {
    if (isAfter(end)) {
      throw new IllegalArgumentException(end + " < " + this);
    }
    return LongStream.range(toEpochDay(), end.toEpochDay()).mapToObj(LocalDate::ofEpochDay);
  }

  public LocalDateTime atStartOfDay() {
    return atTime(LocalTime.MIDNIGHT);
  }

  public LocalDateTime atTime(LocalTime time) {
    return LocalDateTime.of(this, time);
  }

  public LocalDateTime atTime(int hour, int minute) {
    return atTime(hour, minute, 0);
  }

  public LocalDateTime atTime(int hour, int minute, int second) {
    return atTime(hour, minute, second, 0);
  }

  public LocalDateTime atTime(int hour, int minute, int second, int nano) {
    return atTime(LocalTime.of(hour, minute, second, nano));
  }

  @Override
  public int compareTo(LocalDate other) {
    if (year != other.year) {
      return year - other.year;
    }
    return month != other.month ? month - other.month : day - other.day;
  }

  public boolean isBefore(LocalDate other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(LocalDate other) {
    return compareTo(other) > 0;
  }

  public boolean isEqual(LocalDate other) {
    return compareTo(other) == 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LocalDate && compareTo((LocalDate) other) == 0;
  }

  @Override
  public int hashCode() {
    return year << 9 | month << 5 | day;
  }

  @Override
  public String toString() {
    return Iso.date(year, month, day);
  }
}
