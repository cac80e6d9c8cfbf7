package java.time;

import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import javaemul.internal.NativeRegExp;

/** A moment in time. */
public final class Instant implements Temporal, Comparable<Instant>, Serializable {
  private static final long FIRST_SECOND = -31_557_014_167_219_200L;
  private static final long LAST_SECOND = 31_556_889_864_403_199L;
  private static final String FORM =
      Iso.DATE + "T(?=\\d\\d:\\d\\d:)" + Iso.TIME + "(Z|[-+]\\d\\d:\\d\\d(?::\\d\\d)?)";

  public static final Instant EPOCH = ofEpochSecond(0);
  public static final Instant MIN = ofEpochSecond(FIRST_SECOND);
  public static final Instant MAX = ofEpochSecond(LAST_SECOND, Units.NANOS_PER_SECOND - 1);

  final Duration sinceEpoch;

  private Instant(Duration sinceEpoch) {
    if (sinceEpoch.getSeconds() < FIRST_SECOND || sinceEpoch.getSeconds() > LAST_SECOND) {
      throw new DateTimeException("Instant exceeds minimum or maximum instant");
    }
    this.sinceEpoch = sinceEpoch;
  }

  public static Instant now() {
    return ofEpochMilli((long) BrowserClock.now());
  }

  public static Instant ofEpochSecond(long second) {
    return ofEpochSecond(second, 0);
  }

  public static Instant ofEpochSecond(long second, long nanos) {
    return new Instant(Duration.ofSeconds(second, nanos));
  }

  public static Instant ofEpochMilli(long milli) {
    return new Instant(Duration.ofMillis(milli));
  }

  public static Instant from(Temporal temporal) {
    if (temporal instanceof Instant) {
      return (Instant) temporal;
    }
    throw Units.notA("Instant", temporal);
  }

  public static Instant parse(CharSequence text) {
    return Iso.parse(text, FORM, "2024-03-01T09:30:00Z", Instant::ofGroups);
  }

  private static Instant ofGroups(NativeRegExp.Match parts) {
    int year = Iso.number(parts, 1);
    int month = Iso.number(parts, 2);
    int day = Iso.number(parts, 3);
    Gregorian.checkDay(year, month, day);
    int nano = Iso.nanos(parts.getAt(7));
    String clock = parts.getAt(4) + parts.getAt(5) + parts.getAt(6);
    int second;
    if (clock.equals("240000") && nano == 0) {
      second = Units.SECONDS_PER_DAY;
    } else if (clock.equals("235960")) {
      // Java has no leap seconds, and reads one as the second before it.
      second = Units.SECONDS_PER_DAY - 1;
    } else {
      second = LocalTime.ofGroups(parts, 4).toSecondOfDay();
    }
    second -= ZoneOffset.of(parts.getAt(8).toUpperCase()).getTotalSeconds();
    long epochDay = (long) Gregorian.epochDay(year, month, day);
    return ofEpochSecond(epochDay * Units.SECONDS_PER_DAY + second, nano);
  }

  public long getEpochSecond() {
    return sinceEpoch.getSeconds();
  }

  public int getNano() {
    return sinceEpoch.getNano();
  }

  public long toEpochMilli() {
    return sinceEpoch.withNanos(getNano() - getNano() % 1_000_000).toMillis();
  }

  public Instant truncatedTo(TemporalUnit unit) {
    Duration time = timeInUtc().sinceMidnight();
    return new Instant(sinceEpoch.minus(time).plus(time.truncatedTo(unit)));
  }

  private LocalTime timeInUtc() {
    return LocalTime.MIDNIGHT.later(sinceEpoch);
  }

  public Instant plusSeconds(long seconds) {
    return plus(seconds, ChronoUnit.SECONDS);
  }

  public Instant minusSeconds(long seconds) {
    return minus(seconds, ChronoUnit.SECONDS);
  }

  public Instant plusMillis(long millis) {
    return plus(millis, ChronoUnit.MILLIS);
  }

  public Instant minusMillis(long millis) {
    return minus(millis, ChronoUnit.MILLIS);
  }

  public Instant plusNanos(long nanos) {
    return plus(nanos, ChronoUnit.NANOS);
  }

  public Instant minusNanos(long nanos) {
    return minus(nanos, ChronoUnit.NANOS);
  }

  @Override
  public Instant plus(long amount, TemporalUnit unit) {
    return new Instant(sinceEpoch.plus(amount, unit));
  }

  @Override
  public Instant minus(long amount, TemporalUnit unit) {
    return (Instant) Units.minus(this, amount, unit);
  }

  @Override
  public Instant plus(TemporalAmount amount) {
    return (Instant) amount.addTo(this);
  }

  @Override
  public Instant minus(TemporalAmount amount) {
    return (Instant) amount.subtractFrom(this);
  }

  @Override
  public long until(Temporal end, TemporalUnit unit) {
    return Duration.between(this, end).in(unit);
  }

  @Override
  public int compareTo(Instant other) {
    return sinceEpoch.compareTo(other.sinceEpoch);
  }

  public boolean isBefore(Instant other) {
    return compareTo(other) < 0;
  }

  public boolean isAfter(Instant other) {
    return compareTo(other) > 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Instant && compareTo((Instant) other) == 0;
  }

  @Override
  public int hashCode() {
    return sinceEpoch.hashCode();
  }

  @Override
  public String toString() {
    long epochDay = Math.floorDiv(getEpochSecond(), Units.SECONDS_PER_DAY);
    String date = Gregorian.ofEpochDay(epochDay, Iso::date);
    return date + "T" + timeInUtc().withSeconds() + "Z";
  }
}
