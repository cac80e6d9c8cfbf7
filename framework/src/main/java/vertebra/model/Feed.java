package vertebra.model;

import vertebra.json.Json;

/**
 * How an {@link Adapter} tells a collection of changes made elsewhere. Nothing is saved again, and
 * no unsaved edit is overwritten.
 *
 * <pre>{@code
 * public Subscription watch(Feed feed) {
 *   return socket.on(RECORD, record -> feed.put(record, Origin.SERVER));
 * }
 * }</pre>
 *
 * <p>Adapters call this interface and do not implement it, so it may gain methods.
 */
public interface Feed {
  /** The JSON key of the members' id. */
  String idName();

  /** Whether a member has this id. */
  boolean has(String id);

  /** What a new member made from {@code record} would send. May throw {@code JsonException}. */
  Json asSent(Json record);

  /** The first page's query in the collection's latest fetch through this adapter, or null. */
  Query query();

  /** Repeats the latest fetch, if there was one. Members that were never stored stay. */
  void refetch();

  /**
   * Applies a newer answer to {@link #query}. If later pages were loaded, it removes no member and
   * leaves the next page as it is.
   */
  void refresh(Page page);

  /** Adds the record, or merges the fields that it holds into the member with its id. */
  void put(Json record, Origin origin);

  /** Like {@link #put} for a whole record: attributes that it lacks become absent. */
  void replace(Json record, Origin origin);

  /**
   * Tells of one change that a server has pushed, with all that it said of it. By default this is
   * {@link #put} or, if {@code fields} is null, {@link #remove}. An outbox uses the rest to put the
   * push in order with its own writes.
   *
   * @param version the record's version, in the form of {@link Reply#version}, or null
   * @param idempotencyKey the key of the write that made the change, or null
   */
  default void pushed(String id, Json fields, String version, String idempotencyKey) {
    if (fields == null) {
      remove(id);
    } else {
      put(fields, Origin.SERVER);
    }
  }

  /** Says that a live connection has been made, so an outbox need not wait to try the server. */
  default void connected() {}

  /** Takes the member with this id out of every collection, as destroyed. */
  void remove(String id);

  /** Gives the member with a temporary id its lasting one. */
  void rename(String formerId, Json id);

  /**
   * Says that a write, accepted earlier, has failed for good. The member with this id shows the
   * errors of a {@link Refusal}, and fires {@link ModelEvents#ERROR}.
   */
  void fail(String id, Throwable failure);
}
