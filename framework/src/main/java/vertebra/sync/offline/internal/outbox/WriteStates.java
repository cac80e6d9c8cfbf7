package vertebra.sync.offline.internal.outbox;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Set;
import vertebra.json.Json;
import vertebra.model.SyncState;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;

/** What the app can ask about queued writes. */
public final class WriteStates {
  private final Queue queue;
  private final Aliases aliases;
  private final Network network;
  private final Replicas replicas;

  public WriteStates(Queue queue, Aliases aliases, Network network, Replicas replicas) {
    this.queue = queue;
    this.aliases = aliases;
    this.network = network;
    this.replicas = replicas;
  }

  /** The record as {@code write} saved it. For a delete, the record as last known, or null. */
  public Json recordOf(QueuedWrite write) {
    Replica replica = replicas.named(write.collection);
    return write.record != null || replica == null
        ? aliases.resolve(write.record)
        : replica.cache.record(aliases.resolveId(write.id));
  }

  /** How far the writes to one record have come. Observable. */
  public SyncState stateOf(Replica replica, String id) {
    replica.feeds.trackState(id);
    Chain chain = queue.chain(replica.name, id);
    if (chain == null) {
      return SyncState.SAVED;
    }
    return queue.setAside() > 0 && isHeld(chain) ? SyncState.FAILED : network.waitingState();
  }

  /** The id that the write's record has now. Observable. */
  public String idOf(QueuedWrite write) {
    aliases.track();
    return aliases.resolveId(write.id);
  }

  /** {@code value} with lasting ids in place of temporary ones. */
  public Json resolve(Json value) {
    return aliases.resolve(value);
  }

  /** How many writes wait with {@code refused}. Observable. */
  public int dependentCount(QueuedWrite refused) {
    return queue.size() == 0 ? 0 : queue.dependentsOf(refused).size();
  }

  private boolean isHeld(Chain start) {
    Set<QueuedWrite> seen = new HashSet<>(start.writes);
    ArrayDeque<QueuedWrite> open = new ArrayDeque<>(start.writes);
    while (!open.isEmpty()) {
      QueuedWrite write = open.remove();
      if (write.isSetAside()) {
        return true;
      }
      for (QueuedWrite create : queue.prerequisitesOf(write)) {
        Replica holder = replicas.named(create.collection);
        if (holder != null) {
          holder.feeds.trackState(create.id);
        }
        if (seen.add(create)) {
          open.add(create);
        }
      }
    }
    return false;
  }
}
