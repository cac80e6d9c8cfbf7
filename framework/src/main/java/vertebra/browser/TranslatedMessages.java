package vertebra.browser;

import vertebra.internal.Platform;
import vertebra.json.CalendarDate;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Attribute;
import vertebra.model.ValidationMessages;

/**
 * Validation messages from a catalogue, with the plurals, numbers and dates of its language.
 *
 * <pre>{@code
 * ValidationMessages.use(TranslatedMessages.builtIn(Formats.forUser()));
 * }</pre>
 *
 * <p>A catalogue is a JSON object. A key is the name of a method of {@link ValidationMessages}, or
 * an English text: one of the app's own, or one that a form gives for what it cannot convert.
 * {@code #} stands for the rule's bound, or the plain ways to write an ambiguous number. {@code
 * tooShort} and {@code tooLong} may be objects of {@link Plural} forms. What a catalogue lacks
 * stays in English. Immutable.
 */
public final class TranslatedMessages extends ValidationMessages {
  private final Json catalogue;
  private final Formats formats;

  private TranslatedMessages(Json catalogue, Formats formats) {
    this.catalogue = catalogue;
    this.formats = formats;
  }

  /** The texts of {@code catalogue}, which is in the language of the locale of {@code formats}. */
  public static TranslatedMessages of(Formats formats, Json catalogue) {
    // Plurals must follow the catalogue's language, which may not be the page's.
    return new TranslatedMessages(Json.object().build(), Formats.of(formats.locale()))
        .with(catalogue);
  }

  /** German, French or Spanish, if that is the language of {@code formats}; otherwise English. */
  public static TranslatedMessages builtIn(Formats formats) {
    return of(formats, Catalogues.forLocale(formats.locale()));
  }

  /**
   * A variant in which {@code more} adds to the catalogue, and wins over it.
   *
   * @throws JsonException if it is no catalogue
   */
  public TranslatedMessages with(Json more) {
    if (!more.isObject()) {
      throw JsonException.expected("an object of messages", more);
    }
    more.forEach(TranslatedMessages::requireText);
    return new TranslatedMessages(Json.object().putAll(catalogue).putAll(more).build(), formats);
  }

  @Override
  public String required(Attribute<?> attribute) {
    return text("required", super.required(attribute));
  }

  @Override
  public String tooShort(Attribute<?> attribute, int min) {
    return counting("tooShort", min, super.tooShort(attribute, min));
  }

  @Override
  public String tooLong(Attribute<?> attribute, int max) {
    return counting("tooLong", max, super.tooLong(attribute, max));
  }

  @Override
  public String tooLow(Attribute<?> attribute, String min) {
    return text("tooLow", super.tooLow(attribute, "#")).replace("#", bound(min));
  }

  @Override
  public String tooHigh(Attribute<?> attribute, String max) {
    return text("tooHigh", super.tooHigh(attribute, "#")).replace("#", bound(max));
  }

  @Override
  public String wrongFormat(Attribute<?> attribute) {
    return text("wrongFormat", super.wrongFormat(attribute));
  }

  @Override
  public String notEmail(Attribute<?> attribute) {
    return text("notEmail", super.notEmail(attribute));
  }

  @Override
  public String custom(Attribute<?> attribute, String message) {
    return text(message, message);
  }

  @Override
  public String unconvertible(String message) {
    return text(message, message);
  }

  @Override
  public String ambiguousNumber(String typed, String whole, String fraction) {
    String own = text("ambiguousNumber", null);
    return own == null
        ? super.ambiguousNumber(typed, whole, fraction)
        : own.replace("#", fraction == null ? whole : whole + " / " + fraction);
  }

  private String text(String key, String otherwise) {
    Json entry = catalogue.get(key);
    return entry != null && entry.isString() ? entry.asString() : otherwise;
  }

  private String counting(String key, int count, String otherwise) {
    Json entry = catalogue.get(key);
    if (entry == null) {
      return otherwise;
    }
    return formats.count(
        count,
        entry.isString() ? Plural.of(entry.asString(), entry.asString()) : new Plural(entry));
  }

  /** A bound comes as JSON writes it. Short whole numbers are often years, which have no groups. */
  private String bound(String json) {
    if (Platform.get().match("-?\\d+(?:\\.\\d{1,20})?", json) != null) {
      int point = json.indexOf('.');
      return point < 0 && json.length() <= 4
          ? json
          : formats.decimal(json, point < 0 ? 0 : json.length() - point - 1);
    }
    return Platform.get().match("\\d{4}-\\d\\d-\\d\\d", json) == null
        ? json
        : formats.date(CalendarDate.parse(json));
  }

  private static void requireText(String key, Json entry) {
    boolean[] fit = {entry.isString()};
    if (entry.isObject() && (key.equals("tooShort") || key.equals("tooLong"))) {
      fit[0] = entry.get("other") != null;
      entry.forEach((category, form) -> fit[0] &= form.isString());
    }
    if (!fit[0]) {
      throw new JsonException(
          "The message \""
              + key
              + "\" must be text. Only tooShort and tooLong may be plural forms, with an \"other\".");
    }
  }
}
