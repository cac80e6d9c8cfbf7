package server;

import io.javalin.http.Context;
import java.util.List;
import java.util.Objects;
import vertebra.json.Json;

/** Answers the GETs of one resource. */
record Reads(Table table) {
  void one(Context request) {
    Json record = table.get(request.pathParam("id"));
    request.header("ETag", Table.tagOf(record)).json(record.toString());
  }

  /**
   * All the records as an array, or with {@code limit} a page. A page begins after an id, not at an
   * offset, so records that come and go meanwhile make no gap and no repeat.
   */
  void list(Context request) {
    Resource.Parent parent = table.resource.parent();
    Long parentId = parent == null ? null : number(request, parent.key(), 0);
    Long limit = number(request, "limit", 1);
    String order = Objects.requireNonNullElse(request.queryParam("order"), "asc").strip();
    if (!order.equals("asc") && !order.equals("desc")) {
      throw new Refusal(400, "The parameter order must be asc or desc.");
    }
    Long after = number(request, "after", 0);
    // The record beyond the limit tells whether there is another page.
    List<Json> records =
        table.list(parentId, after, order.equals("desc"), limit == null ? null : limit + 1);
    if (limit != null && records.size() > limit) {
      records = records.subList(0, records.size() - 1);
      request.header(
          "Link",
          "<%s?%sorder=%s&limit=%s&after=%s>; rel=\"next\""
              .formatted(
                  table.resource.path(),
                  parentId == null ? "" : parent.key() + "=" + parentId + "&",
                  order,
                  limit,
                  Table.idOf(records.get(records.size() - 1))));
    }
    request.header("X-Total-Count", String.valueOf(table.count(parentId)));
    request.json(Json.array(records).toString());
  }

  private static Long number(Context request, String name, int least) {
    if (!request.queryParamMap().containsKey(name)) {
      return null;
    }
    String text = String.join(",", request.queryParams(name)).strip();
    if (!text.matches("\\d{1,15}") || Long.parseLong(text) < least) {
      throw new Refusal(
          400, "The parameter " + name + " must be a whole number from " + least + ".");
    }
    return Long.valueOf(text);
  }
}
