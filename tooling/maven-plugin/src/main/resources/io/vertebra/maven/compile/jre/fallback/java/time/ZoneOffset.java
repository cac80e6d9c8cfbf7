package java.time;

import javaemul.internal.NativeRegExp;

/** A fixed distance from UTC. */
public final class ZoneOffset extends ZoneId {
  private static final int FURTHEST = 18 * 3600;

  public static final ZoneOffset UTC = new ZoneOffset(0);

  private final int seconds;

  private ZoneOffset(int seconds) {
    this.seconds = seconds;
  }

  public static ZoneOffset of(String id) {
    if (id.equals("Z")) {
      return UTC;
    }
    NativeRegExp.Match parts =
        new NativeRegExp("^[-+](\\d$|\\d\\d)(?:(:?)([0-5]\\d)(?:\\2([0-5]\\d))?)?$").exec(id);
    if (parts == null) {
      throw new DateTimeException("Invalid ID for ZoneOffset: " + id);
    }
    int seconds = Iso.number(parts, 1) * 3600 + Iso.number(parts, 3) * 60 + Iso.number(parts, 4);
    return ofTotalSeconds(id.startsWith("-") ? -seconds : seconds);
  }

  public static ZoneOffset ofHours(int hours) {
    return ofTotalSeconds(Gregorian.checked("OffsetHours", hours, -18, 18) * 3600);
  }

  public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
    Gregorian.checked("OffsetMinutes", minutes, hours > 0 ? 0 : -59, hours < 0 ? 0 : 59);
    return ofTotalSeconds(ofHours(hours).seconds + minutes * 60);
  }

  public static ZoneOffset ofTotalSeconds(int seconds) {
    Gregorian.checked("OffsetSeconds", seconds, -FURTHEST, FURTHEST);
    return seconds == 0 ? UTC : new ZoneOffset(seconds);
  }

  public int getTotalSeconds() {
    return seconds;
  }

  @Override
  public String getId() {
    return seconds == 0
        ? "Z"
        : (seconds < 0 ? "-" : "+") + LocalTime.ofSecondOfDay(Math.abs(seconds));
  }

  @Override
  int secondsAheadAt(Instant instant) {
    return seconds;
  }
}
