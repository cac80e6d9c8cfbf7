package vertebra.sync.offline.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vertebra.internal.Texts;
import vertebra.json.Json;
import vertebra.model.Query;
import vertebra.model.internal.Ids;

/** What can be told of a query without asking the server. */
public final class Queries {
  private Queries() {}

  /** The page, then each parameter's name and value. Equal queries give equal arrays. */
  public static Json toJson(Query query) {
    List<Json> parts = new ArrayList<>();
    parts.add(Json.of(query.page()));
    query.forEach(
        (name, value) -> {
          parts.add(Json.of(name));
          parts.add(Json.of(value));
        });
    return Json.array(parts);
  }

  public static Query fromJson(Json json) {
    List<Json> parts = json.elements();
    Query query = Query.all();
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      query = query.where(Ids.text(parts.get(i)), Ids.text(parts.get(i + 1)));
    }
    return query;
  }

  public static boolean isAll(Query query) {
    return query.page() == null && toJson(query).elements().size() == 1;
  }

  /**
   * Whether the server might list {@code record}. Only it knows what a parameter means, so this is
   * false only where one is named after a field and none of its values is that field's.
   */
  public static boolean mayList(Query query, Json record) {
    Map<String, Boolean> met = new HashMap<>();
    query.forEach(
        (name, wanted) -> {
          Json value = record.get(name);
          if (value != null && !value.isArray()) {
            met.merge(name, wanted.equals(Ids.text(value)), (a, b) -> a || b);
          }
        });
    return !met.containsValue(false);
  }

  /**
   * Whether a change has taken away what made the record match some parameter. One named after a
   * field is looked for there, and any other, such as a search term, in all of the record's text.
   */
  public static boolean stopsMatching(Query query, Json before, Json after) {
    Map<String, Integer> had = new HashMap<>();
    Map<String, Integer> has = new HashMap<>();
    query.forEach(
        (name, wanted) -> {
          if (wanted != null && !wanted.trim().isEmpty()) {
            boolean named = before.get(name) != null;
            had.merge(name, fit(wanted, named ? before.get(name) : before), Math::max);
            has.merge(name, fit(wanted, named ? after.get(name) : after), Math::max);
          }
        });
    boolean[] lost = {false};
    had.forEach((name, fit) -> lost[0] |= has.get(name) < fit);
    return lost[0];
  }

  /** 2 if {@code value} is what is wanted, 1 if it holds each of those words, and otherwise 0. */
  private static int fit(String wanted, Json value) {
    List<Json> parts =
        value == null ? List.of() : value.isArray() ? value.elements() : List.of(value);
    for (Json part : parts) {
      if (!part.isObject() && wanted.equals(Ids.text(part))) {
        return 2;
      }
    }
    StringBuilder all = new StringBuilder();
    Fields.forEachString(value, text -> all.append(text.toLowerCase(Locale.ROOT)).append(' '));
    for (String word : Texts.split(wanted.toLowerCase(Locale.ROOT).trim(), " ")) {
      if (all.indexOf(word) < 0) {
        return 0;
      }
    }
    return 1;
  }
}
