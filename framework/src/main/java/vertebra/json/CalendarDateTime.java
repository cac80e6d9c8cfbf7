package vertebra.json;

import vertebra.internal.Platform;

/**
 * A date and a time with no zone, so it reads the same everywhere and names no one moment. It
 * stands in for {@code LocalDateTime} in builds that lack {@link JdkCodecs}.
 *
 * <pre>{@code
 * public final Attribute<CalendarDateTime> starts = localDateTime("starts");
 * lesson.starts.set(CalendarDateTime.of(CalendarDate.of(2026, 3, 1), TimeOfDay.of(9, 30)));
 * }</pre>
 */
public final class CalendarDateTime implements Comparable<CalendarDateTime> {
  private final CalendarDate date;
  private final TimeOfDay time;

  private CalendarDateTime(CalendarDate date, TimeOfDay time) {
    this.date = date;
    this.time = time;
  }

  /** That time on that day. */
  public static CalendarDateTime of(CalendarDate date, TimeOfDay time) {
    if (date == null || time == null) {
      throw new IllegalArgumentException("A date-time needs both a date and a time.");
    }
    return new CalendarDateTime(date, time);
  }

  /**
   * Reads {@code 2026-03-01T09:30:00}, also with a space or without seconds, or throws {@link
   * JsonException}. Text with an offset is refused, since saving it again would drop that.
   */
  public static CalendarDateTime parse(String text) {
    String[] parts = Platform.get().match("(.{10})[Tt ]" + TimeOfDay.FORMAT, text.trim());
    CalendarDate date = parts == null ? null : CalendarDate.parseOrNull(parts[1]);
    if (date == null) {
      throw JsonException.expected(
          "a date and time with no offset, such as \"2026-03-01T09:30:00\",", Json.of(text));
    }
    return new CalendarDateTime(date, TimeOfDay.ofGroups(parts, 2));
  }

  /** The date. */
  public CalendarDate date() {
    return date;
  }

  /** The time. */
  public TimeOfDay time() {
    return time;
  }

  @Override
  public int compareTo(CalendarDateTime other) {
    return date.equals(other.date) ? time.compareTo(other.time) : date.compareTo(other.date);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CalendarDateTime && compareTo((CalendarDateTime) other) == 0;
  }

  @Override
  public int hashCode() {
    return date.hashCode() ^ time.hashCode();
  }

  /** The value as {@code 2026-03-01T09:30:00}, with a fraction if it has one. */
  @Override
  public String toString() {
    return date + "T" + time;
  }
}
