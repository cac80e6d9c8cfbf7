package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.internal.Ids;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.offline.internal.format.Fields;

/**
 * A server in memory that does what the manual asks of one: {@code /collection} and {@code
 * /collection/id}, with idempotency keys, ETags and pages. It refuses text that begins with "bad".
 */
public final class ModelServer {
  /** Every change, in the order committed. */
  public final List<Change> changes = new ArrayList<>();

  public boolean honoursKeys = true;

  /** Whether it advertises a change log, ETags on lists, and how many writes a batch may have. */
  public boolean offersLog;

  public boolean tagsLists;
  public int batchLimit;

  /** The log has forgotten the changes before this one. */
  public int logStart;

  public int pageSize = Integer.MAX_VALUE;

  /** Adjusts each record before it is stored. */
  public UnaryOperator<Json> adjust = record -> record;

  public Consumer<Change> onChange = change -> {};

  private final Map<String, Map<String, Json>> tables = new HashMap<>();
  private final Map<String, Response> replies = new HashMap<>();
  private int lastId;

  public Map<String, Json> table(String name) {
    return tables.computeIfAbsent(name, absent -> new LinkedHashMap<>());
  }

  /** Stores a record as another client would, with single quotes for double. Returns its id. */
  public String insert(String collection, String json) {
    return handle(
            Request.of("POST", "/" + collection)
                .withBody("application/json", json.replace('\'', '"')))
        .json()
        .get("id")
        .toString();
  }

  /** Changes a record as another client would. */
  public void edit(String collection, String id, String field, String value) {
    String body = Json.object().put(field, value).build().toString();
    handle(Request.of("PATCH", "/" + collection + "/" + id).withBody("application/json", body));
  }

  public void delete(String collection, String id) {
    handle(Request.of("DELETE", "/" + collection + "/" + id));
  }

  public Response handle(Request request) {
    if (request.url().equals("/batch")) {
      return batch(request, this::handle);
    }
    Response response =
        request.url().startsWith("/changes/") ? log(request.url()) : resource(request);
    return batchLimit == 0
        ? response
        : response.withHeader("Vertebra-Batch", "/batch; limit=" + batchLimit);
  }

  /** The writes in {@code request} if it is a batch, or else the request itself. */
  public static List<Request> unpack(Request request) {
    if (!request.url().equals("/batch")) {
      return List.of(request);
    }
    List<Request> writes = new ArrayList<>();
    for (Json entry : Json.parse(request.body()).get("writes").elements()) {
      Request[] write = {Request.of(entry.get("method").asString(), entry.get("url").asString())};
      if (entry.get("body") != null) {
        write[0] = write[0].withBody("application/json", entry.get("body").toString());
      }
      entry
          .get("headers")
          .forEach((name, value) -> write[0] = write[0].withHeader(name, value.asString()));
      writes.add(write[0]);
    }
    return writes;
  }

  /** Has {@code handler} answer each write of a batch, until one does not succeed. */
  public static Response batch(Request request, Function<Request, Response> handler) {
    List<Json> answers = new ArrayList<>();
    boolean stopped = false;
    for (Request write : unpack(request)) {
      Response response = stopped ? Response.of(424, null) : handler.apply(write);
      stopped = !response.isSuccess();
      JsonBuilder headers = Json.object();
      for (String name : List.of("ETag", "Location", "Content-Type")) {
        headers.put(name, Fields.optional(response.header(name)));
      }
      answers.add(
          Json.object()
              .put("status", response.status())
              .put("headers", headers.build())
              .put("body", response.json())
              .build());
    }
    return Response.of(200, Json.object().put("answers", Json.array(answers)).build().toString());
  }

  /** Tells of three changes at a time, each with the record as it is now. */
  private Response log(String url) {
    String collection = url.substring("/changes/".length(), url.indexOf('?'));
    int at = Integer.parseInt(url.substring(url.indexOf('=') + 1));
    if (at < logStart) {
      return Response.of(410, null);
    }
    List<Json> told = new ArrayList<>();
    for (; at < changes.size() && told.size() < 3; at++) {
      Change change = changes.get(at);
      if (change.collection.equals(collection)) {
        Json now = table(collection).get(change.id);
        JsonBuilder entry = Json.object().put("id", change.id);
        told.add(
            (now == null
                    ? entry.put("deleted", true)
                    : entry.put("record", now).put("version", tagOf(now)))
                .build());
      }
    }
    return Response.of(
        200,
        Json.object()
            .put("changes", Json.array(told))
            .put("next", "?since=" + at)
            .put("more", at < changes.size())
            .build()
            .toString());
  }

  private Response withMark(Response list, String collection, Request request) {
    String tag = "\"" + list.body().length() + "." + list.body().hashCode() + "\"";
    if (tagsLists && tag.equals(request.header("If-None-Match"))) {
      return Response.of(304, null);
    }
    return list.withHeader("ETag", tagsLists ? tag : null)
        .withHeader(
            "Vertebra-Changes",
            offersLog ? "/changes/" + collection + "?since=" + changes.size() : null);
  }

  private Response resource(Request request) {
    String[] address = request.url().substring(1).split("\\?");
    String[] path = address[0].split("/");
    String id = path.length > 1 ? path[1] : null;
    if (request.method().equals("GET")) {
      return id == null
          ? withMark(list(path[0], address.length > 1 ? address[1] : ""), path[0], request)
          : show(200, table(path[0]).get(id));
    }
    String key = request.header("Idempotency-Key");
    Response reply = key == null || !honoursKeys ? null : replies.get(key);
    if (reply == null) {
      reply = write(path[0], id, request);
      replies.put(key, reply);
    }
    return reply;
  }

  private Response list(String collection, String query) {
    List<Json> records = new ArrayList<>(table(collection).values());
    String filters = "";
    int from = 0;
    for (String parameter : query.split("&")) {
      String[] pair = parameter.split("=");
      if (pair[0].equals("from")) {
        from = Integer.parseInt(pair[1]);
      } else if (pair.length == 2) {
        filters += parameter + "&";
        records.removeIf(record -> !pair[1].equals(Ids.text(record.get(pair[0]))));
      }
    }
    int to = from + Math.min(pageSize, records.size() - from);
    Response page =
        Response.of(200, Json.array(records.subList(from, to)).toString())
            .withHeader("X-Total-Count", "" + records.size());
    return to == records.size()
        ? page
        : page.withHeader(
            "Link", "</" + collection + "?" + filters + "from=" + to + ">; rel=\"next\"");
  }

  private Response write(String collection, String id, Request request) {
    Json before = id == null ? null : table(collection).get(id);
    String expected = request.header("If-Match");
    if (id != null && before == null) {
      return Response.of(404, null);
    }
    if (expected != null && !expected.equals(tagOf(before))) {
      return Response.of(412, null);
    }
    if (request.method().equals("DELETE")) {
      commit(new Change(collection, id, before, null, request));
      return Response.of(204, null);
    }
    if (request.body().contains("\"bad")) {
      return Response.of(422, "{\"errors\":{\"name\":\"Not this one.\"}}");
    }
    Json body = Json.parse(request.body());
    Json named =
        before != null
            ? before.get("id")
            : body.get("id") != null ? body.get("id") : Json.of(++lastId);
    Json after =
        Json.object()
            .putAll(
                adjust.apply(request.method().equals("PATCH") ? Fields.merged(before, body) : body))
            .put("id", named)
            .put("revision", before == null ? 1 : before.get("revision").asDouble() + 1)
            .build();
    commit(new Change(collection, Ids.text(named), before, after, request));
    return show(before == null ? 201 : 200, after);
  }

  private void commit(Change change) {
    if (change.after == null) {
      table(change.collection).remove(change.id);
    } else {
      table(change.collection).put(change.id, change.after);
    }
    changes.add(change);
    onChange.accept(change);
  }

  private static Response show(int status, Json record) {
    return record == null
        ? Response.of(404, null)
        : Response.of(status, record.toString()).withHeader("ETag", tagOf(record));
  }

  private static String tagOf(Json record) {
    return "\"" + record.get("revision") + "\"";
  }

  /** One committed write. {@code before} is null in a create, and {@code after} in a delete. */
  public static final class Change {
    public final String collection;
    public final String id;
    public final Json before;
    public final Json after;
    public final String key;

    Change(String collection, String id, Json before, Json after, Request request) {
      this.collection = collection;
      this.id = id;
      this.before = before;
      this.after = after;
      key = request.header("Idempotency-Key");
    }
  }
}
