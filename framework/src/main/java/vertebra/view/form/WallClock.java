package vertebra.view.form;

import elemental2.core.JsDate;

/** Converts between instants and what date controls hold, which is the user's wall-clock time. */
final class WallClock {
  private static final int MILLIS_PER_MINUTE = 60_000;

  private WallClock() {}

  static boolean isShownBy(Control control) {
    return control.is("date") || control.is("datetime-local");
  }

  /** The instant in ISO 8601. A day with no time stands for its start. */
  static String toInstant(String local) {
    JsDate date = new JsDate(local.contains("T") ? local : local + "T00:00");
    if (Double.isNaN(date.getTime())) {
      throw Control.incompleteDate();
    }
    return date.toISOString();
  }

  static String fromInstant(String instant, Control control) {
    JsDate date = new JsDate(instant);
    String local =
        new JsDate(date.getTime() - (double) date.getTimezoneOffset() * MILLIS_PER_MINUTE)
            .toISOString();
    return control.is("date")
        ? local.substring(0, local.indexOf('T'))
        : toPrecisionOf(control, local);
  }

  /** A control with no step of its own counts seconds as invalid. Other controls show all. */
  static String toPrecisionOf(Control control, String text) {
    int colon = text.indexOf(':');
    if (colon < 0 || !(control.is("time") || control.is("datetime-local"))) {
      return text;
    }
    int end = colon + (control.element.hasAttribute("step") ? ":00:00" : ":00").length();
    return text.substring(0, Math.min(end, text.length()));
  }
}
