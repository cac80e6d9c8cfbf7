package vertebra.json;

import vertebra.internal.Platform;

/**
 * A moment in time, exact to the nanosecond. It stands in for {@code Instant} in builds that lack
 * {@link JdkCodecs}.
 *
 * <pre>{@code
 * public final Attribute<Timestamp> sent = instant("sent");
 * message.sent.set(Timestamp.ofEpochMillis(Clock.current().now()));
 * }</pre>
 *
 * <p>On a JVM, {@code Instant.parse(timestamp.toString())} converts it.
 */
public final class Timestamp implements Comparable<Timestamp> {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final double FIRST_SECOND = -62_167_219_200.0;
  private static final double LAST_SECOND = 253_402_300_799.0;
  private static final String FORMAT =
      "(.{10})[Tt ]" + TimeOfDay.FORMAT + " ?(?:[Zz]|([+\\-])([01]\\d|2[0-3])(?::?([0-5]\\d))?)";

  // A double holds these seconds exactly, and keeps the emulation of long out of the bundle.
  private final double seconds;
  private final int nanos;

  private Timestamp(double seconds, int nanos) {
    this.seconds = seconds;
    this.nanos = nanos;
  }

  /**
   * The moment so many whole milliseconds after 1970 began. It must fall in the years 0 to 9999.
   */
  public static Timestamp ofEpochMillis(double millis) {
    double seconds = Math.floor(millis / 1000);
    if (!inRange(seconds)) {
      throw new IllegalArgumentException(millis + " ms is outside the years 0 to 9999.");
    }
    return new Timestamp(seconds, ((int) (millis - seconds * 1000)) * 1_000_000);
  }

  /**
   * Reads ISO 8601 with an offset, such as {@code 2024-03-01T09:30:00+01:00}, or throws {@link
   * JsonException}. Text without an offset names no one moment, and is for {@link
   * CalendarDateTime}.
   */
  public static Timestamp parse(String text) {
    String[] parts = Platform.get().match(FORMAT, text.trim());
    CalendarDate date = parts == null ? null : CalendarDate.parseOrNull(parts[1]);
    if (date != null) {
      TimeOfDay time = TimeOfDay.ofGroups(parts, 2);
      int offset = TimeOfDay.number(parts[7]) * 3600 + TimeOfDay.number(parts[8]) * 60;
      double seconds =
          (double) date.epochDay() * SECONDS_PER_DAY
              + time.secondOfDay
              + ("-".equals(parts[6]) ? offset : -offset);
      if (inRange(seconds)) {
        return new Timestamp(seconds, time.nano());
      }
    }
    throw JsonException.expected(
        "a time with an offset, such as \"2024-03-01T09:30:00Z\",", Json.of(text));
  }

  /** Whole milliseconds since 1970 began, as {@code JsDate} takes them. */
  public double epochMillis() {
    return seconds * 1000 + Math.floor(nanos / 1e6);
  }

  @Override
  public int compareTo(Timestamp other) {
    return seconds == other.seconds ? nanos - other.nanos : seconds < other.seconds ? -1 : 1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Timestamp && compareTo((Timestamp) other) == 0;
  }

  @Override
  public int hashCode() {
    return (int) (seconds % Integer.MAX_VALUE) ^ nanos;
  }

  /** The moment in UTC, such as {@code 2024-03-01T08:30:00Z}, with a fraction if it has one. */
  @Override
  public String toString() {
    double days = Math.floor(seconds / SECONDS_PER_DAY);
    int time = (int) (seconds - days * SECONDS_PER_DAY);
    return CalendarDate.ofEpochDay((int) days) + "T" + new TimeOfDay(time, nanos) + "Z";
  }

  private static boolean inRange(double seconds) {
    return seconds >= FIRST_SECOND && seconds <= LAST_SECOND;
  }
}
