package vertebra.model;

import java.util.List;
import vertebra.event.EventType;
import vertebra.json.Json;

/** The events of a {@link LiveList}. A constant cannot carry the member type, so methods do. */
final class ListEvents {
  static final EventType<Placement<?>> ADD = EventType.named("add");
  static final EventType<Placement<?>> REMOVE = EventType.named("remove");
  static final EventType<Update<?>> SORT = EventType.named("sort");
  static final EventType<Update<?>> UPDATE = EventType.named("update");
  static final EventType<List<?>> RESET = EventType.named("reset");

  // The rest are told to relations alone: the indexes that must be right before listeners run.

  /** A member of a collection has new values. A relation must run no listener. */
  static final EventType<Model> STORED = EventType.named("stored");

  /** A member of a collection has a new key. Carries the former one. */
  static final EventType<KeyChange> KEY_CHANGE = EventType.named("keyChange");

  /** These undeclared fields are about to be applied. A relation may throw to refuse them. */
  static final EventType<Json> OFFERED = EventType.named("offered");

  /** A member has joined with undeclared fields, or has been given some. */
  static final EventType<Model> RECEIVED = EventType.named("received");

  /** A model that is no member shows what one would send. A relation takes its field out. */
  static final EventType<Model> SENDING = EventType.named("sending");

  private ListEvents() {}
}
