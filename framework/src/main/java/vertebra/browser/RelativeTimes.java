package vertebra.browser;

import elemental2.core.JsArray;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import vertebra.json.CalendarDate;
import vertebra.state.Clock;
import vertebra.state.internal.Signal;

/** Words for the distance from now, and the timer that keeps them true while they are on show. */
final class RelativeTimes {
  private static final double MINUTE = 60_000;
  private static final double HOUR = 60 * MINUTE;
  private static final double TICK_MILLIS = 10_000;
  private static final double DAYS_IN_MONTH = 30.44;

  private final Intl.RelativeTimeFormat words;

  /** "Last month" would speak of the calendar, where "1 month ago" speaks of a distance. */
  private final Intl.RelativeTimeFormat figures;

  private final Intl.DateTimeFormat calendar;
  private final Signal tick = new Signal();
  private boolean ticking;

  /** {@code zone} holds the option {@code timeZone}, or nothing. */
  RelativeTimes(JsArray<String> locales, JsPropertyMap<Object> zone) {
    words = new Intl.RelativeTimeFormat(locales, JsPropertyMap.of("numeric", "auto"));
    figures = new Intl.RelativeTimeFormat(locales, JsPropertyMap.of());
    calendar = new Intl.DateTimeFormat(JsArray.of("en-US"), zone);
  }

  String of(double epochMillis) {
    double distance = epochMillis - now();
    if (Math.abs(distance) < MINUTE) {
      return words.format(0, "second");
    } else if (Math.abs(distance) < HOUR) {
      return figures.format((int) (distance / MINUTE), "minute");
    } else if (Math.abs(distance) < Formats.DAY) {
      return figures.format((int) (distance / HOUR), "hour");
    }
    return ofDay(dayOf(epochMillis));
  }

  String ofDay(int epochDay) {
    int days = epochDay - dayOf(now());
    int sign = days < 0 ? -1 : 1;
    int span = Math.abs(days);
    if (span < 7) {
      return words.format(days, "day");
    } else if (span < 30) {
      return figures.format(sign * (span / 7), "week");
    }
    // The slack makes 365 days a year, and a February with its neighbour two months.
    int months = (int) ((span + 2) / DAYS_IN_MONTH);
    return months < 12
        ? figures.format(sign * months, "month")
        : figures.format(sign * (months / 12), "year");
  }

  /** Whoever is still watching asks again after the tick, and so starts the next. */
  private double now() {
    tick.track();
    if (!ticking) {
      ticking = true;
      Clock.current()
          .after(
              TICK_MILLIS,
              () -> {
                ticking = false;
                tick.changed();
              });
    }
    return Clock.current().now();
  }

  private int dayOf(double epochMillis) {
    JsPropertyMap<String> parts = Js.uncheckedCast(JsPropertyMap.of());
    for (JsPropertyMap<String> part : calendar.formatToParts(epochMillis).asList()) {
      parts.set(part.get("type"), part.get("value"));
    }
    return CalendarDate.of(
            Integer.parseInt(parts.get("year")),
            Integer.parseInt(parts.get("month")),
            Integer.parseInt(parts.get("day")))
        .epochDay();
  }
}
