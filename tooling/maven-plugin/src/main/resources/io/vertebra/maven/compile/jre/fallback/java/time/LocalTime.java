package java.time;

import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import javaemul.internal.NativeRegExp;

/** A time on the clock, with no date and no zone. */
public final class LocalTime implements Temporal, Comparable<LocalTime>, Serializable {
  public static final LocalTime MIDNIGHT = new LocalTime(0, 0);
  public static final LocalTime NOON = new LocalTime(Units.SECONDS_PER_DAY / 2, 0);
  public static final LocalTime MIN = MIDNIGHT;
  public static final LocalTime MAX =
      new LocalTime(Units.SECONDS_PER_DAY - 1, Units.NANOS_PER_SECOND - 1);

  private final int secondOfDay;
  private final int nano;

  private LocalTime(int secondOfDay, int nano) {
    this.secondOfDay = secondOfDay;
    this.nano = nano;
  }

  public static LocalTime now() {
    return now(ZoneId.systemDefault());
  }

  public static LocalTime now(ZoneId zone) {
    return ofInstant(Instant.now(), zone);
  }

  public static LocalTime of(int hour, int minute) {
    return of(hour, minute, 0);
  }

  public static LocalTime of(int hour, int minute, int second) {
    return of(hour, minute, second, 0);
  }

  public static LocalTime of(int hour, int minute, int second, int nano) {
    return new LocalTime(
        Gregorian.checked("HourOfDay", hour, 0, 23) * 3600
            + Gregorian.checked("MinuteOfHour", minute, 0, 59) * 60
            + Gregorian.checked("SecondOfMinute", second, 0, 59),
        Gregorian.checked("NanoOfSecond", nano, 0, Units.NANOS_PER_SECOND - 1));
  }

  public static LocalTime ofSecondOfDay(long second) {
    return new LocalTime(Gregorian.checked("SecondOfDay", second, 0, Units.SECONDS_PER_DAY - 1), 0);
  }

  public static LocalTime ofNanoOfDay(long nanos) {
    Duration sinceMidnight = Duration.ofNanos(nanos);
    return ofSecondOfDay(sinceMidnight.getSeconds()).withNano(sinceMidnight.getNano());
  }

  public static LocalTime ofInstant(Instant instant, ZoneId zone) {
    return MIDNIGHT.later(instant.sinceEpoch.plusSeconds(zone.secondsAheadAt(instant)));
  }

  public static LocalTime from(Temporal temporal) {
    if (temporal instanceof LocalDateTime) {
      return ((LocalDateTime) temporal).toLocalTime();
    }
    if (temporal instanceof LocalTime) {
      return (LocalTime) temporal;
    }
    throw Units.notA("LocalTime", temporal);
  }

  public static LocalTime parse(CharSequence text) {
    return Iso.parse(text, Iso.TIME, "09:30:00", parts -> ofGroups(parts, 1));
  }

  /** From the groups of {@link Iso#TIME}. */
  static LocalTime ofGroups(NativeRegExp.Match parts, int first) {
    return of(
        Iso.number(parts, first),
        Iso.number(parts, first + 1),
        Iso.number(parts, first + 2),
        Iso.nanos(parts.getAt(first + 3)));
  }

  public int getHour() {
    return secondOfDay / 3600;
  }

  public int getMinute() {
    return secondOfDay / 60 % 60;
  }

  public int getSecond() {
    return secondOfDay % 60;
  }

  public int getNano() {
    return nano;
  }

  public int toSecondOfDay() {
    return secondOfDay;
  }

  public long toNanoOfDay() {
    return (long) secondOfDay * Units.NANOS_PER_SECOND + nano;
  }

  Duration sinceMidnight() {
    return Duration.ofSeconds(secondOfDay, nano);
  }

  public LocalTime withHour(int hour) {
    return of(hour, getMinute(), getSecond(), nano);
  }

  public LocalTime withMinute(int minute) {
    return of(getHour(), minute, getSecond(), nano);
  }

  public LocalTime withSecond(int second) {
    return of(getHour(), getMinute(), second, nano);
  }

  public LocalTime withNano(int nanoOfSecond) {
    return of(getHour(), getMinute(), getSecond(), nanoOfSecond);
  }

  public LocalTime truncatedTo(TemporalUnit unit) {
    return MIDNIGHT.later(sinceMidnight().truncatedTo(unit));
  }

  public LocalTime plusHours(long hours) {
    return plus(hours, ChronoUnit.HOURS);
  }

  public LocalTime minusHours(long hours) {
    return minus(hours, ChronoUnit.HOURS);
  }

  public LocalTime plusMinutes(long minutes) {
    return plus(minutes, ChronoUnit.MINUTES);
  }

  public LocalTime minusMinutes(long minutes) {
    return minus(minutes, ChronoUnit.MINUTES);
  }

  public LocalTime plusSeconds(long seconds) {
    return plus(seconds, ChronoUnit.SECONDS);
  }

  public LocalTime minusSeconds(long seconds) {
    return minus(seconds, ChronoUnit.SECONDS);
  }

  public LocalTime plusNanos(long nanos) {
    return plus(nanos, ChronoUnit.NANOS);
  }

  public LocalTime minusNanos(long nanos) {
    return minus(nanos, ChronoUnit.NANOS);
  }

  @Override
  public LocalTime plus(long amount, TemporalUnit unit) {
    Units.require(unit.isTimeBased(), unit);
    return later(Duration.of(amount % (Units.NANOS_PER_DAY / unit.getDuration().toNanos()), unit));
  }

  @Override
  public LocalTime minus(long amount, TemporalUnit unit) {
    return (LocalTime) Units.minus(this, amount, unit);
  }

  @Override
  public LocalTime plus(TemporalAmount amount) {
    return (LocalTime) amount.addTo(this);
  }

  @Override
  public LocalTime minus(TemporalAmount amount) {
    return (LocalTime) amount.subtractFrom(this);
  }

  /** Goes round the clock as often as need be. */
  LocalTime later(Duration duration) {
    Duration sum = sinceMidnight().plus(duration);
    return new LocalTime(Math.floorMod(sum.getSeconds(), Units.SECONDS_PER_DAY), sum.getNano());
  }

  @Override
  public long until(Temporal end, TemporalUnit unit) {
    Duration between = Duration.between(this, end);
    Units.require(unit.isTimeBased(), unit);
    return between.in(unit);
  }

  public LocalDateTime atDate(LocalDate date) {
    return LocalDateTime.of(date, this);
  }

  @Override
  public int compareTo(LocalTime other) {
    return Integer.signum(
        secondOfDay != other.secondOfDay ? secondOfDay - other.secondOfDay : nano - other.nano);
  }

  public boolean isBefore(LocalTime other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(LocalTime other) {
    return compareTo(other) > 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LocalTime && compareTo((LocalTime) other) == 0;
  }

  @Override
  public int hashCode() {
    return secondOfDay ^ nano;
  }

  @Override
  public String toString() {
    return getSecond() == 0 && nano == 0 ? withSeconds().substring(0, 5) : withSeconds();
  }

  String withSeconds() {
    int width = nano == 0 ? 0 : nano % 1_000_000 == 0 ? 4 : nano % 1000 == 0 ? 7 : 10;
    return Iso.padded(getHour(), 2)
        + (":" + Iso.padded(getMinute(), 2))
        + (":" + Iso.padded(getSecond(), 2))
        + ("." + Iso.padded(nano, 9)).substring(0, width);
  }
}
