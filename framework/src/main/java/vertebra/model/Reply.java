package vertebra.model;

import vertebra.json.Json;

/**
 * An {@link Adapter}'s answer about one record. Immutable.
 *
 * <pre>{@code
 * return Reply.of(Json.parse(body), Origin.SERVER).withVersion(etag);
 * }</pre>
 */
public final class Reply {
  private final Json record;
  private final Origin origin;
  private final String version;
  private final HeldWrite held;

  private Reply(Json record, Origin origin, String version, HeldWrite held) {
    this.held = held;
    this.record = record;
    this.origin = origin;
    this.version = version;
  }

  /** A reply with fields to merge into the model, or with null if there are none. */
  public static Reply of(Json record, Origin origin) {
    return new Reply(record, origin, null, null);
  }

  /** A variant that names the record's version, such as its ETag. */
  public Reply withVersion(String tag) {
    return new Reply(record, origin, tag, held);
  }

  /** A variant which says that the write is only stored so far. */
  public Reply withHeldWrite(HeldWrite write) {
    return new Reply(record, origin, version, write);
  }

  /** The write if it has yet to reach the server, or else null. */
  public HeldWrite heldWrite() {
    return held;
  }

  /** The fields, or null. */
  public Json record() {
    return record;
  }

  /** Where the fields came from. */
  public Origin origin() {
    return origin;
  }

  /** The record's version, or null if the store has none. */
  public String version() {
    return version;
  }
}
