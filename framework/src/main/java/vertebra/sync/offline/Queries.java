package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vertebra.json.Json;
import vertebra.model.Query;

/** What can be told of a query without asking the server. */
final class Queries {
  private Queries() {}

  /** The page, then each parameter's name and value. Equal queries give equal arrays. */
  static Json toJson(Query query) {
    List<Json> parts = new ArrayList<>();
    parts.add(Json.of(query.page()));
    query.forEach(
        (name, value) -> {
          parts.add(Json.of(name));
          parts.add(Json.of(value));
        });
    return Json.array(parts);
  }

  static boolean isAll(Query query) {
    return query.page() == null && toJson(query).elements().size() == 1;
  }

  /** {@code query} with lasting ids in place of temporary ones. */
  static Query resolve(Query query, Aliases aliases) {
    Query[] resolved = {Query.all()};
    query.forEach((name, value) -> resolved[0] = resolved[0].where(name, aliases.resolveId(value)));
    return query.page() == null ? resolved[0] : resolved[0].atPage(query.page());
  }

  /**
   * Whether the server might list {@code record}. Only it knows what a parameter means, so this is
   * false only where one is named after a field and none of its values is that field's.
   */
  static boolean mayList(Query query, Json record) {
    Map<String, Boolean> met = new HashMap<>();
    query.forEach(
        (name, wanted) -> {
          Json value = record.get(name);
          if (value != null && !value.isArray()) {
            met.merge(name, wanted.equals(Fields.text(value)), (a, b) -> a || b);
          }
        });
    return !met.containsValue(false);
  }
}
