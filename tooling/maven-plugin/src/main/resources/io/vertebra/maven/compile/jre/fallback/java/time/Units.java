package java.time;

import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;

/** What the types share in counting by a unit. */
final class Units {
  static final int SECONDS_PER_DAY = 86_400;
  static final int NANOS_PER_SECOND = 1_000_000_000;
  static final long NANOS_PER_DAY = (long) SECONDS_PER_DAY * NANOS_PER_SECOND;

  private Units() {}

  /** The length of a unit of a day or less. */
  static Duration exactLengthOf(TemporalUnit unit) {
    require(unit.isTimeBased() || unit == ChronoUnit.DAYS, unit);
    return unit.getDuration();
  }

  /** Zero for a unit of less than a month. */
  static int monthsIn(TemporalUnit unit) {
    return (int) (unit.getDuration().getSeconds() / ChronoUnit.MONTHS.getDuration().getSeconds());
  }

  static void require(boolean supported, TemporalUnit unit) {
    if (!supported) {
      throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
    }
  }

  /** In two steps if need be, since the least long has no opposite. */
  static Temporal minus(Temporal from, long amount, TemporalUnit unit) {
    return amount == Long.MIN_VALUE
        ? from.plus(Long.MAX_VALUE, unit).plus(1, unit)
        : from.plus(-amount, unit);
  }

  static DateTimeException notA(String type, Temporal value) {
    return new DateTimeException("Unable to obtain " + type + " from " + value);
  }
}
