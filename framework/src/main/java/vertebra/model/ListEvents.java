package vertebra.model;

import java.util.List;
import vertebra.event.EventType;
import vertebra.model.internal.Placement;

/** The events of a {@link LiveList}. A constant cannot carry the member type, so methods do. */
final class ListEvents {
  static final EventType<Placement<?>> ADD = EventType.named("add");
  static final EventType<Placement<?>> REMOVE = EventType.named("remove");
  static final EventType<Update<?>> SORT = EventType.named("sort");
  static final EventType<Update<?>> UPDATE = EventType.named("update");
  static final EventType<List<?>> RESET = EventType.named("reset");

  private ListEvents() {}
}
