package vertebra.sync.offline;

import java.util.HashMap;
import java.util.Map;
import vertebra.model.Collection;
import vertebra.model.LiveList;

/** Keeps the list of pending writes in step with the queue, from when the app first asks for it. */
final class PendingWrites {
  private final Engine engine;
  private final Map<String, PendingWrite> byKey = new HashMap<>();
  private Collection<PendingWrite> list;

  PendingWrites(Engine engine) {
    this.engine = engine;
  }

  LiveList<PendingWrite> list() {
    if (list == null) {
      list = Problems.readOnlyList();
      list.orderBy((a, b) -> QueuedWrite.compare(a.queued(), b.queued()));
      engine.queue.inOrder().forEach(write -> update(write.key, write));
    }
    return list;
  }

  /** Takes the write that is now under {@code key}, or null. */
  void update(String key, QueuedWrite write) {
    if (list == null) {
      return;
    }
    PendingWrite listed = byKey.get(key);
    if (write == null || write.isSetAside()) {
      list.remove(byKey.remove(key));
    } else if (listed != null) {
      listed.follow(write);
    } else {
      byKey.put(key, new PendingWrite(engine, write));
      list.add(byKey.get(key));
    }
  }
}
