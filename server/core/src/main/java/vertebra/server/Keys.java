package vertebra.server;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/**
 * Applies each write once, by its Idempotency-Key.
 *
 * <p>A write's transaction ends by inserting its key and its answer, so a crash keeps both or
 * neither, and the primary key lets only one copy commit. It begins by locking the key, so that a
 * repeat on any instance waits for that answer and runs nothing.
 */
final class Keys {
  private static final int LONGEST = 255;
  private static final String FIND =
      "SELECT fingerprint, status, headers, body FROM vertebra_keys"
          + " WHERE caller = ? AND idempotency_key = ?";
  private static final String INSERT =
      "INSERT INTO vertebra_keys"
          + " (caller, idempotency_key, fingerprint, stored_at, status, headers, body)"
          + " VALUES (?, ?, ?, ?, ?, ?, ?)";

  /** Sets these advisory locks apart from an application's: "keys" in ASCII. */
  private static final int LOCK_CLASS = 0x6b657973;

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
      statistics.refused.increment();
      // Stored, or a delayed copy might succeed after the client has sent it again under a new key.
      // If a copy has got in since the rollback, its answer stands.
      return key != null && isLasting(undone.answer)
          ? under(key, () -> undone.answer)
          : undone.answer;
    }
  }

  void expire(long before) {
    database.update("DELETE FROM vertebra_keys WHERE stored_at < ?", before);
  }

  /** The key comes before all else: a repeat would fail If-Match, having moved the version on. */
  private Answer under(Key key, Supplier<Answer> first) {
    if (key == null) {
      return database.transaction(first);
    }
    boolean alone = !database.transactions.isActive();
    return database.transaction(
        () ->
            lockAndFind(key)
                .map(stored -> replay(key, stored))
                .orElseGet(() -> store(key, first.get(), alone)));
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

  /** The other databases take one writer at a time, which is lock enough. */
  private Optional<Stored> lockAndFind(Key key) {
    if (database.dialect != Dialect.POSTGRESQL) {
      return database.first(Keys::read, FIND, key.caller(), key.text());
    }
    // Two statements, so that the second sees what was committed while the first waited.
    return database.first(
        Keys::read,
        "SELECT pg_advisory_xact_lock(" + LOCK_CLASS + ", ?);" + FIND,
        (key.caller() + "\n" + key.text()).hashCode(),
        key.caller(),
        key.text());
  }

  /** In a transaction that it shares, the key is written at once, for a later write to find. */
  private Answer store(Key key, Answer answer, boolean alone) {
    JsonBuilder headers = Json.object();
    answer.headers().forEach(headers::put);
    Object[] row = {
      key.caller(),
      key.text(),
      key.fingerprint(),
      clock.millis(),
      answer.status(),
      headers.build().toString(),
      answer.body()
    };
    if (alone) {
      LastInserts.add(database, INSERT, row);
    } else {
      database.update(INSERT, row);
    }
    return answer;
  }

  private Answer replay(Key key, Stored stored) {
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
}
