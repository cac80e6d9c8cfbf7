package java.time;

/** A day of the week, where Monday is 1. */
public enum DayOfWeek {
  MONDAY,
  TUESDAY,
  WEDNESDAY,
  THURSDAY,
  FRIDAY,
  SATURDAY,
  SUNDAY;

  public static DayOfWeek of(int value) {
    return values()[Gregorian.checked("DayOfWeek", value, 1, 7) - 1];
  }

  public int getValue() {
    return ordinal() + 1;
  }

  public DayOfWeek plus(long days) {
    return values()[Math.floorMod(ordinal() + days % 7, 7)];
  }

  public DayOfWeek minus(long days) {
    return plus(-(days % 7));
  }
}
