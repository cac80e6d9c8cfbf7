package vertebra.sync;

import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.sync.internal.EntityTags;

/**
 * One piece of news from a server, as a {@link LiveFormat} gives it. Immutable: each {@code with}
 * method returns a variant.
 *
 * <pre>{@code
 * out.accept(LiveMessage.changed("contacts", record).withVersion("3").withCursor("1042"));
 * }</pre>
 */
public final class LiveMessage {
  static final String SUBJECT = "A live update";

  final Kind kind;
  final String channel;
  String cursor;
  double heartbeatSeconds;
  private final Json record;
  private String id;
  private String version;
  private String key;

  private LiveMessage(Kind kind, String channel, Json record) {
    this.kind = kind;
    this.channel = channel;
    this.record = record;
  }

  /** A record was created or updated. Its fields are merged into the member, or make a new one. */
  public static LiveMessage changed(String channel, Json record) {
    if (record == null || !record.isObject()) {
      throw JsonException.expected("a record", record == null ? Json.ofNull() : record);
    }
    return new LiveMessage(Kind.CHANGE, channel, record);
  }

  /** The record with this id was destroyed. */
  public static LiveMessage destroyed(String channel, String id) {
    return new LiveMessage(Kind.CHANGE, channel, null).withId(id);
  }

  /** The server has sent what was missed, if it was asked to, and now follows changes. */
  public static LiveMessage ready() {
    return new LiveMessage(Kind.READY, null, null);
  }

  /** The server follows changes from now, but cannot tell what was missed: fetch again. */
  public static LiveMessage reset() {
    return new LiveMessage(Kind.RESET, null, null);
  }

  /** Nothing has changed. It may carry a cursor. */
  public static LiveMessage ping() {
    return new LiveMessage(Kind.PING, null, null);
  }

  /** Names the record, for one whose id is not among its own fields, as inside an envelope. */
  public LiveMessage withId(String text) {
    LiveMessage copy = copy();
    copy.id = text;
    return copy;
  }

  /** Names the point from which to catch up if the connection drops after this message. */
  public LiveMessage withCursor(String point) {
    LiveMessage copy = copy();
    copy.cursor = point;
    return copy;
  }

  /** Gives the record's version, bare or as an ETag. Only whole numbers tell old from new. */
  public LiveMessage withVersion(String tag) {
    LiveMessage copy = copy();
    copy.version = EntityTags.withoutCoding(EntityTags.quoted(tag));
    return copy;
  }

  /** Names the write that made the change, so that its author can recognise it. */
  public LiveMessage withIdempotencyKey(String unique) {
    LiveMessage copy = copy();
    copy.key = unique;
    return copy;
  }

  /** Promises a message at least this often. Twice that in silence ends the connection. */
  public LiveMessage withHeartbeatSeconds(double seconds) {
    LiveMessage copy = copy();
    copy.heartbeatSeconds = seconds;
    return copy;
  }

  /** The fields to merge, or null if the record was destroyed. */
  Json record() {
    return record;
  }

  String id(String idName) {
    return id != null ? id : RecordIds.of(record, idName);
  }

  /** In the form of an ETag, or null. */
  String version() {
    return version;
  }

  String idempotencyKey() {
    return key;
  }

  private LiveMessage copy() {
    LiveMessage copy = new LiveMessage(kind, channel, record);
    copy.cursor = cursor;
    copy.heartbeatSeconds = heartbeatSeconds;
    copy.id = id;
    copy.version = version;
    copy.key = key;
    return copy;
  }

  enum Kind {
    CHANGE,
    READY,
    RESET,
    PING
  }
}
