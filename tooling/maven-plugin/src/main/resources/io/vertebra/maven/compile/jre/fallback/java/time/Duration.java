package java.time;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import javaemul.internal.NativeRegExp;

/** A length of time, exact to the nanosecond. */
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
  private static final int BILLION = Units.NANOS_PER_SECOND;
  private static final String COUNT = "([-+]?\\d+)";
  private static final String FORM =
      ("([-+]?)P(?!$)(?:" + COUNT + "D)?(?:T(?!$)(?:" + COUNT + "H)?(?:" + COUNT + "M)?")
          + ("(?:" + COUNT + "(?:[.,](\\d{0,9}))?S)?)?");

  public static final Duration ZERO = new Duration(0, 0);

  private final long seconds;

  /** Never negative: half a second before zero is half a second after -1. */
  private final int nanos;

  private Duration(long seconds, int nanos) {
    this.seconds = seconds;
    this.nanos = nanos;
  }

  public static Duration ofDays(long days) {
    return ofSeconds(Math.multiplyExact(days, Units.SECONDS_PER_DAY));
  }

  public static Duration ofHours(long hours) {
    return ofSeconds(Math.multiplyExact(hours, 3600));
  }

  public static Duration ofMinutes(long minutes) {
    return ofSeconds(Math.multiplyExact(minutes, 60));
  }

  public static Duration ofSeconds(long seconds) {
    return new Duration(seconds, 0);
  }

  public static Duration ofSeconds(long seconds, long nanos) {
    return new Duration(
        Math.addExact(seconds, Math.floorDiv(nanos, BILLION)), Math.floorMod(nanos, BILLION));
  }

  public static Duration ofMillis(long millis) {
    return ofSeconds(millis / 1000, millis % 1000 * 1_000_000);
  }

  public static Duration ofNanos(long nanos) {
    return ofSeconds(0, nanos);
  }

  public static Duration of(long amount, TemporalUnit unit) {
    return Units.exactLengthOf(unit).multipliedBy(amount);
  }

  public static Duration between(Temporal start, Temporal end) {
    if (start instanceof Instant) {
      return Instant.from(end).sinceEpoch.minus(((Instant) start).sinceEpoch);
    }
    if (start instanceof LocalDateTime) {
      return LocalDateTime.from(end).sinceEpoch().minus(((LocalDateTime) start).sinceEpoch());
    }
    Units.require(start instanceof LocalTime, ChronoUnit.SECONDS);
    return LocalTime.from(end).sinceMidnight().minus(((LocalTime) start).sinceMidnight());
  }

  public static Duration parse(CharSequence text) {
    return Iso.parse(text, FORM, "PT1H30M", Duration::ofGroups);
  }

  private static Duration ofGroups(NativeRegExp.Match parts) {
    int fraction = Iso.nanos(parts.getAt(6));
    Duration sum =
        ofSeconds(count(parts, 5))
            .plus(ofMinutes(count(parts, 4)))
            .plus(ofHours(count(parts, 3)))
            .plus(ofDays(count(parts, 2)))
            .plus(ofNanos(fraction > 0 && parts.getAt(5).startsWith("-") ? -fraction : fraction));
    return parts.getAt(1).equals("-") ? sum.negated() : sum;
  }

  private static long count(NativeRegExp.Match parts, int group) {
    return parts.getAt(group) == null ? 0 : Long.parseLong(parts.getAt(group));
  }

  public long getSeconds() {
    return seconds;
  }

  public int getNano() {
    return nanos;
  }

  public boolean isZero() {
    return seconds == 0 && nanos == 0;
  }

  public boolean isNegative() {
    return seconds < 0;
  }

  public long toDays() {
    return seconds / Units.SECONDS_PER_DAY;
  }

  public long toHours() {
    return seconds / 3600;
  }

  public long toMinutes() {
    return seconds / 60;
  }

  public long toSeconds() {
    return seconds;
  }

  public long toMillis() {
    return inFractionsOf(1_000_000);
  }

  public long toNanos() {
    return inFractionsOf(1);
  }

  public long toDaysPart() {
    return toDays();
  }

  public int toHoursPart() {
    return (int) (toHours() % 24);
  }

  public int toMinutesPart() {
    return (int) (toMinutes() % 60);
  }

  public int toSecondsPart() {
    return (int) (seconds % 60);
  }

  public int toMillisPart() {
    return nanos / 1_000_000;
  }

  public int toNanosPart() {
    return nanos;
  }

  /** How many whole units fit, counted towards zero. */
  long in(TemporalUnit unit) {
    Duration length = Units.exactLengthOf(unit);
    return length.seconds > 0 ? wholeSeconds() / length.seconds : inFractionsOf(length.nanos);
  }

  private long inFractionsOf(int nanosEach) {
    return Math.addExact(
        Math.multiplyExact(wholeSeconds(), BILLION / nanosEach), fraction() / nanosEach);
  }

  /** The seconds counted towards zero, so that they and the {@link #fraction} share a sign. */
  private long wholeSeconds() {
    return fraction() < 0 ? seconds + 1 : seconds;
  }

  private int fraction() {
    return seconds < 0 && nanos > 0 ? nanos - BILLION : nanos;
  }

  public Duration withSeconds(long newSeconds) {
    return new Duration(newSeconds, nanos);
  }

  public Duration withNanos(int nano) {
    return new Duration(seconds, Gregorian.checked("NanoOfSecond", nano, 0, BILLION - 1));
  }

  public Duration truncatedTo(TemporalUnit unit) {
    Duration length = Units.exactLengthOf(unit);
    return length.seconds > 0
        ? of(in(unit), unit)
        : ofSeconds(wholeSeconds(), fraction() - fraction() % length.nanos);
  }

  public Duration plus(Duration other) {
    return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
  }

  public Duration minus(Duration other) {
    return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
  }

  public Duration plus(long amount, TemporalUnit unit) {
    return plus(of(amount, unit));
  }

  public Duration minus(long amount, TemporalUnit unit) {
    return minus(of(amount, unit));
  }

  public Duration plusDays(long days) {
    return plus(ofDays(days));
  }

  public Duration minusDays(long days) {
    return minus(ofDays(days));
  }

  public Duration plusHours(long hours) {
    return plus(ofHours(hours));
  }

  public Duration minusHours(long hours) {
    return minus(ofHours(hours));
  }

  public Duration plusMinutes(long minutes) {
    return plus(ofMinutes(minutes));
  }

  public Duration minusMinutes(long minutes) {
    return minus(ofMinutes(minutes));
  }

  public Duration plusSeconds(long seconds) {
    return plus(ofSeconds(seconds));
  }

  public Duration minusSeconds(long seconds) {
    return minus(ofSeconds(seconds));
  }

  public Duration plusMillis(long millis) {
    return plus(ofMillis(millis));
  }

  public Duration minusMillis(long millis) {
    return minus(ofMillis(millis));
  }

  public Duration plusNanos(long nanos) {
    return plus(ofNanos(nanos));
  }

  public Duration minusNanos(long nanos) {
    return minus(ofNanos(nanos));
  }

  public Duration multipliedBy(long factor) {
    long whole = Math.multiplyExact(wholeSeconds(), factor);
    return ofSeconds(
        Math.addExact(whole, factor / BILLION * fraction()), factor % BILLION * fraction());
  }

  public Duration dividedBy(long divisor) {
    BigInteger[] parts =
        allNanos()
            .divide(BigInteger.valueOf(divisor))
            .divideAndRemainder(BigInteger.valueOf(BILLION));
    return ofSeconds(exactly(parts[0]), parts[1].longValue());
  }

  public long dividedBy(Duration divisor) {
    return exactly(allNanos().divide(divisor.allNanos()));
  }

  private BigInteger allNanos() {
    return BigInteger.valueOf(seconds)
        .multiply(BigInteger.valueOf(BILLION))
        .add(BigInteger.valueOf(nanos));
  }

  private static long exactly(BigInteger number) {
    if (number.bitLength() >= Long.SIZE) {
      throw new ArithmeticException("long overflow");
    }
    return number.longValue();
  }

  public Duration negated() {
    return multipliedBy(-1);
  }

  public Duration abs() {
    return isNegative() ? negated() : this;
  }

  @Override
  public Temporal addTo(Temporal temporal) {
    Temporal moved = seconds == 0 ? temporal : temporal.plus(seconds, ChronoUnit.SECONDS);
    return nanos == 0 ? moved : moved.plus(nanos, ChronoUnit.NANOS);
  }

  @Override
  public Temporal subtractFrom(Temporal temporal) {
    Temporal moved = seconds == 0 ? temporal : temporal.minus(seconds, ChronoUnit.SECONDS);
    return nanos == 0 ? moved : moved.minus(nanos, ChronoUnit.NANOS);
  }

  @Override
  public int compareTo(Duration other) {
    return seconds == other.seconds ? nanos - other.nanos : seconds < other.seconds ? -1 : 1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Duration && compareTo((Duration) other) == 0;
  }

  @Override
  public int hashCode() {
    return (int) seconds ^ nanos;
  }

  @Override
  public String toString() {
    long whole = wholeSeconds();
    long hours = whole / 3600;
    int rest = (int) (whole % 3600);
    String text = (hours == 0 ? "" : hours + "H") + (rest / 60 == 0 ? "" : rest / 60 + "M");
    if (rest % 60 != 0 || nanos != 0 || text.isEmpty()) {
      String decimals = "." + Iso.padded(Math.abs(fraction()), 9);
      text += (isNegative() ? "-" : "") + Math.abs(rest % 60);
      text += decimals.nativeReplace(new NativeRegExp("\\.?0*$"), "") + "S";
    }
    return "PT" + text;
  }
}
