package vertebra.sync.offline.internal.outbox;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Write;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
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
import vertebra.sync.offline.internal.tabs.SharedTurn;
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
  private final SharedTurn<Arrival> appends;
  private final SharedTurn<Outcome> finishes;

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
    appends = new SharedTurn<>(storage, this::appendAll);
    finishes = new SharedTurn<>(storage, this::finishAll);
  }

  /** Stores a write under a key of its own, so appending needs no lock. */
  public Async<QueuedWrite> append(Replica replica, String id, Write write) {
    Arrival arrival = new Arrival(replica.name, id, write);
    return appends.add(arrival).onDone(arrival.counted::close).map(stored -> arrival.queued);
  }

  private Async<Void> appendAll(List<Arrival> arrivals) {
    return loader
        .open()
        .then(
            opened -> {
              List<KeyValue> entries = new ArrayList<>();
              arrivals.forEach(arrival -> entries.add(arrival.toEntry()));
              return storage.write(entries);
            })
        .onSuccess(stored -> arrivals.forEach(Arrival::join));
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

  /**
   * Stores each of {@code next} that has the one of {@code expected} at its index still in its
   * place, in one turn. The queue then shows which were stored.
   */
  public Async<Void> amendAll(List<QueuedWrite> expected, List<QueuedWrite> next) {
    Iterator<QueuedWrite> replacements = next.iterator();
    Function<QueuedWrite, Async<KeyValue>> replacing =
        former -> {
          QueuedWrite replacement = replacements.next();
          return update(former.key, stored -> stored.isSameAs(former) ? replacement : stored)
              .recover(noRoom -> Async.succeeded(null));
        };
    return storage.inTurn(
        () ->
            Loop.all(expected, replacing)
                .then(
                    entries ->
                        loader.take(Lists.select(entries, Objects::nonNull), Origin.STORAGE)));
  }

  private Async<QueuedWrite> replace(String key, UnaryOperator<QueuedWrite> change) {
    return update(key, change)
        .then(entry -> loader.take(List.of(entry), Origin.STORAGE))
        .map(taken -> queue.get(key));
  }

  private Async<KeyValue> update(String key, UnaryOperator<QueuedWrite> change) {
    return storage
        .update(
            key,
            text -> {
              QueuedWrite stored = loader.decode(KeyValue.of(key, text));
              QueuedWrite next = stored == null ? null : change.apply(stored);
              return next == stored ? text : next == null ? null : next.text(text.length());
            })
        .map(text -> KeyValue.of(key, text));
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
    return finishes.add(new Outcome(write, snapshot, alias));
  }

  private Async<Void> finishAll(List<Outcome> outcomes) {
    List<String> keys = new ArrayList<>();
    outcomes.forEach(outcome -> keys.add(outcome.write.key));
    return storage
        .readAll(keys, List.of())
        .then(
            entries -> {
              List<Outcome> standing = new ArrayList<>();
              List<KeyValue> changed = new ArrayList<>();
              for (int i = 0; i < entries.size(); i++) {
                if (outcomes.get(i).standsIn(entries.get(i))) {
                  standing.add(outcomes.get(i));
                } else {
                  changed.add(entries.get(i));
                }
              }
              return commit(standing)
                  .then(
                      done ->
                          changed.isEmpty() ? Loop.done() : loader.take(changed, Origin.OTHER_TAB));
            });
  }

  private Async<Void> commit(List<Outcome> outcomes) {
    if (outcomes.isEmpty()) {
      return Loop.done();
    }
    Map<Replica, List<Snapshot>> records = new LinkedHashMap<>();
    List<KeyValue> essential = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome.snapshot != null) {
        records
            .computeIfAbsent(replicas.named(outcome.write.collection), absent -> new ArrayList<>())
            .add(outcome.snapshot);
      }
      if (outcome.alias != null) {
        essential.add(outcome.alias.toEntry());
      }
      essential.addAll(removalsOf(outcome.write.absorbed));
      essential.add(KeyValue.of(outcome.write.key, null));
    }
    List<KeyValue> all = new ArrayList<>();
    List<Runnable> whenStored = new ArrayList<>();
    records.forEach(
        (replica, snapshots) -> whenStored.add(replica.stored.learnWritten(snapshots, all)));
    all.addAll(essential);
    return storage
        .write(all)
        .onSuccess(stored -> whenStored.forEach(Runnable::run))
        .recover(
            noRoom -> {
              // Give up the entries' spare room, and do without the cached copies.
              outcomes.forEach(
                  each -> essential.add(0, KeyValue.of(each.write.key, each.write.text(0))));
              return storage.write(essential);
            })
        .onSuccess(stored -> outcomes.forEach(Outcome::leaveQueue));
  }

  private static List<KeyValue> removalsOf(List<String> keys) {
    List<KeyValue> removals = new ArrayList<>();
    keys.forEach(key -> removals.add(KeyValue.of(key, null)));
    return removals;
  }

  /** A write on its way into storage. */
  private final class Arrival {
    final Subscription counted = queue.countAhead();
    private final String collection;
    private final String id;
    private final Write write;
    private QueuedWrite queued;

    Arrival(String collection, String id, Write write) {
      this.collection = collection;
      this.id = id;
      this.write = write;
    }

    KeyValue toEntry() {
      String key = Format.WRITE + tab.randomId();
      queued = QueuedWrite.of(key, format.recordEnvelope(stamps.next()), collection, id, write);
      return KeyValue.of(key, queued.textWithRoom());
    }

    void join() {
      counted.close();
      changes.appended(queued);
    }
  }

  /** What has become of a delivered write. */
  private final class Outcome {
    final QueuedWrite write;
    final Snapshot snapshot;
    final Alias alias;

    Outcome(QueuedWrite write, Snapshot snapshot, Alias alias) {
      this.write = write;
      this.snapshot = snapshot;
      this.alias = alias;
    }

    boolean standsIn(KeyValue entry) {
      if (entry.value() == null && snapshot != null && stamps.counts(write.stamp)) {
        // It was discarded while its request was out, and the server has it anyway.
        replicas.named(write.collection).recheck(snapshot.id);
      }
      return write.isSameAs(loader.decode(entry));
    }

    void leaveQueue() {
      if (alias != null) {
        changes.rename(alias);
      }
      write.absorbed.forEach(key -> changes.set(key, null, Origin.SERVER));
      changes.set(write.key, null, Origin.SERVER);
    }
  }
}
