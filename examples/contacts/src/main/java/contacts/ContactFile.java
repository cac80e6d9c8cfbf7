package contacts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import models.Contact;
import models.Group;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.model.Attribute;
import vertebra.model.Relation;

/** The file format: a JSON array of records, which name their group since ids do not travel. */
final class ContactFile {
  static final int MOST_BYTES = 10_000_000;
  static final int MOST_RECORDS = 20_000;
  static final List<String> FIELDS = List.of("name", "email", "phone", "group", "photo");

  private ContactFile() {}

  /** One contact a line, so that the file is easy to edit. */
  static String write(Iterable<Contact> contacts, Relation<Group, Contact> membership) {
    StringJoiner lines = new StringJoiner(",\n", "[\n", "\n]\n");
    for (Contact contact : contacts) {
      JsonBuilder record = Json.object();
      for (Attribute<String> each :
          List.of(contact.name, contact.email, contact.phone, contact.photo)) {
        // A photo that is not uploaded yet has no address.
        if (each.hasValue() && (each != contact.photo || each.get().startsWith("/"))) {
          record.put(each.name(), each.get());
        }
      }
      Group group = membership.parentOf(contact).get();
      lines.add("  " + (group == null ? record : record.put("group", group.name.get())).build());
    }
    return lines.toString();
  }

  /**
   * The records in an array, in an object's {@code contacts}, or the one that the file is.
   *
   * @throws JsonException if the text is none of those, or has too many
   */
  static List<Json> read(String text) {
    Json file = text.trim().isEmpty() ? Json.ofNull() : Json.parse(text);
    List<Json> records = new ArrayList<>();
    if (file.isArray()) {
      records.addAll(file.elements());
    } else if (file.isObject()) {
      file.forEach(
          (key, value) -> {
            if (plain(key).equals("contacts") && value.isArray()) {
              records.addAll(value.elements());
            } else if (plain(key).equals("name")) {
              records.add(file);
            }
          });
    }
    if (records.isEmpty()) {
      throw new JsonException("It holds no contacts. It should be a list, as an export is.");
    }
    if (records.size() > MOST_RECORDS) {
      throw new JsonException(
          "It has "
              + records.size()
              + " records. Split it into files of up to "
              + MOST_RECORDS
              + ".");
    }
    return records;
  }

  /** On one line, with single plain spaces and none around it. */
  static String tidy(String text) {
    StringBuilder tidied = new StringBuilder();
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        gap = tidied.length() > 0;
      } else {
        tidied.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return tidied.toString();
  }

  /** The form in which keys, group names and contacts are compared. */
  static String plain(String text) {
    return text == null ? "" : tidy(text).toLowerCase(Locale.ROOT);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || "\u00A0\u200B\u202F\uFEFF".indexOf(c) >= 0;
  }
}
