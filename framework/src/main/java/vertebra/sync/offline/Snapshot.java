package vertebra.sync.offline;

import vertebra.json.Json;
import vertebra.sync.internal.EntityTags;
import vertebra.sync.internal.IdempotencyKeys;

/**
 * What the server held under one id at some moment between two stamps. ETags do not say which of
 * two versions is the later, so these stamps do.
 */
final class Snapshot {
  static final String FETCH = "fetch";
  static final String WRITE = "write";
  static final String PUSH = "push";

  final String id;

  /** Null if the server had no such record. */
  final Json record;

  /** How the news came: {@link #FETCH}, {@link #WRITE} or {@link #PUSH}. */
  String source;

  String version;
  double asked;
  double answered;

  /** When this browser first heard of the record. */
  double since;

  /** Until this stamp, or the echo of our own write, a push may be older than that write. */
  double echoDue;

  /** The idempotency key of the write that a push tells of, or null. */
  String cause;

  /** Whether this tab's own connection has told of this state. */
  boolean pushedHere;

  boolean stored;

  Snapshot(String id, Json record, String version, String source, double asked, double answered) {
    this.id = id;
    this.record = record;
    this.version = version;
    this.source = source;
    this.asked = asked;
    this.answered = answered;
    since = answered;
  }

  static Snapshot decode(String id, Json value) {
    Snapshot snapshot =
        new Snapshot(
            id,
            Fields.object(value, "record"),
            Fields.text(value.get("version")),
            Fields.required(value, "source").asString(),
            Format.stamp(value),
            Fields.required(value, "answered").asDouble());
    snapshot.since = Fields.required(value, "since").asDouble();
    snapshot.stored = true;
    return snapshot;
  }

  boolean cameBy(String way) {
    return source.equals(way);
  }

  /** Whether this may be the record that the create {@code attempt} made. */
  boolean mayResultFrom(Attempt attempt) {
    return IdempotencyKeys.isEchoOf(attempt.key, cause)
        || (since > attempt.stamp && Fields.merged(record, attempt.body).equals(record));
  }

  /** Whether the two versions tell which is later. Only a server that pushes them promises so. */
  boolean isRankedWith(Snapshot other) {
    return (cameBy(PUSH) || other.cameBy(PUSH)) && rank() >= 0 && other.rank() >= 0;
  }

  /** The version as a number, or -1. */
  double rank() {
    return EntityTags.number(version);
  }

  String text(Format format) {
    return format
        .recordEnvelope(asked)
        .put("answered", answered)
        .put("since", since)
        .put("source", source)
        .put("version", Fields.optional(version))
        .put("record", record)
        .build()
        .toString();
  }
}
