package vertebra.server;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/**
 * Applies each write once, by its Idempotency-Key.
 *
 * <p>A write's transaction begins by inserting its key, so that a repeat waits at that row on any
 * instance. It ends by storing the answer there, so that a crash keeps both or neither.
 */
final class Keys {
  private static final int LONGEST = 255;
  private static final String ONE_KEY = " WHERE caller = ? AND idempotency_key = ?";

  /** The refusals that a later try of the very same request is meant to get past. */
  private static final Set<Integer> PASSING = Set.of(401, 408, 425, 429);

  private record Key(String caller, String text, String fingerprint) {}

  private record Stored(String fingerprint, Answer answer) {}

  /** Carries a failure's answer out of the transaction, which rolls back. */
  private static final class Undone extends RuntimeException {
    final transient Answer answer;

    Undone(Answer answer) {
      super(null, null, false, false);
      this.answer = answer;
    }
  }

  private final Database database;
  private final Clock clock;
  private final Statistics statistics;

  Keys(Database database, Clock clock, Statistics statistics) {
    this.database = database;
    this.clock = clock;
    this.statistics = statistics;
  }

  Answer once(Call call, Supplier<Answer> write) {
    Key key = keyOf(call);
    try {
      return under(key, () -> succeeding(write));
    } catch (Undone undone) {
      Answer failure = undone.answer;
      statistics.refused.increment();
      // Or a delayed copy might succeed later, after the client has sent it again under a new key.
      return key != null && isLasting(failure) ? remembered(key, failure) : failure;
    }
  }

  void expire(long before) {
    database.update("DELETE FROM vertebra_keys WHERE stored_at < ?", before);
  }

  /** The key comes before all else: a repeat would fail If-Match, having moved the version on. */
  private Answer under(Key key, Supplier<Answer> first) {
    return database.transaction(
        () -> {
          if (key == null) {
            return first.get();
          }
          return claim(key) ? store(key, first.get()) : replay(key);
        });
  }

  /** A repeat may have taken the key since the rollback freed it. Then its answer stands. */
  private Answer remembered(Key key, Answer refusal) {
    try {
      return under(key, () -> refusal);
    } catch (Undone busy) {
      return busy.answer;
    }
  }

  private Answer succeeding(Supplier<Answer> write) {
    Answer answer = Backend.answering(write);
    if (answer.status() >= 400) {
      throw new Undone(answer);
    }
    database.transactions.afterCommit(statistics.applied::increment);
    return answer;
  }

  private static boolean isLasting(Answer failure) {
    return failure.status() < 500
        && !PASSING.contains(failure.status())
        && !failure.headers().containsKey("Retry-After");
  }

  private static Key keyOf(Call call) {
    String header = call.header("Idempotency-Key");
    if (header == null) {
      return null;
    }
    String text = header.strip();
    if (text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")) {
      text = text.substring(1, text.length() - 1);
    }
    if (text.isEmpty() || text.length() > LONGEST || text.chars().anyMatch(each -> each < ' ')) {
      throw new Problem(
          400, "An Idempotency-Key must have 1 to " + LONGEST + " printable characters.");
    }
    return new Key(call.caller().name(), text, Fingerprint.of(call));
  }

  private boolean claim(Key key) {
    String insert =
        "INSERT INTO vertebra_keys (caller, idempotency_key, fingerprint, stored_at)"
            + " VALUES (?, ?, ?, ?)"
            + (database.dialect == Dialect.H2 ? "" : " ON CONFLICT DO NOTHING");
    try {
      return database.update(insert, key.caller(), key.text(), key.fingerprint(), clock.millis())
          == 1;
    } catch (DatabaseException e) {
      return switch (String.valueOf(e.sqlState())) {
        case "23505" -> false;
        // The wait for the row ran out, or this transaction's snapshot is too old to read it.
        case "HYT00", "90131", "55P03", "40001" -> throw busy();
        default -> throw e;
      };
    }
  }

  private Answer store(Key key, Answer answer) {
    JsonBuilder headers = Json.object();
    answer.headers().forEach(headers::put);
    database.update(
        "UPDATE vertebra_keys SET status = ?, headers = ?, body = ?" + ONE_KEY,
        answer.status(),
        headers.build().toString(),
        answer.body(),
        key.caller(),
        key.text());
    return answer;
  }

  private Answer replay(Key key) {
    Stored stored =
        database
            .first(
                Keys::read,
                "SELECT fingerprint, status, headers, body FROM vertebra_keys"
                    + ONE_KEY
                    + " AND status IS NOT NULL",
                key.caller(),
                key.text())
            .orElseThrow(Keys::busy);
    if (!stored.fingerprint().equals(key.fingerprint())) {
      statistics.refused.increment();
      return new Problem(422, "This Idempotency-Key was used for another request. Send a new key.")
          .toAnswer();
    }
    statistics.replayed.increment();
    return stored.answer();
  }

  private static Stored read(ResultSet row) throws SQLException {
    byte[] body = row.getBytes(4);
    Answer answer = Answer.of(row.getInt(2)).withBody(body == null ? new byte[0] : body);
    Map<String, Json> headers = new TreeMap<>();
    Json.parse(row.getString(3)).forEach(headers::put);
    for (var header : headers.entrySet()) {
      answer = answer.withHeader(header.getKey(), header.getValue().asString());
    }
    return new Stored(row.getString(1), answer);
  }

  private static Undone busy() {
    return new Undone(
        new Problem(409, "A request with this Idempotency-Key is still running. Send it again.")
            .toAnswer()
            .withHeader("Retry-After", "1"));
  }
}
