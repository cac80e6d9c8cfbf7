package java.time;

/**
 * The rules of the calendar. Days are counted in doubles, which hold every one of them exactly and
 * are much faster than the browser's emulated long.
 */
final class Gregorian {
  static final int LAST_YEAR = 999_999_999;

  private static final int DAYS_BEFORE_1970 = 719_528;
  private static final double DAYS_PER_YEAR = 365.2425;

  /** Makes something of a year, a month and a day. */
  interface DateMaker<T> {
    T of(int year, int month, int day);
  }

  private Gregorian() {}

  static boolean isLeap(int year) {
    return year % (year % 100 == 0 ? 400 : 4) == 0;
  }

  static int lengthOf(int month, boolean leap) {
    if (month == 2) {
      return leap ? 29 : 28;
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
  }

  static void checkDay(int year, int month, int day) {
    checked("MonthOfYear", month, 1, 12);
    checked("DayOfMonth", day, 1, lengthOf(month, isLeap(year)));
  }

  static int checked(String field, double value, int min, int max) {
    if (value < min || value > max) {
      throw new DateTimeException(
          "Invalid value for " + field + " (valid values " + min + " - " + max + "): " + value);
    }
    return (int) value;
  }

  static double epochDay(int year, int month, int day) {
    double days = firstDayOf(year) + day - 1;
    for (int earlier = 1; earlier < month; earlier++) {
      days += lengthOf(earlier, isLeap(year));
    }
    return days;
  }

  static <T> T ofEpochDay(double epochDay, DateMaker<T> maker) {
    // The estimate is at most a year out. An Instant reaches one year further than a date.
    double estimate = Math.floor((epochDay + DAYS_BEFORE_1970) / DAYS_PER_YEAR);
    int year = checked("Year", estimate, -LAST_YEAR - 2, LAST_YEAR + 2) + 1;
    while (firstDayOf(year) > epochDay) {
      year--;
    }
    int month = 1;
    int day = (int) (epochDay - firstDayOf(year)) + 1;
    while (day > lengthOf(month, isLeap(year))) {
      day -= lengthOf(month++, isLeap(year));
    }
    return maker.of(year, month, day);
  }

  private static double firstDayOf(double year) {
    double leapDays = Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);
    return year * 365 + leapDays - DAYS_BEFORE_1970;
  }
}
