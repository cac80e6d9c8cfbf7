package vertebra.sync.offline.internal.format;

import java.util.Objects;
import vertebra.json.Json;
import vertebra.model.internal.Ids;
import vertebra.sync.internal.EntityTags;
import vertebra.sync.internal.IdempotencyKeys;

/**
 * What the server held under one id at some moment between two stamps. ETags do not say which of
 * two versions is the later, so these stamps do.
 */
public final class Snapshot {
  public static final String FETCH = "fetch";
  public static final String WRITE = "write";
  public static final String PUSH = "push";

  public final String id;

  /** Null if the server had no such record. */
  public final Json record;

  /** How the news came: {@link #FETCH}, {@link #WRITE} or {@link #PUSH}. */
  String source;

  public String version;
  public double asked;
  public double answered;

  /** When this browser first heard of the record. */
  public double since;

  /** Until this stamp, or the echo of our own write, a push may be older than that write. */
  public double echoDue;

  /** The idempotency key of the write that a push tells of, or null. */
  String cause;

  /** Whether this tab's own connection has told of this state. */
  public boolean pushedHere;

  public boolean stored;

  public Snapshot(
      String id, Json record, String version, String source, double asked, double answered) {
    this.id = id;
    this.record = record;
    this.version = version;
    this.source = source;
    this.asked = asked;
    this.answered = answered;
    since = answered;
  }

  /** What this tab's own connection has told, of the write with the key {@code cause} if known. */
  public static Snapshot pushed(String id, Json record, String version, String cause, double now) {
    Snapshot snapshot = new Snapshot(id, record, version, PUSH, now, now);
    snapshot.cause = cause;
    snapshot.pushedHere = true;
    return snapshot;
  }

  public static Snapshot decode(String id, Json value) {
    Snapshot snapshot =
        new Snapshot(
            id,
            Fields.object(value, "record"),
            Ids.text(value.get("version")),
            Fields.required(value, "source").asString(),
            Format.stamp(value),
            Fields.required(value, "answered").asDouble());
    snapshot.since = Fields.required(value, "since").asDouble();
    snapshot.stored = true;
    return snapshot;
  }

  /** Takes in {@code news}, which has the same record. */
  public void confirm(Snapshot news) {
    boolean knowsVersion = news.version != null || news.cameBy(WRITE);
    if (knowsVersion && news.answered > asked && !Objects.equals(version, news.version)) {
      version = news.version;
      stored = news.stored;
    }
    if (news.pushedHere) {
      pushedHere = true;
      echoDue = 0;
    }
    if (news.cameBy(PUSH)) {
      // The stamps now come from a push, which may have been long on its way.
      source = news.asked > asked ? PUSH : source;
    } else if (news.cameBy(WRITE) && cameBy(FETCH)) {
      // A fetch that began after the one held may still have been answered before the write.
      source = WRITE;
    }
    asked = Math.max(asked, news.asked);
    answered = Math.max(answered, news.answered);
  }

  /** Takes the place of {@code former}, which has another record. */
  public void succeed(Snapshot former) {
    since = former.record == null ? since : Math.min(former.since, since);
    echoDue = former.echoDue;
  }

  public void expectEchoUntil(double stamp) {
    echoDue = stamp;
  }

  public void setStored(boolean inStorage) {
    stored = inStorage;
  }

  public boolean cameBy(String way) {
    return source.equals(way);
  }

  /** Whether this may be the record that the create {@code attempt} made. */
  public boolean mayResultFrom(Attempt attempt) {
    return IdempotencyKeys.isEchoOf(attempt.key, cause)
        || (since > attempt.stamp && Fields.merged(record, attempt.body).equals(record));
  }

  /** Whether the two versions tell which is later. Only a server that pushes them promises so. */
  public boolean isRankedWith(Snapshot other) {
    return (cameBy(PUSH) || other.cameBy(PUSH)) && rank() >= 0 && other.rank() >= 0;
  }

  /** The version as a number, or -1. */
  public double rank() {
    return EntityTags.number(version);
  }

  /** {@code vouchedBy} is a checkpoint that this is known to agree with, or null. */
  public String text(Format format, Checkpoint vouchedBy) {
    return format
        .recordEnvelope(asked)
        .put("answered", answered)
        .put("since", since)
        .put("source", source)
        .put("version", Fields.optional(version))
        .put("checkpoint", vouchedBy == null ? null : vouchedBy.name)
        .put("record", record)
        .build()
        .toString();
  }
}
