package vertebra.sync.offline.internal.outbox;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Write;
import vertebra.model.internal.Ids;
import vertebra.state.Async;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.Alias;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;

/** Applies a change of the outbox to this tab's queue, and tells everyone whom it concerns. */
public final class QueueChanges {
  private final Tab tab;
  private final Stamps stamps;
  private final Queue queue;
  private final Aliases aliases;
  private final Replicas replicas;
  private final BiConsumer<QueuedWrite, QueuedWrite> listener;
  private final Runnable wake;

  /** {@code listener} hears each write that has changed, and what is now in its place, or null. */
  public QueueChanges(
      Tab tab,
      Stamps stamps,
      Queue queue,
      Aliases aliases,
      Replicas replicas,
      BiConsumer<QueuedWrite, QueuedWrite> listener,
      Runnable wake) {
    this.tab = tab;
    this.stamps = stamps;
    this.queue = queue;
    this.aliases = aliases;
    this.replicas = replicas;
    this.listener = listener;
    this.wake = wake;
  }

  void appended(QueuedWrite write) {
    queue.set(write.key, write);
    listener.accept(write, write);
    Replica replica = replicas.named(write.collection);
    replica.feeds.stateChanged(aliases.resolveId(write.id));
    // The model that is being saved must have its temporary id before any collection hears of it.
    tab.soon(() -> replica.stored.whenLoaded(() -> show(replica, write)));
    wake.run();
  }

  /** Adds, replaces or, with null, removes the write under {@code key}. */
  public void set(String key, QueuedWrite next, Origin origin) {
    QueuedWrite former = queue.get(key);
    if (next == null ? former == null : next.isSameAs(former)) {
      return;
    }
    queue.set(key, next);
    QueuedWrite write = next == null ? former : next;
    Replica replica = replicas.named(write.collection);
    if (replica != null) {
      String id = aliases.resolveId(write.id);
      replica.feeds.stateChanged(id);
      if (origin != null) {
        replica.shown.show(id, origin, former == null || write.kind == Write.Kind.DELETE);
      }
      if (write.isCreate()) {
        replica.shown.releaseTwins();
      }
      if (next != null && next.refusal != null) {
        replica.feeds.fail(id, next.failure());
      }
    }
    listener.accept(write, next);
    wake.run();
  }

  public void rename(Alias alias) {
    if (!stamps.counts(alias.stamp) || !aliases.add(alias)) {
      return;
    }
    queue.rename(alias);
    Replica replica = replicas.named(alias.collection);
    if (replica != null) {
      String id = Ids.text(alias.id);
      // A twin hands its values to the model that stays, so they must include the queued writes.
      replica.shown.show(id, Origin.SERVER, false);
      if (queue.chain(replica.name, id) != null && replica.shown.view(id) == null) {
        // The twin was deleted here, and with it the record.
        replica.shown.show(alias.temporary, Origin.SERVER, false);
      }
      replica.feeds.rename(alias);
    }
    for (QueuedWrite referrer : queue.referrersOf(alias.temporary)) {
      Replica holder = replicas.named(referrer.collection);
      if (holder != null) {
        holder.shown.show(aliases.resolveId(referrer.id), Origin.SERVER, false);
      }
    }
    replicas.all().forEach(each -> each.reader.renamed(alias.temporary));
  }

  private Async<Void> show(Replica replica, QueuedWrite write) {
    String id = aliases.resolveId(write.id);
    // A model that took the edit over from its twin counts it as saved once it is shown as made.
    Map<String, Json> outdated = new HashMap<>(write.changes);
    outdated.remove(write.idName);
    outdated.values().removeIf(value -> Objects.equals(value, aliases.resolve(value)));
    if (!outdated.isEmpty()) {
      replica.shown.showWith(id, outdated);
    }
    replica.shown.show(id, Origin.STORAGE, write.isCreate());
    return Loop.done();
  }
}
