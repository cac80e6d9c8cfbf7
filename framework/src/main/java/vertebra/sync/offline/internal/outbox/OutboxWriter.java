package vertebra.sync.offline.internal.outbox;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.cache.Cache;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.Alias;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * Every change that this tab makes to the stored outbox. Each takes effect by one key, or by keys
 * in an order of which any beginning is safe, so a crash between two steps loses and doubles
 * nothing.
 */
public final class OutboxWriter {
  private final Tab tab;
  private final TabStorage storage;
  private final Format format;
  private final Stamps stamps;
  private final Queue queue;
  private final Aliases aliases;
  private final Replicas replicas;
  private final QueueChanges changes;
  private final OutboxReader loader;

  public OutboxWriter(
      Tab tab,
      TabStorage storage,
      Format format,
      Stamps stamps,
      Queue queue,
      Aliases aliases,
      Replicas replicas,
      QueueChanges changes,
      OutboxReader loader) {
    this.tab = tab;
    this.storage = storage;
    this.format = format;
    this.stamps = stamps;
    this.queue = queue;
    this.aliases = aliases;
    this.replicas = replicas;
    this.changes = changes;
    this.loader = loader;
  }

  /** Stores a write under a key of its own, so appending needs no lock. */
  public Async<QueuedWrite> append(Replica replica, String id, Write write) {
    Subscription counted = queue.countAhead();
    return storage.inTurn(
        () ->
            Loop.attempt(loader::open)
                .then(opened -> store(replica, id, write))
                .onDone(counted::close)
                .map(
                    queued -> {
                      changes.appended(queued);
                      return queued;
                    }));
  }

  private Async<QueuedWrite> store(Replica replica, String id, Write write) {
    String key = Format.WRITE + tab.randomId();
    QueuedWrite queued =
        QueuedWrite.of(key, format.recordEnvelope(stamps.next()), replica.name, id, write);
    return storage.write(List.of(KeyValue.of(key, queued.textWithRoom()))).map(stored -> queued);
  }

  /**
   * Replaces a stored write with what {@code change} makes of it, in one step. Gives what is then
   * stored, which is null if the write is gone or {@code change} removed it.
   */
  public Async<QueuedWrite> amend(String key, UnaryOperator<QueuedWrite> change) {
    return storage.inTurn(() -> replace(key, change));
  }

  /**
   * Like {@link #amend} for the app's decisions, which any tab may make, without the lock to send.
   */
  public Async<QueuedWrite> decide(String key, UnaryOperator<QueuedWrite> change) {
    return storage.inTurn(() -> storage.catchUp().then(current -> replace(key, change)));
  }

  private Async<QueuedWrite> replace(String key, UnaryOperator<QueuedWrite> change) {
    return storage
        .update(
            key,
            text -> {
              QueuedWrite stored = loader.decode(KeyValue.of(key, text));
              QueuedWrite next = stored == null ? null : change.apply(stored);
              return next == stored ? text : next == null ? null : next.text(text.length());
            })
        .then(text -> loader.take(List.of(KeyValue.of(key, text)), Origin.STORAGE))
        .map(taken -> queue.get(key));
  }

  /**
   * Has the next edit of one attribute start from {@code actual}, where it assumed another value.
   */
  public Async<Void> rebase(QueuedWrite after, String name, Json assumed, Json actual) {
    Chain chain = queue.chain(after);
    QueuedWrite next = chain == null ? null : chain.nextToChange(name, after);
    if (next == null) {
      return Loop.done();
    }
    return amend(
            next.key,
            stored ->
                stored.changes.containsKey(name)
                        && Fields.alike(
                            aliases.resolve(stored.base.get(name)), aliases.resolve(assumed))
                    ? stored.startingFrom(name, actual)
                    : stored)
        .map(stored -> null);
  }

  public Async<Void> remove(List<String> keys) {
    List<KeyValue> removals = removalsOf(keys);
    return keys.isEmpty()
        ? Loop.done()
        : storage.inTurn(
            () -> storage.write(removals).then(done -> loader.take(removals, Origin.STORAGE)));
  }

  /**
   * Files the outcome of a delivered write, then removes it. Until that last step a crash only
   * means that the same request is sent again. {@code snapshot} and {@code alias} may be null.
   */
  public Async<Void> finish(QueuedWrite write, Snapshot snapshot, Alias alias) {
    return storage.inTurn(
        () ->
            storage
                .get(write.key)
                .then(
                    text -> {
                      KeyValue entry = KeyValue.of(write.key, text);
                      if (text == null && snapshot != null && stamps.counts(write.stamp)) {
                        // It was discarded while its request was out, and the server has it anyway.
                        replicas.named(write.collection).recheck(snapshot.id);
                      }
                      return write.isSameAs(loader.decode(entry))
                          ? commit(write, snapshot, alias)
                          : loader.take(List.of(entry), Origin.OTHER_TAB);
                    }));
  }

  private Async<Void> commit(QueuedWrite write, Snapshot snapshot, Alias alias) {
    Cache cache = replicas.named(write.collection).cache;
    List<KeyValue> all = new ArrayList<>();
    if (snapshot != null) {
      cache.learn(snapshot);
      cache.expectEcho(snapshot.id);
      cache.addIfUnstored(snapshot.id, all);
    }
    List<KeyValue> essential = new ArrayList<>();
    if (alias != null) {
      essential.add(alias.toEntry());
    }
    essential.addAll(removalsOf(write.absorbed));
    essential.add(KeyValue.of(write.key, null));
    all.addAll(essential);
    return storage
        .write(all)
        .onSuccess(stored -> cache.markStored(snapshot == null ? null : snapshot.id))
        .recover(
            noRoom -> {
              // Give up the entry's spare room, and do without the cached copy.
              essential.add(0, KeyValue.of(write.key, write.text(0)));
              return storage.write(essential);
            })
        .map(
            stored -> {
              if (alias != null) {
                changes.rename(alias);
              }
              write.absorbed.forEach(key -> changes.set(key, null, Origin.SERVER));
              changes.set(write.key, null, Origin.SERVER);
              return null;
            });
  }

  private static List<KeyValue> removalsOf(List<String> keys) {
    List<KeyValue> removals = new ArrayList<>();
    keys.forEach(key -> removals.add(KeyValue.of(key, null)));
    return removals;
  }
}
