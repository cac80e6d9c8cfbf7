package vertebra.sync.offline.internal.send;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import vertebra.json.Json;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.outbox.OutboxReader;
import vertebra.sync.offline.internal.outbox.OutboxWriter;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * What the app can do about a queued write. Each decision holds only if the stored write is still
 * as the app saw it, so two tabs that decide at once cannot both have their way.
 */
public final class Decisions {
  private final TabStorage storage;
  private final Queue queue;
  private final Aliases aliases;
  private final Replicas replicas;
  private final OutboxReader loader;
  private final OutboxWriter writer;
  private final Verdicts verdicts;
  private final Runnable sendNow;

  public Decisions(
      TabStorage storage,
      Queue queue,
      Aliases aliases,
      Replicas replicas,
      OutboxReader loader,
      OutboxWriter writer,
      Verdicts verdicts,
      Runnable sendNow) {
    this.storage = storage;
    this.queue = queue;
    this.aliases = aliases;
    this.replicas = replicas;
    this.loader = loader;
    this.writer = writer;
    this.verdicts = verdicts;
    this.sendNow = sendNow;
  }

  /** Queues the write again, with the changes that were since saved to the same record. */
  public Async<Void> retry(QueuedWrite seen) {
    // Notices can be late, and taking a write along must not move it ahead of one unheard of.
    return storage
        .inTurn(() -> storage.catchUp().then(spread -> loader.rescan()))
        .then(current -> requeue(seen));
  }

  private Async<Void> requeue(QueuedWrite seen) {
    QueuedWrite both = corrected(seen);
    if (seen.isCreate() && both.kind == Write.Kind.DELETE) {
      return discard(seen);
    }
    QueuedWrite next = both.withRefusal(null).withClashes(null);
    return writer
        .decide(seen.key, stored -> stored.isSameAs(seen) ? next : stored)
        .then(stored -> next.isSameAs(stored) ? writer.remove(next.absorbed) : Loop.done());
  }

  /** Drops the write. Later writes to a record that was never created go with it. */
  public Async<Void> discard(QueuedWrite seen) {
    return discard(seen, seen::isSameAs);
  }

  /** The same for a write that is still being tried, and whose entry changes with each try. */
  public Async<Void> discardPending(QueuedWrite seen) {
    return discard(seen, seen::doesTheSameAs).onSuccess(gone -> sendNow.run());
  }

  private Async<Void> discard(QueuedWrite seen, Predicate<QueuedWrite> stands) {
    List<String> others = new ArrayList<>(seen.absorbed);
    Chain chain = queue.chain(seen);
    if (seen.isCreate() && chain != null) {
      chain.writes.tailSet(seen, false).forEach(later -> others.add(later.key));
    }
    List<String> all = new ArrayList<>(others);
    all.add(seen.key);
    QueuedWrite[] dropped = {null};
    UnaryOperator<QueuedWrite> dropping =
        stored -> {
          dropped[0] = stands.test(stored) ? stored : null;
          return dropped[0] == null ? stored : null;
        };
    return verdicts
        .announceDiscard(all)
        .then(announced -> writer.decide(seen.key, dropping))
        .then(
            gone ->
                dropped[0] == null
                    ? Loop.done()
                    : writer
                        .remove(others)
                        .then(removed -> rebaseWithout(seen))
                        .onDone(() -> lookForTraces(dropped[0])));
  }

  /** A discarded write may have been applied by a try whose answer never came. */
  private void lookForTraces(QueuedWrite discarded) {
    Replica replica = replicas.named(discarded.collection);
    String id = aliases.resolveId(discarded.id);
    if (replica == null || discarded.isReplaceable()) {
      return;
    }
    if (aliases.isUnresolved(id)) {
      replica.reader.refreshAll();
    } else {
      replica.recheck(id);
    }
  }

  /** Settles one attribute of a conflict. The write goes on once all are settled. */
  public Async<Void> resolve(QueuedWrite seen, String name, Json chosen) {
    return writer
        .decide(
            seen.key,
            stored ->
                seen.clashesAlike(name, stored)
                    ? stored
                        .withChange(name, seen.clashes.get(name).get("value"), chosen)
                        .withClashes(Fields.with(stored.clashes, name, null))
                    : stored)
        .map(stored -> null);
  }

  /** A later edit that began from a discarded value would otherwise clash with the server's. */
  private Async<Void> rebaseWithout(QueuedWrite discarded) {
    Async<Void> rebased = Loop.done();
    for (String name : discarded.changes.keySet()) {
      rebased =
          rebased.then(
              done ->
                  writer.rebase(
                      discarded, name, discarded.changes.get(name), discarded.base.get(name)));
    }
    return rebased;
  }

  /** A request that has been fixed gives up its key only to become a different one. */
  private QueuedWrite corrected(QueuedWrite head) {
    if (!head.isReplaceable()) {
      return head;
    }
    QueuedWrite both = withLaterWrites(head.attempt == null ? head : head.withoutAttempt());
    return head.attempt != null && both.doesTheSameAs(head) ? head : both;
  }

  private QueuedWrite withLaterWrites(QueuedWrite head) {
    Chain chain = queue.chain(head);
    QueuedWrite both = head;
    if (chain == null) {
      return both;
    }
    for (QueuedWrite later : chain.writes.tailSet(head, false)) {
      if (!head.absorbed.contains(later.key)) {
        if (both.kind == Write.Kind.DELETE || !canMoveAhead(later) || !buildsOn(both, later)) {
          break;
        }
        both = both.absorbing(later);
      }
    }
    return both;
  }

  /** An edit made in another tab, unaware of {@code earlier}, must meet it as a conflict. */
  private boolean buildsOn(QueuedWrite earlier, QueuedWrite later) {
    Json seen = aliases.resolve(later.base);
    boolean aware = true;
    for (String name : later.changes.keySet()) {
      aware &=
          !earlier.changes.containsKey(name)
              || Fields.alike(aliases.resolve(earlier.changes.get(name)), seen.get(name));
    }
    return aware;
  }

  /** A write that waits for a create which itself waits could end up waiting for itself. */
  private boolean canMoveAhead(QueuedWrite write) {
    boolean free = !write.isCreate() && !write.isSetAside() && write.attempt == null;
    for (QueuedWrite create : queue.prerequisitesOf(write)) {
      free &= queue.prerequisitesOf(create).isEmpty();
    }
    return free;
  }
}
