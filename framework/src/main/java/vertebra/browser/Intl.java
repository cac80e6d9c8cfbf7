package vertebra.browser;

import elemental2.core.JsArray;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;
import jsinterop.base.JsPropertyMap;

/** The browser's {@code Intl}, which elemental2 lacks. Options are quoted, so none is renamed. */
final class Intl {
  private Intl() {}

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Intl.NumberFormat")
  static final class NumberFormat {
    @SuppressWarnings("UnusedVariable") // The browser's constructor takes them.
    NumberFormat(JsArray<String> locales, JsPropertyMap<Object> options) {}

    /** Decimal text keeps the digits that a double would lose. */
    native String format(String decimal);

    native JsPropertyMap<String> resolvedOptions();
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Intl.DateTimeFormat")
  static final class DateTimeFormat {
    @SuppressWarnings("UnusedVariable") // The browser's constructor takes them.
    DateTimeFormat(JsArray<String> locales, JsPropertyMap<Object> options) {}

    native String format(double epochMillis);

    native JsArray<JsPropertyMap<String>> formatToParts(double epochMillis);
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Intl.RelativeTimeFormat")
  static final class RelativeTimeFormat {
    @SuppressWarnings("UnusedVariable") // The browser's constructor takes them.
    RelativeTimeFormat(JsArray<String> locales, JsPropertyMap<Object> options) {}

    native String format(double count, String unit);
  }

  @JsType(isNative = true, namespace = JsPackage.GLOBAL, name = "Intl.PluralRules")
  static final class PluralRules {
    @SuppressWarnings("UnusedVariable") // The browser's constructor takes it.
    PluralRules(JsArray<String> locales) {}

    native String select(double count);
  }
}
