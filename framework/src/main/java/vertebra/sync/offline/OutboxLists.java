package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.model.Model;
import vertebra.state.Failures;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.outbox.WriteStates;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.send.Decisions;
import vertebra.sync.offline.internal.tabs.Tab;

/** Keeps the lists of pending writes, refused writes and conflicts in step with the queue. */
final class OutboxLists {
  private final Tab tab;
  private final Queue queue;
  private final WriteStates states;
  private final Decisions decisions;
  private final Collection<RefusedWrite> refused = readOnlyList();
  private final Collection<Conflict> conflicts = readOnlyList();

  /** Whether the app has asked for each list. Until it does, problems go to {@link Failures}. */
  private boolean refusedShown;

  private boolean conflictsShown;

  /** Null until the app asks for it. */
  private Collection<PendingWrite> pending;

  private final Map<String, PendingWrite> pendingByKey = new HashMap<>();
  private final Map<String, RefusedWrite> refusedByKey = new HashMap<>();
  private final Map<String, List<Conflict>> conflictsByKey = new HashMap<>();

  OutboxLists(Tab tab, Queue queue, WriteStates states, Decisions decisions) {
    this.tab = tab;
    this.queue = queue;
    this.states = states;
    this.decisions = decisions;
  }

  LiveList<RefusedWrite> refused() {
    refusedShown = true;
    return refused;
  }

  LiveList<Conflict> conflicts() {
    conflictsShown = true;
    return conflicts;
  }

  LiveList<PendingWrite> pending() {
    if (pending == null) {
      pending = readOnlyList();
      pending.orderBy((a, b) -> QueuedWrite.compare(a.queued(), b.queued()));
      queue.inOrder().forEach(write -> updatePending(write.key, write));
    }
    return pending;
  }

  /**
   * Takes the write that is now under {@code key}, or null. A caller may have {@code heard} why.
   */
  void update(String key, QueuedWrite write, boolean heard) {
    RefusedWrite former = refusedByKey.remove(key);
    if (former != null) {
      refused.remove(former);
    }
    if (write != null && write.refusal != null) {
      refusedByKey.put(key, new RefusedWrite(states, decisions, write));
      refused.add(refusedByKey.get(key));
      reportUnless(() -> refusedShown || heard, write.failure());
    }
    updateConflicts(key, write == null || write.clashes == null ? null : write);
    if (pending != null) {
      updatePending(key, write);
    }
  }

  private void updatePending(String key, QueuedWrite write) {
    PendingWrite listed = pendingByKey.get(key);
    if (write == null || write.isSetAside()) {
      pending.remove(pendingByKey.remove(key));
    } else if (listed != null) {
      listed.follow(write);
    } else {
      pendingByKey.put(key, new PendingWrite(states, decisions, write));
      pending.add(pendingByKey.get(key));
    }
  }

  /** A conflict that still stands keeps its instance, so its row keeps the focus. */
  private void updateConflicts(String key, QueuedWrite write) {
    List<Conflict> standing = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Conflict conflict : conflictsByKey.getOrDefault(key, List.of())) {
      if (write != null && conflict.queued().clashesAlike(conflict.attributeName(), write)) {
        standing.add(conflict);
        names.add(conflict.attributeName());
      } else {
        conflicts.remove(conflict);
      }
    }
    if (write == null) {
      conflictsByKey.remove(key);
      return;
    }
    conflictsByKey.put(key, standing);
    write.clashes.forEach(
        (name, clash) -> {
          if (!names.contains(name)) {
            standing.add(conflicts.add(new Conflict(states, decisions, write, name)));
            reportUnless(
                () -> conflictsShown,
                new IllegalStateException(
                    "\""
                        + name
                        + "\" of "
                        + write.collection
                        + " "
                        + write.id
                        + " was changed both here and elsewhere. Settle it through Outbox.conflicts()."));
          }
        });
  }

  /** Waits, since an app builds its views just after its outbox. */
  private void reportUnless(BooleanSupplier shown, Throwable failure) {
    tab.soon(
        () -> {
          if (!shown.getAsBoolean()) {
            Failures.report(failure);
          }
        });
  }

  private static <M extends Model> Collection<M> readOnlyList() {
    return new Collection<>(
        () -> {
          throw new UnsupportedOperationException("Only the outbox adds to this list.");
        });
  }
}
