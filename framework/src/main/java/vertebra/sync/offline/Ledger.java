package vertebra.sync.offline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.SyncState;
import vertebra.model.Write;
import vertebra.state.Async;

/** Applies a change of the outbox to this tab's memory, and tells everyone whom it concerns. */
final class Ledger {
  private final Engine engine;

  Ledger(Engine engine) {
    this.engine = engine;
  }

  void appended(QueuedWrite write) {
    engine.queue.set(write.key, write);
    engine.pending.update(write.key, write);
    Replica replica = engine.replica(write.collection);
    replica.audience.stateChanged(engine.aliases.resolveId(write.id));
    // The model that is being saved must have its temporary id before any collection hears of it.
    engine.soon(() -> replica.whenLoaded(() -> show(replica, write)));
    engine.sender.wake();
  }

  /** Adds, replaces or, with null, removes the write under {@code key}. */
  void set(String key, QueuedWrite next, Origin origin) {
    QueuedWrite former = engine.queue.get(key);
    if (next == null ? former == null : next.isSameAs(former)) {
      return;
    }
    engine.queue.set(key, next);
    QueuedWrite write = next == null ? former : next;
    Replica replica = engine.replica(write.collection);
    if (replica != null) {
      String id = engine.aliases.resolveId(write.id);
      replica.audience.stateChanged(id);
      if (origin != null) {
        replica.audience.show(id, origin, former == null || write.kind == Write.Kind.DELETE);
      }
      if (write.isCreate()) {
        replica.releaseTwins();
      }
      if (next != null && next.refusal != null) {
        replica.audience.fail(id, next.failure());
      }
    }
    engine.problems.update(key, next, engine.verdicts.isAwaited(write));
    engine.pending.update(key, next);
    engine.verdicts.update(key, next);
    engine.sender.wake();
  }

  void rename(Alias alias) {
    if (!engine.signOut.isAfter(alias.stamp) || !engine.aliases.add(alias)) {
      return;
    }
    engine.queue.rename(alias);
    Replica replica = engine.replica(alias.collection);
    if (replica != null) {
      String id = Fields.text(alias.id);
      // A twin hands its values to the model that stays, so they must include the queued writes.
      replica.audience.show(id, Origin.SERVER, false);
      if (engine.queue.chain(replica.name, id) != null && replica.view(id) == null) {
        // The twin was deleted here, and with it the record.
        replica.audience.show(alias.temporary, Origin.SERVER, false);
      }
      replica.audience.rename(alias);
    }
    for (QueuedWrite referrer : engine.queue.referrersOf(alias.temporary)) {
      Replica holder = engine.replica(referrer.collection);
      if (holder != null) {
        holder.audience.show(engine.aliases.resolveId(referrer.id), Origin.SERVER, false);
      }
    }
    engine.replicas().forEach(each -> each.reader.renamed(alias.temporary));
  }

  /** The record as {@code write} saved it. For a delete, the record as last known, or null. */
  Json recordOf(QueuedWrite write) {
    Replica replica = engine.replica(write.collection);
    return write.record != null || replica == null
        ? engine.aliases.resolve(write.record)
        : replica.cache.record(engine.aliases.resolveId(write.id));
  }

  /** How far the writes to one record have come. Observable. */
  SyncState stateOf(Replica replica, String id) {
    replica.audience.trackState(id);
    Chain chain = engine.queue.chain(replica.name, id);
    if (chain == null) {
      return SyncState.SAVED;
    }
    return engine.queue.setAside() > 0 && isHeld(chain) ? SyncState.FAILED : engine.waitingState();
  }

  /** The writes that cannot go until {@code cause}, which is set aside, has. */
  List<QueuedWrite> dependentsOf(QueuedWrite cause) {
    Set<Chain> held = new HashSet<>();
    Set<QueuedWrite> waiting = new LinkedHashSet<>();
    for (QueuedWrite write : engine.queue.inOrder()) {
      Chain chain = engine.queue.chain(write);
      if (write.key.equals(cause.key)
          || held.contains(chain)
          || !Collections.disjoint(engine.queue.prerequisitesOf(write), waiting)) {
        held.add(chain);
        waiting.add(write);
      }
    }
    waiting.removeIf(write -> write.key.equals(cause.key));
    return new ArrayList<>(waiting);
  }

  private boolean isHeld(Chain start) {
    Set<QueuedWrite> seen = new HashSet<>(start.writes);
    ArrayDeque<QueuedWrite> open = new ArrayDeque<>(start.writes);
    while (!open.isEmpty()) {
      QueuedWrite write = open.remove();
      if (write.isSetAside()) {
        return true;
      }
      for (QueuedWrite create : engine.queue.prerequisitesOf(write)) {
        Replica holder = engine.replica(create.collection);
        if (holder != null) {
          holder.audience.trackState(create.id);
        }
        if (seen.add(create)) {
          open.add(create);
        }
      }
    }
    return false;
  }

  private Async<Void> show(Replica replica, QueuedWrite write) {
    String id = engine.aliases.resolveId(write.id);
    // A model that took the edit over from its twin counts it as saved once it is shown as made.
    Map<String, Json> outdated = new HashMap<>(write.changes);
    outdated.remove(write.idName);
    outdated.values().removeIf(value -> Objects.equals(value, engine.aliases.resolve(value)));
    if (!outdated.isEmpty()) {
      replica.audience.showWith(id, outdated);
    }
    replica.audience.show(id, Origin.STORAGE, write.isCreate());
    return Loop.done();
  }
}
