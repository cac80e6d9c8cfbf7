package vertebra.json;

import vertebra.internal.Platform;

/**
 * A date with no time and no zone, so it is the same day everywhere. It stands in for {@code
 * LocalDate} in builds that lack {@link JdkCodecs}, and covers the years 0 to 9999.
 *
 * <pre>{@code
 * public final Attribute<CalendarDate> due = date("due");
 * task.due.set(CalendarDate.of(2024, 3, 1).plusDays(14));
 * }</pre>
 */
public final class CalendarDate implements Comparable<CalendarDate> {
  private static final int LAST_YEAR = 9999;
  private static final int DAYS_BEFORE_1970 = 719_528;

  private final int year;
  private final int month;
  private final int day;

  private CalendarDate(int year, int month, int day) {
    this.year = year;
    this.month = month;
    this.day = day;
  }

  /** The date, where January is 1. Throws {@link IllegalArgumentException} if there is none. */
  public static CalendarDate of(int year, int month, int day) {
    if (!exists(year, month, day)) {
      throw new IllegalArgumentException(
          "There is no day " + day + " in month " + month + " of year " + year + ".");
    }
    return new CalendarDate(year, month, day);
  }

  /** The date that is {@code epochDay} days after 1 January 1970. */
  public static CalendarDate ofEpochDay(int epochDay) {
    int days = epochDay + DAYS_BEFORE_1970;
    int year = days / 366;
    while (daysBefore(year + 1) <= days && year <= LAST_YEAR) {
      year++;
    }
    int month = 1;
    int day = days - daysBefore(year) + 1;
    for (; month < 12 && day > lengthOf(year, month); month++) {
      day -= lengthOf(year, month);
    }
    return of(year, month, day);
  }

  /** Reads {@code 2024-03-01}, or throws {@link JsonException}. */
  public static CalendarDate parse(String text) {
    CalendarDate date = parseOrNull(text.trim());
    if (date == null) {
      throw JsonException.expected("a date such as \"2024-03-01\"", Json.of(text));
    }
    return date;
  }

  static CalendarDate parseOrNull(String text) {
    String[] parts = Platform.get().match("(\\d{4})-(\\d\\d)-(\\d\\d)", text);
    if (parts == null) {
      return null;
    }
    int year = Integer.parseInt(parts[1]);
    int month = Integer.parseInt(parts[2]);
    int day = Integer.parseInt(parts[3]);
    return exists(year, month, day) ? new CalendarDate(year, month, day) : null;
  }

  /** The year. */
  public int year() {
    return year;
  }

  /** The month, from 1 to 12. */
  public int month() {
    return month;
  }

  /** The day of the month, from 1. */
  public int day() {
    return day;
  }

  /** The number of days since 1 January 1970. */
  public int epochDay() {
    int days = daysBefore(year) + day - 1;
    for (int earlier = 1; earlier < month; earlier++) {
      days += lengthOf(year, earlier);
    }
    return days - DAYS_BEFORE_1970;
  }

  /** The date so many days later, or earlier if negative. */
  public CalendarDate plusDays(int days) {
    return ofEpochDay(epochDay() + days);
  }

  @Override
  public int compareTo(CalendarDate other) {
    return hashCode() - other.hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CalendarDate && compareTo((CalendarDate) other) == 0;
  }

  @Override
  public int hashCode() {
    return year * 10_000 + month * 100 + day;
  }

  /** The date as {@code 2024-03-01}. */
  @Override
  public String toString() {
    return padded(year, 4) + "-" + padded(month, 2) + "-" + padded(day, 2);
  }

  static String padded(int number, int width) {
    String digits = "00000000" + number;
    return digits.substring(digits.length() - width);
  }

  private static boolean exists(int year, int month, int day) {
    return year >= 0
        && year <= LAST_YEAR
        && month >= 1
        && month <= 12
        && day >= 1
        && day <= lengthOf(year, month);
  }

  private static int daysBefore(int year) {
    return year * 365 + (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;
  }

  private static int lengthOf(int year, int month) {
    if (month == 2) {
      return daysBefore(year + 1) - daysBefore(year) == 366 ? 29 : 28;
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
  }
}
