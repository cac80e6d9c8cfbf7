package vertebra.browser;

import elemental2.core.JsArray;
import elemental2.dom.DomGlobal;
import jsinterop.base.JsPropertyMap;
import vertebra.internal.Platform;
import vertebra.internal.Table;
import vertebra.json.CalendarDate;
import vertebra.json.CalendarDateTime;
import vertebra.json.TimeOfDay;
import vertebra.json.Timestamp;

/**
 * Writes numbers, money, dates and counts as a locale does, by the browser's {@code Intl}.
 * Immutable: each {@code with} method returns a variant. Keep an instance, which keeps the
 * browser's formatters.
 *
 * <pre>{@code
 * static final Formats FORMATS = Formats.forUser();
 *
 * text(".total", () -> FORMATS.money(order.total.get(), "EUR"));
 * text(".placed", () -> FORMATS.relative(order.placed.get()));
 * text(".size", () -> FORMATS.count(lines.size(), "# item", "# items"));
 * }</pre>
 *
 * <p>A null value gives null, which a binding shows as nothing. The text is for people: it differs
 * between browsers and their versions, and may hold spaces that do not break.
 */
public final class Formats {
  static final double DAY = 86_400_000;

  /** Empty for the browser's own. */
  private final JsArray<String> locales;

  /** The language of the app's phrases, whose plural rules apply. Empty for the browser's own. */
  private final JsArray<String> language;

  /** Null for the user's. */
  private final String timeZone;

  private final String dateStyle;
  private final Table<String, Intl.NumberFormat> numbers = Table.create();
  private final Table<String, Intl.DateTimeFormat> dates = Table.create();
  private Intl.PluralRules plurals;
  private RelativeTimes relativeTimes;

  private Formats(
      JsArray<String> locales, JsArray<String> language, String timeZone, String dateStyle) {
    this.locales = locales;
    this.language = language;
    this.timeZone = timeZone;
    this.dateStyle = dateStyle;
  }

  /**
   * The locale and time zone of the user's browser. Plural forms follow the page's {@code <html
   * lang>}, if it has one, since the app's phrases are in that language whoever reads them.
   */
  public static Formats forUser() {
    String page = DomGlobal.document.documentElement.getAttribute("lang");
    JsArray<String> language = page == null ? null : parse(page);
    return new Formats(
        new JsArray<>(), language == null ? new JsArray<>() : language, null, "medium");
  }

  /** A locale such as {@code de-CH}, for plural forms too, with the user's time zone. */
  public static Formats of(String languageTag) {
    JsArray<String> locale = languageTag == null ? null : parse(languageTag);
    if (locale == null) {
      throw new IllegalArgumentException(
          "\"" + languageTag + "\" is no language tag. Give one such as \"de\" or \"pt-BR\".");
    }
    return new Formats(locale, locale, null, "medium");
  }

  /** A variant that shows a {@link Timestamp} in a zone such as {@code Europe/Lisbon}. */
  public Formats withTimeZone(String zone) {
    Formats variant = new Formats(locales, language, zone, dateStyle);
    try {
      variant.dateFormat(true, false, zone);
    } catch (RuntimeException unknown) {
      throw new IllegalArgumentException(
          "\"" + zone + "\" is no time zone. Give one such as \"Europe/Lisbon\".", unknown);
    }
    return variant;
  }

  /** A variant with shorter or longer dates than the usual {@link DateStyle#MEDIUM}. */
  public Formats withDateStyle(DateStyle style) {
    return new Formats(locales, language, timeZone, style.option);
  }

  /** The tag of the locale in use, such as {@code de-CH}. */
  public String locale() {
    return plainNumbers().resolvedOptions().get("locale");
  }

  /** With its thousands grouped, and up to three decimals. */
  public String number(Number value) {
    return write(plainNumbers(), value);
  }

  /** With exactly this many decimals, from 0 to 20. */
  public String number(Number value, int decimals) {
    return write(fixed("decimal", decimals), value);
  }

  /** A share, where 1 is the whole, in whole per cent. */
  public String percent(Number share) {
    return percent(share, 0);
  }

  /** A share with exactly this many decimals, from 0 to 20. */
  public String percent(Number share, int decimals) {
    return write(fixed("percent", decimals), share);
  }

  /**
   * An amount in the main unit of a currency such as {@code EUR}, with that currency's decimals.
   */
  public String money(Number amount, String currency) {
    if (amount == null) {
      return null;
    }
    if (currency == null || Platform.get().match("[A-Za-z]{3}", currency.trim()) == null) {
      throw new IllegalArgumentException(
          "\"" + currency + "\" is no currency code. Give three letters, such as \"EUR\".");
    }
    JsPropertyMap<Object> options =
        JsPropertyMap.of("style", "currency", "currency", currency.trim());
    return write(numberFormat(currency, options), amount);
  }

  /** A day, which is the same in every time zone. */
  public String date(CalendarDate date) {
    return date == null ? null : dateFormat(true, false, "UTC").format(date.epochDay() * DAY);
  }

  /** The day on which a moment falls in the time zone. */
  public String date(Timestamp moment) {
    return moment == null ? null : dateFormat(true, false, timeZone).format(moment.epochMillis());
  }

  /** Hours and minutes. */
  public String time(TimeOfDay time) {
    return time == null ? null : dateFormat(false, true, "UTC").format(millisOf(time));
  }

  /** The hours and minutes of a moment in the time zone. */
  public String time(Timestamp moment) {
    return moment == null ? null : dateFormat(false, true, timeZone).format(moment.epochMillis());
  }

  /** A day and a time, which are the same in every time zone. */
  public String dateTime(CalendarDateTime local) {
    return local == null
        ? null
        : dateFormat(true, true, "UTC")
            .format(local.date().epochDay() * DAY + millisOf(local.time()));
  }

  /** The day and time of a moment in the time zone. */
  public String dateTime(Timestamp moment) {
    return moment == null ? null : dateFormat(true, true, timeZone).format(moment.epochMillis());
  }

  /**
   * How far a moment is from now, as in "5 minutes ago" or "tomorrow". Within a minute it is "now".
   * From 24 hours on, days count by the calendar. Observable: a binding keeps up with the clock.
   */
  public String relative(Timestamp moment) {
    return moment == null ? null : relativeTimes().of(moment.epochMillis());
  }

  /** How far a day is from today, as in "today" or "in 2 weeks". Observable. */
  public String relative(CalendarDate date) {
    return date == null ? null : relativeTimes().ofDay(date.epochDay());
  }

  /** The form that fits {@code count}, with the number in place of {@code #}. */
  public String count(double count, String one, String other) {
    return count(count, Plural.of(one, other));
  }

  /** The same for a language with more forms, or with words of their own for some numbers. */
  public String count(double count, Plural phrase) {
    plurals = plurals == null ? new Intl.PluralRules(language) : plurals;
    return phrase.formFor(count, plurals.select(count)).replace("#", number(count));
  }

  String decimal(String digits, int decimals) {
    return fixed("decimal", decimals).format(digits);
  }

  /** Null if it is no tag. Java's spelling, as in {@code pt_BR}, will do. */
  private static JsArray<String> parse(String tag) {
    JsArray<String> locale = JsArray.of(tag.trim().replace('_', '-'));
    try {
      new Intl.NumberFormat(locale, JsPropertyMap.of()).resolvedOptions();
      return locale;
    } catch (RuntimeException malformed) {
      return null;
    }
  }

  private static String write(Intl.NumberFormat format, Number value) {
    return value == null ? null : format.format(value.toString());
  }

  private static double millisOf(TimeOfDay time) {
    return (time.hour() * 60 + time.minute()) * 60_000.0;
  }

  private Intl.NumberFormat plainNumbers() {
    return numberFormat("", JsPropertyMap.of());
  }

  private Intl.NumberFormat fixed(String style, int decimals) {
    if (decimals < 0 || decimals > 20) {
      throw new IllegalArgumentException(
          "A number cannot have " + decimals + " decimals. Ask for 0 to 20.");
    }
    JsPropertyMap<Object> options = JsPropertyMap.of("style", style);
    options.set("minimumFractionDigits", (double) decimals);
    options.set("maximumFractionDigits", (double) decimals);
    return numberFormat(style + decimals, options);
  }

  private Intl.NumberFormat numberFormat(String key, JsPropertyMap<Object> options) {
    if (numbers.get(key) == null) {
      numbers.put(key, new Intl.NumberFormat(locales, options));
    }
    return numbers.get(key);
  }

  private Intl.DateTimeFormat dateFormat(boolean date, boolean time, String zone) {
    String key = date + " " + time + " " + zone;
    if (dates.get(key) == null) {
      JsPropertyMap<Object> options = inZone(zone);
      if (date) {
        options.set("dateStyle", dateStyle);
      }
      if (time) {
        options.set("timeStyle", "short");
      }
      dates.put(key, new Intl.DateTimeFormat(locales, options));
    }
    return dates.get(key);
  }

  private RelativeTimes relativeTimes() {
    if (relativeTimes == null) {
      relativeTimes = new RelativeTimes(locales, inZone(timeZone));
    }
    return relativeTimes;
  }

  private static JsPropertyMap<Object> inZone(String zone) {
    return zone == null ? JsPropertyMap.of() : JsPropertyMap.of("timeZone", zone);
  }

  /**
   * How much of a date is spelled out.
   *
   * <pre>{@code
   * Formats.of("en-GB").withDateStyle(DateStyle.LONG).date(due); // 9 March 2025
   * }</pre>
   */
  public enum DateStyle {
    /** As in 09/03/2025. */
    SHORT("short"),
    /** As in 9 Mar 2025. */
    MEDIUM("medium"),
    /** As in 9 March 2025. */
    LONG("long"),
    /** With the day of the week too. */
    FULL("full");

    private final String option;

    DateStyle(String option) {
      this.option = option;
    }
  }
}
