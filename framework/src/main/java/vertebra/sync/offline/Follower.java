package vertebra.sync.offline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import vertebra.model.Origin;
import vertebra.state.Async;
import vertebra.sync.KeyValue;

/**
 * Keeps this tab's memory in step with storage. A notice from another tab only names a key to read,
 * so notices may come late, twice or out of order, and a rescan makes up for lost ones.
 */
final class Follower {
  /** With more changed keys than this, one listing is quicker than reading each. */
  private static final int MOST_SINGLE_READS = 200;

  private final Engine engine;
  private final Set<String> changed = new LinkedHashSet<>();
  private boolean open;

  Follower(Engine engine) {
    this.engine = engine;
  }

  /** Notes that another tab has changed {@code key}, or with null any key. */
  void notice(String key) {
    if (Format.LEASE.equals(key)) {
      return;
    }
    if (changed.isEmpty()) {
      engine.soon(() -> engine.serial.run(this::readChanged).recover(engine::reportCacheFailure));
    }
    changed.add(key);
  }

  /** Reads the outbox, the first time that it is called. Call it within a serial job. */
  Async<Void> open() {
    if (open) {
      return Loop.done();
    }
    return engine
        .store
        .list(Format.OUTBOX)
        .then(entries -> take(entries, null).then(taken -> expireAliases(entries)))
        .onSuccess(
            taken -> {
              open = true;
              engine.reached(engine.environment.isOnline());
              engine.backoff.hurry();
              engine.sender.wake();
            });
  }

  /** Reads the queue again. Call it within a serial job. */
  Async<Void> rescan() {
    return open()
        .then(opened -> engine.store.list(Format.WRITE))
        .then(writes -> readAll(List.of(Format.SIGN_OUT, Format.BACKOFF), writes))
        .then(entries -> take(withRemovals(entries), Origin.OTHER_TAB));
  }

  /** The entries under {@code keys}, and perhaps others that begin with their {@code prefix}. */
  Async<List<KeyValue>> read(List<String> keys, String prefix) {
    return keys.size() > MOST_SINGLE_READS ? engine.store.list(prefix) : readAll(keys, List.of());
  }

  /** The write in an entry, or null if there is none that may be sent. */
  QueuedWrite decode(KeyValue entry) {
    QueuedWrite known = engine.queue.get(entry.key());
    if (known != null && known.isStoredAs(entry.value())) {
      return known;
    }
    QueuedWrite write = engine.format.read(entry, value -> new QueuedWrite(entry.key(), value));
    return write != null && engine.signOut.isAfter(write.stamp) ? write : null;
  }

  /**
   * Applies entries read from storage. A write that is gone may have been delivered, so its outcome
   * is read first: the record never shows its older state in between. With a null {@code origin} no
   * collection is told. Call it within a serial job.
   */
  Async<Void> take(List<KeyValue> entries, Origin origin) {
    Map<String, QueuedWrite> writes = new LinkedHashMap<>();
    Async<Void> signedOut = Loop.done();
    for (KeyValue entry : entries) {
      if (entry.key().equals(Format.SIGN_OUT)) {
        signedOut = engine.signOut.follow(entry);
      }
    }
    for (KeyValue entry : entries) {
      if (entry.key().startsWith(Format.WRITE)) {
        writes.put(entry.key(), decode(entry));
      }
    }
    return signedOut
        .then(swept -> readAll(missingAliases(writes), entries))
        .then(
            withAliases -> {
              Map<String, Alias> aliases = aliasesIn(withAliases);
              return readAll(outcomesOf(writes, aliases), List.of())
                  .map(
                      outcomes -> {
                        apply(entries, aliases, outcomes, writes, origin);
                        return null;
                      });
            });
  }

  private void apply(
      List<KeyValue> entries,
      Map<String, Alias> aliases,
      List<KeyValue> outcomes,
      Map<String, QueuedWrite> writes,
      Origin origin) {
    aliases.values().forEach(engine.ledger::rename);
    for (KeyValue outcome : outcomes) {
      engine.replicaAt(outcome.key()).follow(outcome, true);
    }
    List<QueuedWrite> present = new ArrayList<>(writes.values());
    present.removeIf(Objects::isNull);
    present.sort(QueuedWrite::compare);
    present.forEach(write -> engine.ledger.set(write.key, write, origin));
    writes.forEach((key, write) -> engine.ledger.set(key, write, origin));
    List<KeyValue> listingsLast = new ArrayList<>(entries);
    listingsLast.sort((a, b) -> b.key().compareTo(a.key()));
    for (KeyValue entry : listingsLast) {
      Replica replica = engine.replicaAt(entry.key());
      if (replica != null) {
        replica.follow(entry, false);
      } else if (entry.key().equals(Format.BACKOFF)) {
        engine.format.read(entry, engine.backoff::follow);
      }
    }
  }

  private Async<Void> readChanged() {
    List<String> keys = new ArrayList<>(changed);
    changed.clear();
    return open()
        .then(
            opened ->
                keys.contains(null) || keys.size() > MOST_SINGLE_READS
                    ? engine.store.list("").map(this::withRemovals)
                    : readAll(keys, List.of()))
        .then(entries -> take(entries, Origin.OTHER_TAB));
  }

  /** Keys of the aliases that another tab may have stored for the ids that these writes use. */
  private List<String> missingAliases(Map<String, QueuedWrite> writes) {
    Set<String> ids = new LinkedHashSet<>();
    Set<String> unsent = new HashSet<>();
    writes.forEach(
        (key, stored) -> {
          QueuedWrite write = stored == null ? engine.queue.get(key) : stored;
          if (write != null) {
            ids.add(write.id);
            ids.addAll(write.mentions());
          }
          if (stored != null && stored.isCreate() && stored.attempt == null) {
            unsent.add(stored.id);
          }
        });
    List<String> keys = new ArrayList<>();
    for (String id : ids) {
      if (engine.aliases.isUnresolved(id) && !unsent.contains(id)) {
        keys.add(Format.ALIAS + id);
      }
    }
    return keys;
  }

  private Map<String, Alias> aliasesIn(List<KeyValue> entries) {
    Map<String, Alias> aliases = new LinkedHashMap<>();
    for (KeyValue entry : entries) {
      Alias alias =
          entry.key().startsWith(Format.ALIAS)
              ? engine.format.read(entry, value -> Alias.decode(entry.key(), value))
              : null;
      if (alias != null) {
        aliases.put(alias.temporary, alias);
      }
    }
    return aliases;
  }

  /** Keys of the cached records that the writes which are gone were made to. */
  private List<String> outcomesOf(Map<String, QueuedWrite> writes, Map<String, Alias> aliases) {
    Set<String> keys = new LinkedHashSet<>();
    writes.forEach(
        (key, stored) -> {
          QueuedWrite gone = stored == null ? engine.queue.get(key) : null;
          Replica replica = gone == null ? null : engine.replica(gone.collection);
          if (replica != null) {
            Alias alias = aliases.get(gone.id);
            keys.add(
                replica.cache.recordKey(
                    alias == null ? engine.aliases.resolveId(gone.id) : Fields.text(alias.id)));
          }
        });
    return new ArrayList<>(keys);
  }

  /** Adds a removal for each write known here that {@code entries}, which list them all, lack. */
  private List<KeyValue> withRemovals(List<KeyValue> entries) {
    Set<String> present = new HashSet<>();
    entries.forEach(entry -> present.add(entry.key()));
    List<KeyValue> all = new ArrayList<>(entries);
    for (QueuedWrite write : engine.queue.inOrder()) {
      if (!present.contains(write.key)) {
        all.add(KeyValue.of(write.key, null));
      }
    }
    return all;
  }

  /** {@code known}, followed by the entries under {@code keys}. */
  private Async<List<KeyValue>> readAll(List<String> keys, List<KeyValue> known) {
    List<KeyValue> entries = new ArrayList<>(known);
    ArrayDeque<String> remaining = new ArrayDeque<>(keys);
    return Loop.whileTrue(
            () -> {
              String key = remaining.poll();
              return key == null
                  ? Async.succeeded(false)
                  : engine.store.get(key).map(text -> entries.add(KeyValue.of(key, text)));
            })
        .map(done -> entries);
  }

  private Async<Void> expireAliases(List<KeyValue> entries) {
    List<KeyValue> expired = new ArrayList<>();
    double oldest = engine.stamps.next() - Aliases.LIFE;
    for (Alias alias : aliasesIn(entries).values()) {
      if (alias.stamp < oldest && engine.queue.size() == 0) {
        expired.add(KeyValue.of(Format.ALIAS + alias.temporary, null));
      }
    }
    return expired.isEmpty() ? Loop.done() : engine.store.write(expired);
  }
}
