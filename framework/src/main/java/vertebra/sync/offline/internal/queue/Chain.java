package vertebra.sync.offline.internal.queue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeSet;
import vertebra.json.Json;
import vertebra.model.Write;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.QueuedWrite;

/**
 * The queued writes to one record, in order. Adding the newest and removing the oldest cost the
 * same however long the chain is.
 */
public final class Chain {
  public final TreeSet<QueuedWrite> writes = new TreeSet<>(QueuedWrite::compare);

  /** For each field, the last write that changes it. Null when it must be worked out again. */
  private Map<String, QueuedWrite> lastToChange = new LinkedHashMap<>();

  /** The creates and deletes, of which the last says whether the record exists. */
  private final TreeSet<QueuedWrite> turns = new TreeSet<>(QueuedWrite::compare);

  public void add(QueuedWrite write) {
    insert(write);
    if (lastToChange != null && write == writes.last()) {
      write.changes.keySet().forEach(name -> lastToChange.put(name, write));
    } else {
      lastToChange = null;
    }
  }

  public void remove(QueuedWrite write) {
    if (lastToChange != null && write == writes.first()) {
      lastToChange.values().removeIf(last -> last == write);
    } else {
      lastToChange = null;
    }
    writes.remove(write);
    turns.remove(write);
  }

  /** Puts {@code next} in the place of its earlier version. */
  public void replace(QueuedWrite former, QueuedWrite next) {
    writes.remove(former);
    turns.remove(former);
    insert(next);
    if (lastToChange != null && former.changes.keySet().equals(next.changes.keySet())) {
      lastToChange.replaceAll((name, last) -> last == former ? next : last);
    } else {
      lastToChange = null;
    }
  }

  /** The first write after {@code write} that changes the field {@code name}, or null. */
  public QueuedWrite nextToChange(String name, QueuedWrite write) {
    QueuedWrite last = lastToChange().get(name);
    if (last == null || QueuedWrite.compare(last, write) <= 0) {
      return null;
    }
    QueuedWrite next = writes.higher(write);
    while (!next.changes.containsKey(name)) {
      next = writes.higher(next);
    }
    return next;
  }

  /** What the writes make of {@code stored}, which may be null; null if they delete it. */
  public Json applyTo(Json stored) {
    if (!turns.isEmpty() && !turns.last().isCreate()) {
      return null;
    }
    Map<String, Json> changes = new LinkedHashMap<>();
    lastToChange().forEach((name, write) -> changes.put(name, write.changes.get(name)));
    return Fields.changed(stored == null ? writes.last().record : stored, changes);
  }

  private void insert(QueuedWrite write) {
    writes.add(write);
    if (write.isCreate() || write.kind == Write.Kind.DELETE) {
      turns.add(write);
    }
  }

  private Map<String, QueuedWrite> lastToChange() {
    if (lastToChange == null) {
      lastToChange = new LinkedHashMap<>();
      for (QueuedWrite write : writes) {
        write.changes.keySet().forEach(name -> lastToChange.put(name, write));
      }
    }
    return lastToChange;
  }
}
