package vertebra.server;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vertebra.json.Json;

/**
 * Every committed change, in order.
 *
 * <p>An id alone cannot give the order: a transaction can take id 5 and commit after a reader has
 * passed 6. A counter that writers lock could, but would let only one of them commit at a time. So
 * changes are written in round 0, and whoever wants to read first moves all that it can see from
 * there into a new round. A late commit lands in a later round, and a round never changes.
 *
 * <p>Within a round the ids give the order. They are taken just before the commit, while the
 * transaction holds its locks, so a change always follows those that its transaction could see.
 */
final class ChangeLog {
  private static final Pattern CURSOR = Pattern.compile("([\\w-]{1,64})(?:\\.(\\d{1,18}))?(.*)");
  private static final String ROUNDS = "SELECT round, token, last_id FROM vertebra_rounds";

  private final Database database;
  private final Clock clock;

  ChangeLog(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  void append(Topic topic, Change change, String key) {
    Json id = topic.idOf(change.record == null ? change.former : change.record);
    String tag = change.record == null ? null : topic.tagOf(change.record);
    LastInserts.add(
        database,
        "INSERT INTO vertebra_changes"
            + " (topic, kind, record_id, etag, former, record, recipient, idempotency_key)"
            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        topic.name(),
        change.kind,
        id.toString(),
        tag,
        textOf(change.former),
        textOf(change.record),
        change.recipient,
        key);
  }

  /** The end of the log, after every change that was committed before this call. */
  Cursor head() {
    boolean settled =
        database
            .query(row -> true, "SELECT 1 FROM vertebra_changes WHERE round = 0 LIMIT 1")
            .isEmpty();
    return (settled ? lastRound() : Optional.<Cursor>empty())
        .orElseGet(() -> database.readCommitted(this::closeRound));
  }

  private Cursor closeRound() {
    // Any row would do for a lock: one reader at a time, across all instances.
    database.update("UPDATE vertebra_schema SET version = version WHERE version = 1");
    Optional<Cursor> last = lastRound();
    long round = last.map(Cursor::round).orElse(0L) + 1;
    int moved = database.update("UPDATE vertebra_changes SET round = ? WHERE round = 0", round);
    if (moved == 0 && last.isPresent()) {
      return last.get();
    }
    long lastId = database.number("SELECT max(id) FROM vertebra_changes WHERE round = ?", round);
    String token = UUID.randomUUID().toString();
    database.update(
        "INSERT INTO vertebra_rounds (round, token, last_id, closed_at) VALUES (?, ?, ?, ?)",
        round,
        token,
        lastId,
        clock.millis());
    return new Cursor(round, token, lastId);
  }

  private Optional<Cursor> lastRound() {
    return database.first(ChangeLog::cursorIn, ROUNDS + " ORDER BY round DESC LIMIT 1");
  }

  /** The place that a cursor's text names, if the log still has it and gave it to this caller. */
  Optional<Cursor> find(String text, Caller caller) {
    Matcher parts = CURSOR.matcher(text.strip());
    if (!parts.matches() || !parts.group(3).equals(Cursor.markOf(caller))) {
      return Optional.empty();
    }
    Optional<Cursor> end = endOfRound(parts.group(1));
    return parts.group(2) == null
        ? end
        : end.map(last -> new Cursor(last.round(), last.token(), Long.parseLong(parts.group(2))));
  }

  private Optional<Cursor> endOfRound(String token) {
    return database.first(ChangeLog::cursorIn, ROUNDS + " WHERE token = ?", token);
  }

  /**
   * The first changes after {@code from}, of one topic or for null of all, as far as {@code head}.
   * Nothing, if some of them have expired.
   */
  Optional<List<Logged>> read(Cursor from, Cursor head, String topic, int most) {
    List<Object> values = new ArrayList<>(List.of(from.round(), from.round(), from.id()));
    values.add(head.round());
    if (topic != null) {
      values.add(topic);
    }
    values.add(most);
    List<Logged> changes =
        database.query(
            ChangeLog::changeIn,
            "SELECT c.round, (SELECT token FROM vertebra_rounds r WHERE r.round = c.round), c.id,"
                + " topic, kind, record_id, etag, former, record, recipient, idempotency_key"
                + " FROM vertebra_changes c"
                + " WHERE c.round >= ? AND (c.round, c.id) > (?, ?) AND c.round <= ?"
                + (topic == null ? "" : " AND topic = ?")
                + " ORDER BY c.round, c.id LIMIT ?",
            values.toArray());
    // Only now, or rounds could expire between the check and the read.
    return endOfRound(from.token()).map(kept -> changes);
  }

  /** Drops the rounds that were followed by another before this time. The last one always stays. */
  void expire(long before) {
    long oldest =
        database.number("SELECT max(round) FROM vertebra_rounds WHERE closed_at < ?", before);
    database.update("DELETE FROM vertebra_rounds WHERE round < ?", oldest);
    database.update("DELETE FROM vertebra_changes WHERE round > 0 AND round < ?", oldest);
  }

  private static Cursor cursorIn(ResultSet row) throws SQLException {
    return new Cursor(row.getLong(1), row.getString(2), row.getLong(3));
  }

  private static Logged changeIn(ResultSet row) throws SQLException {
    return new Logged(
        cursorIn(row),
        row.getString(4),
        row.getString(5),
        Json.parse(row.getString(6)),
        row.getString(7),
        jsonOf(row.getString(8)),
        jsonOf(row.getString(9)),
        row.getString(10),
        row.getString(11));
  }

  private static String textOf(Json json) {
    return json == null ? null : json.toString();
  }

  private static Json jsonOf(String text) {
    return text == null ? null : Json.parse(text);
  }
}
