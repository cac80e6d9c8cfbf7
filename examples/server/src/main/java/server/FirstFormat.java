package server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import vertebra.json.Json;
import vertebra.server.Answer;
import vertebra.server.Call;
import vertebra.server.Database;
import vertebra.server.Problem;
import vertebra.server.Versions;

/**
 * Opens a database of storage format 1, whose records and photos need no change. Its changes move
 * into the log, cursors and all. Its keys stay where they are, because each is bound to its request
 * by a hash that cannot be turned into today's.
 */
final class FirstFormat {
  private record Reply(String requestHash, int refusal, Json body) {}

  private final Database database;
  private final boolean hasReplies;

  FirstFormat(Database database) {
    this.database = database;
    hasReplies = hasTable(database, "replies");
    if (hasTable(database, "changes")) {
      database.transaction(this::moveChanges);
    }
  }

  static boolean hasTable(Database database, String name) {
    return !database
        .query(row -> true, "SELECT 1 FROM sqlite_schema WHERE name = ?", name)
        .isEmpty();
  }

  private int moveChanges() {
    database.update(
        """
        INSERT INTO vertebra_changes
          (id, round, topic, kind, record_id, etag, former, record, idempotency_key)
        SELECT position, position, message ->> 'channel', message ->> 'type',
          coalesce(message -> 'id', message -> '$.record.id'), '"' || (message ->> 'version') || '"',
          iif(message ->> 'type' = 'destroy', json_object('id', message ->> 'id'), NULL),
          message -> 'record', message ->> 'key'
        FROM changes
        """);
    database.update(
        "INSERT INTO vertebra_rounds SELECT position, cursor, position, ? FROM changes",
        System.currentTimeMillis());
    return database.update("DROP TABLE changes");
  }

  /** The answer to a write whose key was stored in that format. */
  Optional<Answer> replyTo(Call call) {
    String key = call.header("Idempotency-Key");
    if (!hasReplies || key == null || call.method().matches("GET|HEAD")) {
      return Optional.empty();
    }
    return database
        .query(
            row -> new Reply(row.getString(1), row.getInt(2), Json.parse(row.getString(3))),
            "SELECT request, refusal, body FROM replies WHERE key = ?",
            key)
        .stream()
        .findFirst()
        .map(reply -> answer(call, reply));
  }

  private static Answer answer(Call call, Reply reply) {
    Json sent = call.method().equals("DELETE") ? Json.ofNull() : call.json();
    String hash = Photos.hash((call.method() + call.path() + " " + sent).getBytes(UTF_8));
    Json body = reply.body();
    if (!hash.equals(reply.requestHash())) {
      return new Problem(422, "This Idempotency-Key was used for another request. Send a new key.")
          .toAnswer();
    } else if (reply.refusal() != 0) {
      Answer refusal = new Problem(reply.refusal(), body.get("message").asString()).toAnswer();
      Json withErrors =
          Json.object().putAll(refusal.json()).put("errors", body.get("errors")).build();
      return refusal.withBody(withErrors.toString().getBytes(UTF_8));
    } else if (body.isNull()) {
      return Answer.of(204);
    }
    boolean created = call.method().equals("POST");
    Answer answer =
        Answer.of(created ? 201 : 200, body)
            .withHeader("ETag", Versions.tag((long) body.get("version").asDouble()));
    return created ? answer.withHeader("Location", call.path() + "/" + body.get("id")) : answer;
  }
}
