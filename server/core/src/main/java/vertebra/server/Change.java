package vertebra.server;

import java.util.Objects;
import vertebra.json.Json;

/**
 * Something that happened to one record of a {@link Topic}. Give records whole, as a GET shows
 * them.
 *
 * <pre>{@code
 * backend.publish(Change.updated("tasks", before, after));
 * }</pre>
 */
public final class Change {
  final String topic;

  /** As the live channel names it. */
  final String kind;

  final Json former;
  final Json record;

  /** The one user who hears of this, or null to go by the topic's rule. */
  final String recipient;

  private Change(String topic, String kind, Json former, Json record, String recipient) {
    this.topic = topic;
    this.kind = kind;
    this.former = former;
    this.record = record;
    this.recipient = recipient;
  }

  /** A new record. */
  public static Change created(String topic, Json record) {
    return new Change(topic, "create", null, Objects.requireNonNull(record), null);
  }

  /** An edit that left the same people able to see the record. */
  public static Change updated(String topic, Json record) {
    return new Change(topic, "update", null, Objects.requireNonNull(record), null);
  }

  /** Any edit. Whoever could see {@code former} and cannot see {@code record} gets a delete. */
  public static Change updated(String topic, Json former, Json record) {
    return new Change(topic, "update", former, Objects.requireNonNull(record), null);
  }

  /** A delete, for those who could see the record. They get only its id. */
  public static Change deleted(String topic, Json record) {
    return new Change(topic, "destroy", Objects.requireNonNull(record), null, null);
  }

  /**
   * A delete for one user alone, who has lost a record for a reason that is not in it, such as
   * leaving its team. To give a user a record in that way, publish it as updated.
   */
  public static Change withdrawn(String topic, Json record, String userName) {
    return new Change(
        topic, "destroy", Objects.requireNonNull(record), null, Objects.requireNonNull(userName));
  }
}
