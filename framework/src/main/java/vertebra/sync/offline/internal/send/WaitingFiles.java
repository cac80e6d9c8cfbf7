package vertebra.sync.offline.internal.send;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vertebra.json.Json;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.internal.Signal;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.outbox.OutboxReader;
import vertebra.sync.offline.internal.outbox.StoredFiles;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * Follows the queued files of one collection, and lets go of those that the user has given up. No
 * write depends on this: a file that it misses, as in a crash, is uploaded or stays refused.
 */
public final class WaitingFiles {
  private final String name;
  private final Tab tab;
  private final TabStorage storage;
  private final Queue queue;
  private final OutboxReader loader;
  private final StoredFiles stored;
  private final Decisions decisions;
  private final Signal signal = new Signal();

  /** By temporary id. */
  private final Map<String, QueuedWrite> files = new LinkedHashMap<>();

  /** The ids that a write has been seen to hold. Any other file may yet get its write. */
  private final Set<String> referred = new HashSet<>();

  private boolean reviewDue;
  private boolean sweepDue = true;

  public WaitingFiles(
      String name,
      Tab tab,
      TabStorage storage,
      Queue queue,
      OutboxReader loader,
      StoredFiles stored,
      Decisions decisions) {
    this.name = name;
    this.tab = tab;
    this.storage = storage;
    this.queue = queue;
    this.loader = loader;
    this.stored = stored;
    this.decisions = decisions;
  }

  /** Takes the files that are queued already, and clears up after earlier visits. */
  public void start() {
    queue.inOrder().forEach(write -> update(write, write));
    reviewSoon();
  }

  /** Observable. */
  public Set<String> ids() {
    signal.track();
    return new LinkedHashSet<>(files.keySet());
  }

  /** Takes a write of any collection that has changed, and what is now in its place, or null. */
  public void update(QueuedWrite write, QueuedWrite next) {
    if (write.collection.equals(name)) {
      if (next == null) {
        files.remove(write.id);
        referred.remove(write.id);
        sweepDue = true;
      } else {
        files.put(write.id, next);
      }
      signal.changed();
    }
    if (sweepDue || !files.isEmpty()) {
      reviewSoon();
    }
  }

  private void reviewSoon() {
    if (!reviewDue) {
      reviewDue = true;
      tab.soon(this::review);
    }
  }

  private void review() {
    reviewDue = false;
    if (sweepDue) {
      sweepDue = false;
      stored.sweep().recover(storage::reportCacheFailure);
    }
    for (QueuedWrite file : new ArrayList<>(files.values())) {
      List<QueuedWrite> referrers = queue.referrersOf(file.id);
      if (!referrers.isEmpty()) {
        referred.add(file.id);
      } else if (referred.remove(file.id)) {
        dropIfUnused(file).recover(storage::reportCacheFailure);
      }
      for (QueuedWrite referrer : referrers) {
        if ((file.isSetAside() || file.isStalled()) && isCorrected(referrer, file.id)) {
          // A retry takes the later changes along, and with them the write no longer waits.
          decisions.retry(referrer).recover(storage::reportCacheFailure);
        }
      }
    }
  }

  /** Another tab may have queued a write that holds the id, and its notice be late. */
  private Async<Void> dropIfUnused(QueuedWrite file) {
    return storage
        .inTurn(loader::rescan)
        .then(
            current ->
                files.containsKey(file.id) && queue.referrersOf(file.id).isEmpty()
                    ? decisions.discardPending(file)
                    : Loop.done());
  }

  /** Whether later writes to its record take {@code id} out of {@code write} again. */
  private boolean isCorrected(QueuedWrite write, String id) {
    Chain chain = queue.chain(write);
    if (chain == null) {
      return false;
    }
    Map<String, Json> values = new HashMap<>(write.changes);
    for (QueuedWrite later : chain.writes.tailSet(write, false)) {
      if (later.kind == Write.Kind.DELETE) {
        return true;
      }
      values.putAll(later.changes);
    }
    Set<String> strings = new HashSet<>();
    values.values().forEach(value -> Fields.forEachString(value, strings::add));
    return !strings.contains(id);
  }
}
