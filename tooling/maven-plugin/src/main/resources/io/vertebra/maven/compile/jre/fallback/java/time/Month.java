package java.time;

/** A month, where January is 1. */
public enum Month {
  JANUARY,
  FEBRUARY,
  MARCH,
  APRIL,
  MAY,
  JUNE,
  JULY,
  AUGUST,
  SEPTEMBER,
  OCTOBER,
  NOVEMBER,
  DECEMBER;

  public static Month of(int value) {
    return values()[Gregorian.checked("MonthOfYear", value, 1, 12) - 1];
  }

  public int getValue() {
    return ordinal() + 1;
  }

  public Month plus(long months) {
    return values()[Math.floorMod(ordinal() + months % 12, 12)];
  }

  public Month minus(long months) {
    return plus(-(months % 12));
  }

  public int length(boolean leapYear) {
    return Gregorian.lengthOf(getValue(), leapYear);
  }
}
