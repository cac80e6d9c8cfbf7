package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vertebra.model.Query;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Checkpoint;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Parts;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * Stores one collection's records, each change with its note, and the checkpoint that they add up
 * to.
 */
final class CacheWriter {
  private final String name;
  private final TabStorage storage;
  private final Format format;
  private final Queue queue;
  private final Cache cache;
  private final Notes notes;

  /** What this tab's cache is complete up to, but for its unsettled records; or null. */
  private Checkpoint checkpoint;

  /**
   * Records stored as agreeing with the checkpoint since it was. The next one has to say so anew.
   */
  private final Set<String> vouchedSince = new HashSet<>();

  CacheWriter(
      String name, TabStorage storage, Format format, Queue queue, Cache cache, Notes notes) {
    this.name = name;
    this.storage = storage;
    this.format = format;
    this.queue = queue;
    this.cache = cache;
    this.notes = notes;
  }

  String checkpointKey() {
    return cache.prefix + "checkpoint";
  }

  /** Null if the next refresh needs the whole list. */
  Checkpoint checkpoint() {
    return cache.isWhole() ? checkpoint : null;
  }

  void setCheckpoint(Checkpoint reached) {
    checkpoint = reached;
  }

  /** Stores what storage lacks of these records, a part at a time, and then {@code more}. */
  Async<Void> store(List<String> ids, List<KeyValue> more) {
    List<String> due = Lists.select(ids, id -> cache.isUnstored(id) && !isBeingWritten(id));
    int[] from = {0};
    return Loop.whileTrue(
            () -> {
              int to = Math.min(from[0] + Parts.size(), due.size());
              List<KeyValue> changes = new ArrayList<>();
              Runnable whenStored = add(due.subList(from[0], to), changes);
              from[0] = to;
              if (to == due.size()) {
                changes.addAll(more);
              }
              return changes.isEmpty()
                  ? Async.succeeded(false)
                  : storage
                      .write(changes)
                      .onSuccess(done -> whenStored.run())
                      .map(done -> to < due.size());
            })
        // The server still has whatever cannot be cached, so the read goes on.
        .recover(storage::reportCacheFailure);
  }

  /**
   * Stores all that storage lacks, then {@code more} and the checkpoint. The {@code checked} notes
   * were there before the server was asked, so its answer has covered them.
   */
  Async<Void> storeCheckpoint(List<KeyValue> more, List<KeyValue> checked) {
    vouchedSince.forEach(id -> cache.setStored(id, false));
    List<String> unstored = new ArrayList<>();
    for (Snapshot held : cache.all()) {
      if (!held.stored) {
        unstored.add(held.id);
      }
    }
    List<String> open = cache.unsettled();
    open.addAll(Lists.select(unstored, id -> !cache.isUnstored(id) || isBeingWritten(id)));
    List<KeyValue> last = new ArrayList<>();
    if (!open.isEmpty()) {
      last.add(notes.of(open));
    }
    last.addAll(more);
    if (!format.isNewer(checkpointKey())) {
      last.add(KeyValue.of(checkpointKey(), checkpoint.text(format)));
    }
    notes.remove(checked, last);
    return store(unstored, last).onDone(vouchedSince::clear);
  }

  /** The list of all as an entry, unless the stored checkpoint shows that storage has it. */
  Async<List<KeyValue>> listingIfUnstored() {
    String key = cache.listingKey(Query.all());
    return storage
        .get(checkpointKey())
        .recover(unread -> Async.succeeded(null))
        .map(
            text -> {
              Checkpoint found =
                  format.read(
                      KeyValue.of(checkpointKey(), text),
                      value -> Checkpoint.decode(value, format));
              return (found != null && found.listed == checkpoint.listed) || format.isNewer(key)
                  ? List.of()
                  : List.of(KeyValue.of(key, cache.listing(Query.all()).text()));
            });
  }

  /**
   * Adds these records to {@code changes}, behind their note. Run the result once they are stored.
   */
  Runnable add(List<String> ids, List<KeyValue> changes) {
    List<String> adding = Lists.select(ids, cache::isUnstored);
    if (!adding.isEmpty()) {
      addNote(adding, changes);
    }
    for (String id : adding) {
      Checkpoint vouchedBy = cache.isSettled(id) ? checkpoint() : null;
      if (vouchedBy != null) {
        vouchedSince.add(id);
      }
      changes.add(KeyValue.of(cache.recordKey(id), cache.get(id).text(format, vouchedBy)));
    }
    cache.addShortened(changes);
    return () -> adding.forEach(id -> cache.setStored(id, true));
  }

  /** Adds to {@code changes} the note that any change to these records needs. */
  void addNote(List<String> ids, List<KeyValue> changes) {
    List<KeyValue> stale = cache.isWhole() ? List.of() : notes.stale();
    if (!stale.isEmpty()) {
      // No checkpoint may outlive a note that was not checked.
      changes.add(KeyValue.of(checkpointKey(), null));
      notes.remove(stale, changes);
    }
    changes.add(notes.of(ids));
  }

  /** Another tab may just have stored the outcome of a write that still seems queued here. */
  private boolean isBeingWritten(String id) {
    Chain chain = queue.chain(name, id);
    return chain != null && !chain.writes.first().isSetAside();
  }
}
