package vertebra.json;

import vertebra.internal.Platform;

/**
 * A time on the clock, with no date and no zone, exact to the nanosecond. It stands in for {@code
 * LocalTime} in builds that lack {@link JdkCodecs}.
 *
 * <pre>{@code
 * public final Attribute<TimeOfDay> opens = timeOfDay("opens");
 * shop.opens.set(TimeOfDay.of(9, 30));
 * }</pre>
 */
public final class TimeOfDay implements Comparable<TimeOfDay> {
  /** Hours, minutes, and perhaps seconds and their fraction, as four groups. */
  static final String FORMAT = "([01]\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d{1,9})\\d*)?)?";

  /** Rails writes a time column on this day, with the offset in which it reads a bare time. */
  private static final String RAILS_DAY = "2000-01-01T";

  final int secondOfDay;
  private final int nano;

  TimeOfDay(int secondOfDay, int nano) {
    this.secondOfDay = secondOfDay;
    this.nano = nano;
  }

  /** The start of this minute. Throws {@link IllegalArgumentException} if there is none. */
  public static TimeOfDay of(int hour, int minute) {
    return of(hour, minute, 0);
  }

  /** The start of this second. Throws {@link IllegalArgumentException} if there is none. */
  public static TimeOfDay of(int hour, int minute, int second) {
    if (hour < 0 || hour > 23 || minute < 0 || minute > 59 || second < 0 || second > 59) {
      throw new IllegalArgumentException(
          "There is no time " + hour + ":" + minute + ":" + second + ". A day ends at 23:59:59.");
    }
    return new TimeOfDay(hour * 3600 + minute * 60 + second, 0);
  }

  /**
   * Reads {@code 09:30}, with or without seconds and their fraction, or throws {@link
   * JsonException}. Rails's {@code 2000-01-01T09:30:00.000Z} is read as the time that it shows.
   */
  public static TimeOfDay parse(String text) {
    String trimmed = text.trim();
    String[] parts =
        trimmed.startsWith(RAILS_DAY)
            ? Platform.get().match(RAILS_DAY + FORMAT + "(?:Z|[+\\-]\\d\\d:\\d\\d)", trimmed)
            : Platform.get().match(FORMAT, trimmed.indexOf(':') == 1 ? "0" + trimmed : trimmed);
    if (parts == null) {
      throw JsonException.expected("a time of day such as \"09:30\"", Json.of(text));
    }
    return ofGroups(parts, 1);
  }

  /** The time in the groups of {@link #FORMAT}, which begin at {@code first}. */
  static TimeOfDay ofGroups(String[] groups, int first) {
    String fraction = (groups[first + 3] == null ? "" : groups[first + 3]) + "000000000";
    return new TimeOfDay(
        number(groups[first]) * 3600 + number(groups[first + 1]) * 60 + number(groups[first + 2]),
        number(fraction.substring(0, 9)));
  }

  static int number(String digitsOrNull) {
    return digitsOrNull == null ? 0 : Integer.parseInt(digitsOrNull);
  }

  /** The hour, from 0 to 23. */
  public int hour() {
    return secondOfDay / 3600;
  }

  /** The minute, from 0 to 59. */
  public int minute() {
    return secondOfDay / 60 % 60;
  }

  /** The second, from 0 to 59. */
  public int second() {
    return secondOfDay % 60;
  }

  /** The fraction of the second, in nanoseconds. */
  public int nano() {
    return nano;
  }

  @Override
  public int compareTo(TimeOfDay other) {
    return secondOfDay == other.secondOfDay ? nano - other.nano : secondOfDay - other.secondOfDay;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TimeOfDay && compareTo((TimeOfDay) other) == 0;
  }

  @Override
  public int hashCode() {
    return secondOfDay ^ nano;
  }

  /** The time as {@code 09:30:00}, with a fraction if it has one. */
  @Override
  public String toString() {
    int width = nano == 0 ? 0 : nano % 1_000_000 == 0 ? 4 : nano % 1000 == 0 ? 7 : 10;
    return CalendarDate.padded(hour(), 2)
        + (":" + CalendarDate.padded(minute(), 2))
        + (":" + CalendarDate.padded(second(), 2))
        + ("." + CalendarDate.padded(nano, 9)).substring(0, width);
  }
}
