package contacts;

import elemental2.core.JsRegExp;
import elemental2.core.JsString;
import java.util.Comparator;
import java.util.Locale;
import jsinterop.base.Js;
import vertebra.browser.Formats;
import vertebra.json.Json;

/** Sorts, searches and abbreviates names as their readers would. */
final class Words {
  /** The order of the user's language. V8 has a short cut for this that Intl.Collator lacks. */
  static final Comparator<String> ALPHABETICAL =
      (a, b) -> Js.<JsString>uncheckedCast(a).localeCompare(b);

  static final Formats FORMATS = Formats.forUser();

  private static final JsRegExp ACCENTS = new JsRegExp("[\\u0300-\\u036f]", "g");
  private static final JsRegExp INITIALS = new JsRegExp("(?<=^|\\s)[\\p{L}\\p{N}]", "gu");

  private Words() {}

  /** Without accents or capitals, so that "zoe" finds "Zoë". */
  static String plain(String text) {
    String decomposed = Js.<JsString>uncheckedCast(text).normalize("NFD");
    return Js.<JsString>uncheckedCast(decomposed).replace(ACCENTS, "").toLowerCase(Locale.ROOT);
  }

  static String initials(String name) {
    String[] all = Js.uncheckedCast(Js.<JsString>uncheckedCast(orBlank(name)).match(INITIALS));
    return all == null ? "" : all.length == 1 ? all[0] : all[0] + all[all.length - 1];
  }

  static String orBlank(String text) {
    return text == null ? "" : text;
  }

  /** What people call a field: {@code group_id} is "Group". */
  static String label(String field) {
    String noun = field.replace("_id", "");
    return noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1);
  }

  /** The name of a contact or group that an outbox holds, which may be null. */
  static String nameIn(Json record) {
    Json name = record == null ? null : record.get("name");
    return name == null || !name.isString() ? "A record" : name.asString();
  }

  static String count(int number, String noun) {
    return FORMATS.count(number, "# " + noun, "# " + noun + "s");
  }
}
