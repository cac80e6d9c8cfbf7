package vertebra.browser;

import vertebra.json.Json;

/**
 * The forms of a phrase that holds a count, where {@code #} stands for the number. Immutable: each
 * {@code with} method returns a variant.
 *
 * <pre>{@code
 * static final Plural FILES =
 *     Plural.of("# plik", "# pliku").withFew("# pliki").withMany("# plików").withExactly(0, "Brak plików");
 * text(".count", () -> formats.count(files.size(), FILES));
 * }</pre>
 *
 * <p>The forms are named after Unicode's plural categories. A language uses only some of them, and
 * {@code other} stands in for any that is not given.
 */
public final class Plural {
  /** By category, or by the number itself. */
  private final Json forms;

  Plural(Json forms) {
    this.forms = forms;
  }

  /** A phrase with these two forms, which is all that English or German has. */
  public static Plural of(String one, String other) {
    return new Plural(Json.object().put("one", one).put("other", other).build());
  }

  /** With the form {@code zero}, as in Arabic or Latvian. For "none", use {@link #withExactly}. */
  public Plural withZero(String form) {
    return with("zero", form);
  }

  /** With the form {@code two}. */
  public Plural withTwo(String form) {
    return with("two", form);
  }

  /** With the form {@code few}. */
  public Plural withFew(String form) {
    return with("few", form);
  }

  /** With the form {@code many}. */
  public Plural withMany(String form) {
    return with("many", form);
  }

  /** With a form for one number, in any language. */
  public Plural withExactly(int count, String form) {
    return with(String.valueOf(count), form);
  }

  String formFor(double count, String category) {
    Json exact = count == (int) count ? forms.get(String.valueOf((int) count)) : null;
    Json form = exact == null ? forms.get(category) : exact;
    return (form == null ? forms.get("other") : form).asString();
  }

  private Plural with(String name, String form) {
    return new Plural(Json.object().putAll(forms).put(name, form).build());
  }
}
