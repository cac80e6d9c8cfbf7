package server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import vertebra.json.Json;

/** Applies each POST, PUT, PATCH and DELETE once, and only to the version that its sender saw. */
final class Writes {
  private static final int LONGEST_KEY = 255;

  /** A hash of a request, and its answer: a status of 0 and the record, or a refusal. */
  private record Reply(String requestHash, int refusal, Json body) {}

  private final Database database;

  Writes(Database database) {
    this.database = database;
    database.execute(
        "CREATE TABLE IF NOT EXISTS replies"
            + " (key TEXT PRIMARY KEY, request TEXT, refusal INTEGER, body TEXT)");
  }

  Handler create(Table table) {
    return request -> {
      Json body = Bodies.jsonObject(request);
      Json record =
          once(request, body, key -> table.insert(Fields.validated(table.resource, body), key));
      request.status(201).header("Location", table.resource.path() + "/" + Table.idOf(record));
      request.header("ETag", Table.tagOf(record)).json(record.toString());
    };
  }

  /** PUT clears the fields that it leaves out, and PATCH keeps them. */
  Handler update(Table table) {
    return request -> {
      Json body = Bodies.jsonObject(request);
      Json record =
          once(
              request,
              body,
              key -> {
                Json former = matching(request, table);
                Json kept =
                    request.method().equals(HandlerType.PATCH) ? former : Fields.cleared(former);
                Json whole = Json.object().putAll(kept).putAll(body).build();
                return table.update(former, Fields.validated(table.resource, whole), key);
              });
      request.header("ETag", Table.tagOf(record)).json(record.toString());
    };
  }

  Handler delete(Table table) {
    return request -> {
      once(
          request,
          Json.ofNull(),
          key -> {
            table.delete(matching(request, table), key);
            return Json.ofNull();
          });
      request.status(204);
    };
  }

  /**
   * Runs {@code write}, unless its Idempotency-Key has been seen, and then repeats the first
   * answer.
   *
   * <p>The key is stored in the write's own transaction, so a crash keeps both or neither. It is
   * looked up before anything else: the repeat of a write that succeeded would fail If-Match, since
   * that write has moved the version on.
   */
  private synchronized Json once(Context request, Json body, Function<String, Json> write) {
    String key = request.header("Idempotency-Key");
    if (key == null) {
      return database.transaction(() -> write.apply(null));
    }
    if (key.isEmpty() || key.length() > LONGEST_KEY) {
      throw new Refusal(400, "An Idempotency-Key must have 1 to " + LONGEST_KEY + " characters.");
    }
    String hash =
        Bodies.hash((request.method().name() + request.path() + " " + body).getBytes(UTF_8));
    Reply reply = replyTo(key).orElseGet(() -> firstReply(key, hash, write));
    if (!reply.requestHash().equals(hash)) {
      throw new Refusal(422, "This Idempotency-Key was used for another request. Send a new key.");
    }
    if (reply.refusal() != 0) {
      throw new Refusal(reply.refusal(), reply.body());
    }
    return reply.body();
  }

  private Reply firstReply(String key, String hash, Function<String, Json> write) {
    try {
      return database.transaction(() -> remember(key, new Reply(hash, 0, write.apply(key))));
    } catch (Refusal refusal) {
      // Or a delayed copy might succeed later, after the client has sent it again under a new key.
      return remember(key, new Reply(hash, refusal.status, refusal.body));
    }
  }

  private Optional<Reply> replyTo(String key) {
    return database.first(
        row -> new Reply(row.getString(1), row.getInt(2), Json.parse(row.getString(3))),
        "SELECT request, refusal, body FROM replies WHERE key = ?",
        key);
  }

  private Reply remember(String key, Reply reply) {
    database.execute(
        "INSERT INTO replies VALUES (?, ?, ?, ?)",
        key,
        reply.requestHash(),
        reply.refusal(),
        reply.body().toString());
    return reply;
  }

  /** The record at the request's address, provided that it meets any If-Match. */
  private static Json matching(Context request, Table table) {
    Json record = table.get(request.pathParam("id"));
    String tag = Table.tagOf(record);
    String wanted = request.header("If-Match");
    if (wanted != null
        && !wanted.equals("*")
        && Arrays.stream(wanted.split(",")).map(String::strip).noneMatch(tag::equals)) {
      throw new Refusal(412, "The record's ETag is now " + tag + ". Fetch it and try again.");
    }
    return record;
  }
}
