package vertebra.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import vertebra.json.Json;

/** Answers the GETs of one resource. */
record Reads(Records records, long largestPage) {
  private static final int SCAN = 1000;

  static Answer answer(int status, Json record) {
    return Answer.of(status, record).withHeader("ETag", Versions.tag(Records.versionOf(record)));
  }

  Answer one(Call call, String id) {
    return answer(200, records.read(id, call.caller())).unlessKnownTo(call);
  }

  /**
   * A page begins after an id, not at an offset, so records that come and go meanwhile make no gap
   * and no repeat.
   */
  Answer list(Call call) {
    Resource resource = records.resource;
    Long parent = resource.parent == null ? null : number(call, resource.parent.key(), 0);
    long limit = Objects.requireNonNullElse(number(call, "limit", 1), largestPage);
    if (limit > largestPage) {
      throw new Problem(400, "The parameter limit must be at most " + largestPage + ".");
    }
    String order = Objects.requireNonNullElse(call.parameter("order"), "asc").strip();
    if (!order.equals("asc") && !order.equals("desc")) {
      throw new Problem(400, "The parameter order must be asc or desc.");
    }
    var filter =
        new Table.Filter(parent, resource.ownerField == null ? null : call.caller().name());
    // The record beyond the limit tells whether there is another page.
    long wanted = Math.max(limit, limit + 1);
    List<Table.Row> rows =
        visible(call.caller(), filter, number(call, "after", 0), order.equals("desc"), wanted);
    String json =
        rows.stream().limit(limit).map(Table.Row::json).collect(Collectors.joining(",", "[", "]"));
    Answer page = Answer.ofJsonText(200, json);
    if (rows.size() > limit) {
      page =
          page.withHeader(
              "Link",
              "<%s?%sorder=%s&limit=%s&after=%s>; rel=\"next\""
                  .formatted(
                      call.root() + records.topic.path(),
                      parent == null
                          ? ""
                          : Texts.encoded(resource.parent.key()) + "=" + parent + "&",
                      order,
                      limit,
                      rows.get(rows.size() - 2).id()));
    }
    // Under a rule that only Java can run, a total would take a scan for every page.
    return hidesNothing()
        ? page.withHeader("X-Total-Count", String.valueOf(records.table.count(filter)))
        : page;
  }

  private boolean hidesNothing() {
    return records.resource.readers == Access.everyone();
  }

  private List<Table.Row> visible(
      Caller caller, Table.Filter filter, Long after, boolean descending, long wanted) {
    if (hidesNothing()) {
      return records.table.list(filter, after, descending, wanted);
    }
    List<Table.Row> found = new ArrayList<>();
    for (Long last = after; ; ) {
      List<Table.Row> rows = records.table.list(filter, last, descending, SCAN);
      rows.stream()
          .filter(row -> records.topic.shows(caller, Json.parse(row.json())))
          .limit(wanted - found.size())
          .forEach(found::add);
      if (rows.size() < SCAN || found.size() == wanted) {
        return found;
      }
      last = rows.get(SCAN - 1).id();
    }
  }

  private static Long number(Call call, String name, int least) {
    String text = call.parameter(name);
    Long number = text == null ? null : Texts.wholeNumber(text);
    if (text != null && (number == null || number < least)) {
      throw new Problem(
          400, "The parameter " + name + " must be a whole number from " + least + ".");
    }
    return number;
  }
}
