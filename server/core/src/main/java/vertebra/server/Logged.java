package vertebra.server;

import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/** A change as the log holds it, and as one caller is told of it. */
record Logged(
    Cursor cursor,
    String topic,
    String kind,
    Json id,
    String tag,
    Json former,
    Json record,
    String recipient,
    String key) {

  /** What {@code caller} may know of this change, or null for nothing. */
  Logged seenBy(Caller caller, Topic rules) {
    if (recipient != null) {
      return recipient.equals(caller.name()) ? this : null;
    }
    if (rules.shows(caller, record)) {
      return this;
    }
    return rules.shows(caller, former)
        ? new Logged(cursor, topic, "destroy", id, null, null, null, null, key)
        : null;
  }

  /** An element of a page of changes. */
  Json asElement() {
    JsonBuilder element = Json.object().put("id", id);
    if (record == null) {
      return element.put("deleted", true).build();
    }
    return element.put("version", tag == null ? null : Json.of(tag)).put("record", record).build();
  }

  /** A message of the live channel. */
  Json asMessage(Caller caller) {
    JsonBuilder message =
        Json.object()
            .put("type", kind)
            .put("channel", topic)
            .put("cursor", cursor.textFor(caller))
            .put("key", key)
            .put("id", id);
    Long version = tag == null ? null : Texts.wholeNumber(tag.replace("\"", ""));
    return message
        .put("version", version == null ? null : Json.parse(version.toString()))
        .put("record", record)
        .build();
  }
}
