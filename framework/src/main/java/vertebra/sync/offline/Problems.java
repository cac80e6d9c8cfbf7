package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.state.Failures;

/** Keeps the lists of refused writes and of conflicts in step with the queue. */
final class Problems {
  final Collection<RefusedWrite> refused = readOnlyList();
  final Collection<Conflict> conflicts = readOnlyList();

  /** Whether the app has asked for each list. Until it does, problems go to {@link Failures}. */
  boolean refusedShown;

  boolean conflictsShown;

  private final Engine engine;
  private final Map<String, RefusedWrite> refusedByKey = new HashMap<>();
  private final Map<String, List<Conflict>> conflictsByKey = new HashMap<>();

  Problems(Engine engine) {
    this.engine = engine;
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
      refusedByKey.put(key, new RefusedWrite(engine, write));
      refused.add(refusedByKey.get(key));
      reportUnless(() -> refusedShown || heard, write.failure());
    }
    updateConflicts(key, write == null || write.clashes == null ? null : write);
  }

  /** A conflict that still stands keeps its instance, so its row keeps the focus. */
  private void updateConflicts(String key, QueuedWrite write) {
    List<Conflict> standing = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Conflict conflict : conflictsByKey.getOrDefault(key, List.of())) {
      if (write != null && conflict.standsIn(write)) {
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
            standing.add(conflicts.add(new Conflict(engine, write, name)));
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
    engine.soon(
        () -> {
          if (!shown.getAsBoolean()) {
            Failures.report(failure);
          }
        });
  }

  static <M extends Model> Collection<M> readOnlyList() {
    return new Collection<>(
        () -> {
          throw new UnsupportedOperationException("Only the outbox adds to this list.");
        });
  }
}
