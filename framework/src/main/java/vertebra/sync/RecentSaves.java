package vertebra.sync;

import java.util.function.BiConsumer;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.state.Clock;

/**
 * Keeps a tab's saves from being lost in a store that {@linkplain KeyValueStore#spreadsLate spreads
 * late}, where another tab can replace a record before it has seen them. The entry says when each
 * field was last edited, so this tab can tell which of its edits the new one lacks.
 */
final class RecentSaves {
  /** Far longer than a change takes to spread. */
  private static final double MEMORY_MILLIS = 10_000;

  private Table<String, StoredRecord> byId = Table.create();
  private double latest;

  /** Dates the fields in which {@code next} differs from {@code former}, and remembers it. */
  void note(StoredRecord former, StoredRecord next) {
    double now = Math.floor(Clock.current().now());
    JsonBuilder times = Json.object();
    BiConsumer<String, Json> date =
        (name, value) -> {
          if (!value.equals(former.record.get(name)) || next.record.get(name) == null) {
            times.put(name, Math.max(now, former.editedAt(name) + 1));
          }
        };
    if (former.edited != null) {
      times.putAll(former.edited);
    }
    former.record.forEach(date);
    next.record.forEach(date);
    next.edited = times.build();
    recent().put(next.id, next);
    latest = now;
  }

  /** {@code stored} with the edits of this tab that it lacks; itself if there are none. */
  StoredRecord restoredIn(StoredRecord stored) {
    StoredRecord own = recent().get(stored.id);
    // Without times, the record has been made anew, or saved by a release that keeps none.
    if (own == null || stored.edited == null) {
      return stored;
    }
    JsonBuilder record = Json.object();
    JsonBuilder times = Json.object().putAll(stored.edited);
    stored.record.forEach(
        (name, value) ->
            record.put(name, own.editedAt(name) > stored.editedAt(name) ? null : value));
    own.edited.forEach(
        (name, time) -> {
          if (time.asDouble() > stored.editedAt(name)) {
            record.put(name, own.record.get(name));
            times.put(name, time);
          }
        });
    StoredRecord both = new StoredRecord(stored.id, stored.place, stored.schema, record.build());
    both.edited = times.build();
    return both.edited.equals(stored.edited) ? stored : both;
  }

  private Table<String, StoredRecord> recent() {
    if (Clock.current().now() - latest > MEMORY_MILLIS) {
      byId = Table.create();
    }
    return byId;
  }
}
