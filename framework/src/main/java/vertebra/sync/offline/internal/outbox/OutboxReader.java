package vertebra.sync.offline.internal.outbox;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import vertebra.model.Origin;
import vertebra.model.internal.Ids;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.cache.Replica;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.Alias;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Backoff;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * Keeps this tab's memory in step with storage. A notice from another tab only names a key to read,
 * so notices may come late, twice or out of order, and a rescan makes up for lost ones.
 */
public final class OutboxReader {
  private final Tab tab;
  private final TabStorage storage;
  private final Format format;
  private final Stamps stamps;
  private final Queue queue;
  private final Aliases aliases;
  private final Backoff backoff;
  private final Replicas replicas;
  private final QueueChanges changes;
  private final SignOut signOut;
  private final Runnable onOpen;

  private final Set<String> changed = new LinkedHashSet<>();
  private boolean open;

  public OutboxReader(
      Tab tab,
      TabStorage storage,
      Format format,
      Stamps stamps,
      Queue queue,
      Aliases aliases,
      Backoff backoff,
      Replicas replicas,
      QueueChanges changes,
      SignOut signOut,
      Runnable onOpen) {
    this.tab = tab;
    this.storage = storage;
    this.format = format;
    this.stamps = stamps;
    this.queue = queue;
    this.aliases = aliases;
    this.backoff = backoff;
    this.replicas = replicas;
    this.changes = changes;
    this.signOut = signOut;
    this.onOpen = onOpen;
  }

  /** Notes that another tab has changed {@code key}, or with null any key. */
  public void notice(String key) {
    if (Format.LEASE.equals(key)) {
      return;
    }
    if (changed.isEmpty()) {
      tab.soon(() -> storage.inTurn(this::readChanged).recover(storage::reportCacheFailure));
    }
    changed.add(key);
  }

  /** Reads the outbox, the first time that it is called. Call it within a turn at storage. */
  public Async<Void> open() {
    if (open) {
      return Loop.done();
    }
    return storage
        .list(Format.OUTBOX)
        .then(entries -> take(entries, null).then(taken -> expireAliases(entries)))
        .onSuccess(
            taken -> {
              open = true;
              onOpen.run();
            });
  }

  /** Reads the queue again. Call it within a turn at storage. */
  public Async<Void> rescan() {
    return open()
        .then(opened -> storage.list(Format.WRITE))
        .then(writes -> storage.readAll(List.of(Format.SIGN_OUT, Format.BACKOFF), writes))
        .then(entries -> take(withRemovals(entries), Origin.OTHER_TAB));
  }

  /** The write in an entry, or null if there is none that may be sent. */
  public QueuedWrite decode(KeyValue entry) {
    QueuedWrite known = queue.get(entry.key());
    if (known != null && known.isStoredAs(entry.value())) {
      return known;
    }
    QueuedWrite write = format.read(entry, value -> new QueuedWrite(entry.key(), value));
    return write != null && stamps.counts(write.stamp) ? write : null;
  }

  /**
   * Applies entries read from storage. A write that is gone may have been delivered, so its outcome
   * is read first: the record never shows its older state in between. With a null {@code origin} no
   * collection is told. Call it within a turn at storage.
   */
  Async<Void> take(List<KeyValue> entries, Origin origin) {
    Map<String, QueuedWrite> writes = new LinkedHashMap<>();
    Async<Void> signedOut = Loop.done();
    for (KeyValue entry : entries) {
      if (entry.key().equals(Format.SIGN_OUT)) {
        signedOut = signOut.follow(entry);
      }
    }
    for (KeyValue entry : entries) {
      if (entry.key().startsWith(Format.WRITE)) {
        writes.put(entry.key(), decode(entry));
      }
    }
    return signedOut
        .then(swept -> storage.readAll(missingAliases(writes), entries))
        .then(
            withAliases -> {
              Map<String, Alias> found = aliasesIn(withAliases);
              return storage
                  .readAll(outcomesOf(writes, found), List.of())
                  .map(
                      outcomes -> {
                        apply(entries, found, outcomes, writes, origin);
                        return null;
                      });
            });
  }

  private void apply(
      List<KeyValue> entries,
      Map<String, Alias> found,
      List<KeyValue> outcomes,
      Map<String, QueuedWrite> writes,
      Origin origin) {
    found.values().forEach(changes::rename);
    for (KeyValue outcome : outcomes) {
      replicas.owning(outcome.key()).stored.follow(outcome, true);
    }
    List<QueuedWrite> present = new ArrayList<>(writes.values());
    present.removeIf(Objects::isNull);
    present.sort(QueuedWrite::compare);
    present.forEach(write -> changes.set(write.key, write, origin));
    writes.forEach((key, write) -> changes.set(key, write, origin));
    List<KeyValue> listingsLast = new ArrayList<>(entries);
    listingsLast.sort((a, b) -> b.key().compareTo(a.key()));
    for (KeyValue entry : listingsLast) {
      Replica replica = replicas.owning(entry.key());
      if (replica != null) {
        replica.stored.follow(entry, false);
      } else if (entry.key().equals(Format.BACKOFF)) {
        format.read(entry, backoff::follow);
      }
    }
  }

  private Async<Void> readChanged() {
    List<String> keys = new ArrayList<>(changed);
    changed.clear();
    return open()
        .then(
            opened ->
                keys.contains(null)
                    ? storage.list("").map(this::withRemovals)
                    : storage.readAll(keys, List.of()))
        .then(entries -> take(entries, Origin.OTHER_TAB));
  }

  /** Keys of the aliases that another tab may have stored for the ids that these writes use. */
  private List<String> missingAliases(Map<String, QueuedWrite> writes) {
    Set<String> ids = new LinkedHashSet<>();
    Set<String> unsent = new HashSet<>();
    writes.forEach(
        (key, stored) -> {
          QueuedWrite write = stored == null ? queue.get(key) : stored;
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
      if (aliases.isUnresolved(id) && !unsent.contains(id)) {
        keys.add(Format.ALIAS + id);
      }
    }
    return keys;
  }

  private Map<String, Alias> aliasesIn(List<KeyValue> entries) {
    Map<String, Alias> found = new LinkedHashMap<>();
    for (KeyValue entry : entries) {
      Alias alias =
          entry.key().startsWith(Format.ALIAS)
              ? format.read(entry, value -> Alias.decode(entry.key(), value))
              : null;
      if (alias != null) {
        found.put(alias.temporary, alias);
      }
    }
    return found;
  }

  /** Keys of the cached records that the writes which are gone were made to. */
  private List<String> outcomesOf(Map<String, QueuedWrite> writes, Map<String, Alias> found) {
    Set<String> keys = new LinkedHashSet<>();
    writes.forEach(
        (key, stored) -> {
          QueuedWrite gone = stored == null ? queue.get(key) : null;
          Replica replica = gone == null ? null : replicas.named(gone.collection);
          if (replica != null) {
            Alias alias = found.get(gone.id);
            keys.add(
                replica.cache.recordKey(
                    alias == null ? aliases.resolveId(gone.id) : Ids.text(alias.id)));
          }
        });
    return new ArrayList<>(keys);
  }

  /** Adds a removal for each write known here that {@code entries}, which list them all, lack. */
  private List<KeyValue> withRemovals(List<KeyValue> entries) {
    Set<String> present = new HashSet<>();
    entries.forEach(entry -> present.add(entry.key()));
    List<KeyValue> all = new ArrayList<>(entries);
    for (QueuedWrite write : queue.inOrder()) {
      if (!present.contains(write.key)) {
        all.add(KeyValue.of(write.key, null));
      }
    }
    return all;
  }

  private Async<Void> expireAliases(List<KeyValue> entries) {
    List<KeyValue> expired = new ArrayList<>();
    double oldest = stamps.next() - Aliases.LIFE;
    for (Alias alias : aliasesIn(entries).values()) {
      if (alias.stamp < oldest && queue.size() == 0) {
        expired.add(KeyValue.of(Format.ALIAS + alias.temporary, null));
      }
    }
    return expired.isEmpty() ? Loop.done() : storage.write(expired);
  }
}
