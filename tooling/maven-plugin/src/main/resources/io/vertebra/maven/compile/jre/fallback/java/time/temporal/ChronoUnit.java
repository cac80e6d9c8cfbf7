package java.time.temporal;

import java.time.Duration;

/** The usual units. The length of a month or more is its average. */
public enum ChronoUnit implements TemporalUnit {
  NANOS("Nanos", 0, 1),
  MICROS("Micros", 0, 1000),
  MILLIS("Millis", 0, 1_000_000),
  SECONDS("Seconds", 1, 0),
  MINUTES("Minutes", 60, 0),
  HOURS("Hours", 3600, 0),
  HALF_DAYS("HalfDays", 43_200, 0),
  DAYS("Days", 86_400, 0),
  WEEKS("Weeks", 604_800, 0),
  MONTHS("Months", 2_629_746, 0),
  YEARS("Years", 31_556_952, 0),
  DECADES("Decades", 31_556_952e1, 0),
  CENTURIES("Centuries", 31_556_952e2, 0),
  MILLENNIA("Millennia", 31_556_952e3, 0);

  private final String label;
  private final double seconds;
  private final int nanos;

  ChronoUnit(String label, double seconds, int nanos) {
    this.label = label;
    this.seconds = seconds;
    this.nanos = nanos;
  }

  @Override
  public Duration getDuration() {
    return Duration.ofSeconds((long) seconds, nanos);
  }

  @Override
  public boolean isDateBased() {
    return ordinal() >= DAYS.ordinal();
  }

  @Override
  public boolean isTimeBased() {
    return !isDateBased();
  }

  @Override
  public long between(Temporal start, Temporal end) {
    return start.until(end, this);
  }

  @Override
  public String toString() {
    return label;
  }
}
