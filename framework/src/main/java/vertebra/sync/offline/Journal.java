package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.sync.KeyValue;

/**
 * Every change that this tab makes to the stored outbox. Each takes effect by one key, or by keys
 * in an order of which any beginning is safe, so a crash between two steps loses and doubles
 * nothing.
 */
final class Journal {
  private final Engine engine;

  Journal(Engine engine) {
    this.engine = engine;
  }

  /** Stores a write under a key of its own, so appending needs no lock. */
  Async<QueuedWrite> append(Replica replica, String id, Write write) {
    Subscription counted = engine.queue.countAhead();
    return engine.serial.run(
        () ->
            Loop.attempt(engine.follower::open)
                .then(opened -> store(replica, id, write))
                .onDone(counted::close)
                .map(
                    queued -> {
                      engine.ledger.appended(queued);
                      return queued;
                    }));
  }

  private Async<QueuedWrite> store(Replica replica, String id, Write write) {
    String key = Format.WRITE + engine.environment.randomId();
    QueuedWrite queued =
        QueuedWrite.of(
            key, engine.format.recordEnvelope(engine.stamps.next()), replica.name, id, write);
    return engine
        .store
        .write(List.of(KeyValue.of(key, queued.textWithRoom())))
        .map(stored -> queued);
  }

  /**
   * Replaces a stored write with what {@code change} makes of it, in one step. Gives what is then
   * stored, which is null if the write is gone or {@code change} removed it.
   */
  Async<QueuedWrite> amend(String key, UnaryOperator<QueuedWrite> change) {
    return engine.serial.run(() -> replace(key, change));
  }

  /**
   * Like {@link #amend} for the app's decisions, which any tab may make, without the lock to send.
   */
  Async<QueuedWrite> decide(String key, UnaryOperator<QueuedWrite> change) {
    return engine.serial.run(
        () -> engine.catchUpWithStorage().then(current -> replace(key, change)));
  }

  private Async<QueuedWrite> replace(String key, UnaryOperator<QueuedWrite> change) {
    return engine
        .store
        .update(
            key,
            text -> {
              QueuedWrite stored = engine.follower.decode(KeyValue.of(key, text));
              QueuedWrite next = stored == null ? null : change.apply(stored);
              return next == stored ? text : next == null ? null : next.text(text.length());
            })
        .then(text -> engine.follower.take(List.of(KeyValue.of(key, text)), Origin.STORAGE))
        .map(taken -> engine.queue.get(key));
  }

  /**
   * Has the next edit of one attribute start from {@code actual}, where it assumed another value.
   */
  Async<Void> rebase(QueuedWrite after, String name, Json assumed, Json actual) {
    Chain chain = engine.queue.chain(after);
    QueuedWrite next = chain == null ? null : chain.nextToChange(name, after);
    if (next == null) {
      return Loop.done();
    }
    return amend(
            next.key,
            stored ->
                stored.changes.containsKey(name)
                        && Fields.alike(
                            engine.aliases.resolve(stored.base.get(name)),
                            engine.aliases.resolve(assumed))
                    ? stored.startingFrom(name, actual)
                    : stored)
        .map(stored -> null);
  }

  Async<Void> remove(List<String> keys) {
    List<KeyValue> removals = removalsOf(keys);
    return keys.isEmpty()
        ? Loop.done()
        : engine.serial.run(
            () ->
                engine
                    .store
                    .write(removals)
                    .then(done -> engine.follower.take(removals, Origin.STORAGE)));
  }

  /**
   * Files the outcome of a delivered write, then removes it. Until that last step a crash only
   * means that the same request is sent again. {@code snapshot} and {@code alias} may be null.
   */
  Async<Void> finish(QueuedWrite write, Snapshot snapshot, Alias alias) {
    return engine.serial.run(
        () ->
            engine
                .store
                .get(write.key)
                .then(
                    text -> {
                      KeyValue entry = KeyValue.of(write.key, text);
                      if (text == null && snapshot != null && engine.signOut.isAfter(write.stamp)) {
                        // It was discarded while its request was out, and the server has it anyway.
                        engine.replica(write.collection).reader.recheck(snapshot.id);
                      }
                      return write.isSameAs(engine.follower.decode(entry))
                          ? commit(write, snapshot, alias)
                          : engine.follower.take(List.of(entry), Origin.OTHER_TAB);
                    }));
  }

  private Async<Void> commit(QueuedWrite write, Snapshot snapshot, Alias alias) {
    Cache cache = engine.replica(write.collection).cache;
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
    return engine
        .store
        .write(all)
        .onSuccess(stored -> cache.markStored(snapshot == null ? null : snapshot.id))
        .recover(
            noRoom -> {
              // Give up the entry's spare room, and do without the cached copy.
              essential.add(0, KeyValue.of(write.key, write.text(0)));
              return engine.store.write(essential);
            })
        .map(
            stored -> {
              if (alias != null) {
                engine.ledger.rename(alias);
              }
              write.absorbed.forEach(key -> engine.ledger.set(key, null, Origin.SERVER));
              engine.ledger.set(write.key, null, Origin.SERVER);
              return null;
            });
  }

  private static List<KeyValue> removalsOf(List<String> keys) {
    List<KeyValue> removals = new ArrayList<>();
    keys.forEach(key -> removals.add(KeyValue.of(key, null)));
    return removals;
  }
}
