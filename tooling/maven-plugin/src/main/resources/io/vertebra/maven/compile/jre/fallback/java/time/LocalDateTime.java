package java.time;

import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Objects;

/** A date and a time, with no zone. */
public final class LocalDateTime implements Temporal, Comparable<LocalDateTime>, Serializable {
  public static final LocalDateTime MIN = of(LocalDate.MIN, LocalTime.MIN);
  public static final LocalDateTime MAX = of(LocalDate.MAX, LocalTime.MAX);

  private final LocalDate date;
  private final LocalTime time;

  private LocalDateTime(LocalDate date, LocalTime time) {
    this.date = date;
    this.time = time;
  }

  public static LocalDateTime now() {
    return now(ZoneId.systemDefault());
  }

  public static LocalDateTime now(ZoneId zone) {
    return ofInstant(Instant.now(), zone);
  }

  public static LocalDateTime of(LocalDate date, LocalTime time) {
    return new LocalDateTime(
        Objects.requireNonNull(date, "date"), Objects.requireNonNull(time, "time"));
  }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
    return LocalDate.of(year, month, day).atTime(hour, minute);
  }

  public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second);
  }

  public static LocalDateTime of(
      int year, int month, int day, int hour, int minute, int second, int nano) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
    return LocalDate.of(year, month, day).atTime(hour, minute);
  }

  public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second);
  }

  public static LocalDateTime of(
      int year, Month month, int day, int hour, int minute, int second, int nano) {
    return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
  }

  public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
    return afterEpoch(instant.sinceEpoch.plusSeconds(zone.secondsAheadAt(instant)));
  }

  public static LocalDateTime ofEpochSecond(long epochSecond, int nano, ZoneOffset offset) {
    return ofInstant(Instant.ofEpochSecond(epochSecond), offset).withNano(nano);
  }

  public static LocalDateTime from(Temporal temporal) {
    if (temporal instanceof LocalDateTime) {
      return (LocalDateTime) temporal;
    }
    throw Units.notA("LocalDateTime", temporal);
  }

  public static LocalDateTime parse(CharSequence text) {
    return Iso.parse(
        text,
        Iso.DATE + "T" + Iso.TIME,
        "2024-03-01T09:30:00",
        parts -> of(LocalDate.ofGroups(parts), LocalTime.ofGroups(parts, 4)));
  }

  private static LocalDateTime afterEpoch(Duration duration) {
    long days = Math.floorDiv(duration.getSeconds(), Units.SECONDS_PER_DAY);
    return of(LocalDate.ofEpochDay(days), LocalTime.MIDNIGHT.later(duration));
  }

  Duration sinceEpoch() {
    return Duration.ofDays(date.toEpochDay()).plus(time.sinceMidnight());
  }

  public LocalDate toLocalDate() {
    return date;
  }

  public LocalTime toLocalTime() {
    return time;
  }

  public int getYear() {
    return date.getYear();
  }

  public int getMonthValue() {
    return date.getMonthValue();
  }

  public Month getMonth() {
    return date.getMonth();
  }

  public int getDayOfMonth() {
    return date.getDayOfMonth();
  }

  public int getDayOfYear() {
    return date.getDayOfYear();
  }

  public DayOfWeek getDayOfWeek() {
    return date.getDayOfWeek();
  }

  public int getHour() {
    return time.getHour();
  }

  public int getMinute() {
    return time.getMinute();
  }

  public int getSecond() {
    return time.getSecond();
  }

  public int getNano() {
    return time.getNano();
  }

  public Instant toInstant(ZoneOffset offset) {
    return Instant.ofEpochSecond(toEpochSecond(offset), getNano());
  }

  public long toEpochSecond(ZoneOffset offset) {
    return sinceEpoch().getSeconds() - offset.getTotalSeconds();
  }

  public LocalDateTime withYear(int value) {
    return of(date.withYear(value), time);
  }

  public LocalDateTime withMonth(int value) {
    return of(date.withMonth(value), time);
  }

  public LocalDateTime withDayOfMonth(int value) {
    return of(date.withDayOfMonth(value), time);
  }

  public LocalDateTime withDayOfYear(int value) {
    return of(date.withDayOfYear(value), time);
  }

  public LocalDateTime withHour(int value) {
    return of(date, time.withHour(value));
  }

  public LocalDateTime withMinute(int value) {
    return of(date, time.withMinute(value));
  }

  public LocalDateTime withSecond(int value) {
    return of(date, time.withSecond(value));
  }

  public LocalDateTime withNano(int value) {
    return of(date, time.withNano(value));
  }

  public LocalDateTime truncatedTo(TemporalUnit unit) {
    return of(date, time.truncatedTo(unit));
  }

  public LocalDateTime plusYears(long years) {
    return plus(years, ChronoUnit.YEARS);
  }

  public LocalDateTime minusYears(long years) {
    return minus(years, ChronoUnit.YEARS);
  }

  public LocalDateTime plusMonths(long months) {
    return plus(months, ChronoUnit.MONTHS);
  }

  public LocalDateTime minusMonths(long months) {
    return minus(months, ChronoUnit.MONTHS);
  }

  public LocalDateTime plusWeeks(long weeks) {
    return plus(weeks, ChronoUnit.WEEKS);
  }

  public LocalDateTime minusWeeks(long weeks) {
    return minus(weeks, ChronoUnit.WEEKS);
  }

  public LocalDateTime plusDays(long days) {
    return plus(days, ChronoUnit.DAYS);
  }

  public LocalDateTime minusDays(long days) {
    return minus(days, ChronoUnit.DAYS);
  }

  public LocalDateTime plusHours(long hours) {
    return plus(hours, ChronoUnit.HOURS);
  }

  public LocalDateTime minusHours(long hours) {
    return minus(hours, ChronoUnit.HOURS);
  }

  public LocalDateTime plusMinutes(long minutes) {
    return plus(minutes, ChronoUnit.MINUTES);
  }

  public LocalDateTime minusMinutes(long minutes) {
    return minus(minutes, ChronoUnit.MINUTES);
  }

  public LocalDateTime plusSeconds(long seconds) {
    return plus(seconds, ChronoUnit.SECONDS);
  }

  public LocalDateTime minusSeconds(long seconds) {
    return minus(seconds, ChronoUnit.SECONDS);
  }

  public LocalDateTime plusNanos(long nanos) {
    return plus(nanos, ChronoUnit.NANOS);
  }

  public LocalDateTime minusNanos(long nanos) {
    return minus(nanos, ChronoUnit.NANOS);
  }

  @Override
  public LocalDateTime plus(long amount, TemporalUnit unit) {
    return unit.isDateBased()
        ? of(date.plus(amount, unit), time)
        : afterEpoch(sinceEpoch().plus(amount, unit));
  }

  @Override
  public LocalDateTime minus(long amount, TemporalUnit unit) {
    return (LocalDateTime) Units.minus(this, amount, unit);
  }

  @Override
  public LocalDateTime plus(TemporalAmount amount) {
    return (LocalDateTime) amount.addTo(this);
  }

  @Override
  public LocalDateTime minus(TemporalAmount amount) {
    return (LocalDateTime) amount.subtractFrom(this);
  }

  @Override
  public long until(Temporal end, TemporalUnit unit) {
    if (unit.isTimeBased()) {
      return Duration.between(this, end).in(unit);
    }
    LocalDateTime last = from(end);
    int direction = Integer.signum(last.date.compareTo(date));
    boolean lastDayIsShort = last.time.compareTo(time) == -direction;
    return date.until(lastDayIsShort ? last.date.minusDays(direction) : last.date, unit);
  }

  @Override
  public int compareTo(LocalDateTime other) {
    return date.equals(other.date) ? time.compareTo(other.time) : date.compareTo(other.date);
  }

  public boolean isBefore(LocalDateTime other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(LocalDateTime other) {
    return compareTo(other) > 0;
  }

  public boolean isEqual(LocalDateTime other) {
    return compareTo(other) == 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LocalDateTime && compareTo((LocalDateTime) other) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * date.hashCode() + time.hashCode();
  }

  @Override
  public String toString() {
    return date + "T" + time;
  }
}
