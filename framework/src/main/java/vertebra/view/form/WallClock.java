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
    // A control with no step of its own counts seconds as invalid.
    String last = control.is("date") ? "T" : control.element.hasAttribute("step") ? "." : ":";
    return local.substring(0, local.lastIndexOf(last));
  }
}
