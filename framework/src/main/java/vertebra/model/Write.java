package vertebra.model;

import vertebra.json.Json;

/**
 * One create, update or delete, as an {@link Adapter} receives it. Immutable: each {@code with}
 * method returns a variant.
 *
 * <pre>{@code
 * if (write.kind() == Write.Kind.DELETE) {
 *   records.remove(write.id());
 * } else {
 *   records.put(write.id(), write.record());
 * }
 * }</pre>
 */
public final class Write {
  private final Kind kind;
  private final String idName;
  private final String id;
  private final Json record;
  private Json body;
  private Json base;
  private String previousId;
  private String nextId;
  private String key;
  private String version;

  Write(Kind kind, String idName, String id, Json record, Json body, Json base) {
    this.kind = kind;
    this.idName = idName;
    this.id = id;
    this.record = record;
    this.body = body;
    this.base = base;
  }

  /** A write of {@code record}, whose id, under the key {@code idName}, is {@code id} or null. */
  public static Write of(Kind kind, String idName, String id, Json record) {
    return new Write(kind, idName, id, record, record, null);
  }

  /** Sends {@code fields} in place of the whole record. */
  public Write withBody(Json fields) {
    Write copy = copy();
    copy.body = fields;
    return copy;
  }

  /** Names the stored state that the edit began from. */
  public Write withBase(Json stored) {
    Write copy = copy();
    copy.base = stored;
    return copy;
  }

  /** Names this write, so that a server can tell a retry from a new one. */
  public Write withIdempotencyKey(String unique) {
    Write copy = copy();
    copy.key = unique;
    return copy;
  }

  /** Asks that the write apply only to this version of the record. */
  public Write withVersion(String tag) {
    Write copy = copy();
    copy.version = tag;
    return copy;
  }

  /** Places a new record between two others. Either id may be null. */
  public Write withNeighbours(String before, String after) {
    Write copy = copy();
    copy.placeBetween(before, after);
    return copy;
  }

  /** What to do. */
  public Kind kind() {
    return kind;
  }

  /** The JSON key of the id. */
  public String idName() {
    return idName;
  }

  /** The record's id. Null in a create, unless the model generated one. */
  public String id() {
    return id;
  }

  /** The whole record as it is to be, for storage. Null in a delete. */
  public Json record() {
    return record;
  }

  /** What to send to a server: no read-only attribute, and in a patch the chosen fields alone. */
  public Json body() {
    return body;
  }

  /** The record as last loaded or saved, so its differences are the edit. Null in a create. */
  public Json base() {
    return base;
  }

  /** In a create, the id of the nearest earlier member that has one, or null. */
  public String previousId() {
    return previousId;
  }

  /** In a create, the id of the nearest later member that has one, or null. */
  public String nextId() {
    return nextId;
  }

  /** The idempotency key, or null. */
  public String idempotencyKey() {
    return key;
  }

  /** The version that the record must have, or null for any. */
  public String version() {
    return version;
  }

  /** Only for a write that nobody else has seen yet. */
  void placeBetween(String before, String after) {
    previousId = before;
    nextId = after;
  }

  private Write copy() {
    Write copy = new Write(kind, idName, id, record, body, base);
    copy.previousId = previousId;
    copy.nextId = nextId;
    copy.key = key;
    copy.version = version;
    return copy;
  }

  /**
   * The kinds of write.
   *
   * <pre>{@code
   * String verb = write.kind() == Write.Kind.CREATE ? "POST" : "PUT";
   * }</pre>
   */
  public enum Kind {
    /** Stores a new record. */
    CREATE,
    /** Replaces a record. */
    UPDATE,
    /** Changes some fields of a record. */
    PATCH,
    /** Deletes a record. */
    DELETE
  }
}
