package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import vertebra.internal.Index;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Checkpoint;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * One reading of a collection's cache from storage: the first screen, and then all of it in slices.
 */
final class CacheLoader {
  private final TabStorage storage;
  private final Format format;
  private final Cache cache;
  private final Notes notes;
  private final CacheWriter writer;
  private final ShownRecords shown;
  private final double yesterday;
  private final Index<String> noted = Index.create();
  private final List<String> notedIds = new ArrayList<>();
  private final List<KeyValue> expired = new ArrayList<>();
  private Checkpoint checkpoint;

  CacheLoader(
      TabStorage storage,
      Format format,
      Stamps stamps,
      Cache cache,
      Notes notes,
      CacheWriter writer,
      ShownRecords shown) {
    this.storage = storage;
    this.format = format;
    this.cache = cache;
    this.notes = notes;
    this.writer = writer;
    this.shown = shown;
    yesterday = stamps.next() - Stamps.DAY;
  }

  /**
   * The keys sort so that the checkpoint comes first, then the lists, the notes and the records.
   */
  Async<Void> load() {
    return showFirstScreen()
        .then(shownFirst -> storage.scan(cache.prefix, slice -> slice.forEach(this::take)))
        // What another tab has stored meanwhile may be in some slices and not in others.
        .then(scanned -> checkpoint == null ? Async.succeeded(List.<KeyValue>of()) : notes.list())
        .map(
            present -> {
              notes.idsOfUnknown(present).forEach(cache::unsettle);
              Lists.select(notedIds, id -> cache.get(id) == null).forEach(cache::unsettle);
              Listing all = cache.listing(Query.all());
              writer.setCheckpoint(
                  checkpoint != null && all != null && all.asked == checkpoint.listed
                      ? checkpoint
                      : null);
              return null;
            });
  }

  /** Removes the deletions that are old. One is remembered only to outlive replies on their way. */
  Async<Void> tidy() {
    return expired.isEmpty() ? Loop.done() : storage.write(expired);
  }

  private Async<Void> showFirstScreen() {
    String key = FirstScreen.keyIn(cache);
    return storage
        .get(key)
        .then(
            text -> {
              List<String> ids = format.idsIn(KeyValue.of(key, text));
              List<String> keys = ids == null ? new ArrayList<>() : ids;
              keys.replaceAll(cache::recordKey);
              return storage.readAll(keys, List.of());
            })
        .map(
            entries -> {
              for (KeyValue entry : entries) {
                Snapshot snapshot = cache.decode(entry);
                if (snapshot != null && snapshot.record != null && cache.load(snapshot)) {
                  shown.showAhead(snapshot.id);
                }
              }
              return null;
            });
  }

  private void take(KeyValue entry) {
    String id = cache.idAt(entry.key());
    if (id != null) {
      takeRecord(id, entry);
    } else if (entry.key().equals(writer.checkpointKey())) {
      checkpoint = format.read(entry, value -> Checkpoint.decode(value, format));
    } else if (cache.learnListing(entry)) {
      cache.dropOutlisted().forEach(gone -> shown.show(gone, Origin.STORAGE, false));
    } else {
      List<String> ids = notes.load(entry);
      if (ids != null) {
        ids.forEach(each -> noted.put(each, each));
        notedIds.addAll(ids);
      }
    }
  }

  private void takeRecord(String id, KeyValue entry) {
    Snapshot snapshot = cache.decode(entry, this::checkVouched);
    if (snapshot == null) {
      cache.unsettle(id);
    } else if (snapshot.record == null
        && snapshot.answered < yesterday
        && cache.isSettled(id)
        && noted.get(id) == null
        && cache.get(id) == null) {
      expired.add(KeyValue.of(entry.key(), null));
    } else {
      boolean shownAhead = cache.get(id) != null;
      if (cache.load(snapshot) && shownAhead) {
        shown.show(id, Origin.STORAGE, false);
      }
      if (cache.get(id) != snapshot) {
        cache.noteInStorage(snapshot);
        if (!Objects.equals(cache.record(id), snapshot.record)) {
          cache.unsettle(id);
        }
      }
    }
  }

  /** An older release leaves no notes, but what it has stored since shows by its stamp. */
  private void checkVouched(String id, Json value) {
    if (checkpoint != null
        && !checkpoint.isNamedIn(value)
        && (noted.get(id) != null || Fields.number(value, "stamp", 0) > checkpoint.asked)) {
      cache.unsettle(id);
    }
  }
}
