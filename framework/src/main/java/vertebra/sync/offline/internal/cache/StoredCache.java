package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import vertebra.model.Origin;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/** Keeps one collection's cache in step with storage, which other tabs write to as well. */
public final class StoredCache {
  /** How long another tab's push may be ahead of ours. */
  private static final double PUSH_PATIENCE_MILLIS = 2000;

  private final Tab tab;
  private final TabStorage storage;
  private final Stamps stamps;
  private final Cache cache;
  private final Feeds feeds;
  private final ShownRecords shown;
  private final CacheWriter writer;
  private final Supplier<Async<Void>> openOutbox;
  private final Supplier<CacheLoader> loaders;
  private boolean loaded;

  StoredCache(
      Tab tab,
      TabStorage storage,
      Stamps stamps,
      Cache cache,
      Feeds feeds,
      ShownRecords shown,
      CacheWriter writer,
      Supplier<Async<Void>> openOutbox,
      Supplier<CacheLoader> loaders) {
    this.tab = tab;
    this.storage = storage;
    this.stamps = stamps;
    this.cache = cache;
    this.feeds = feeds;
    this.shown = shown;
    this.writer = writer;
    this.openOutbox = openOutbox;
    this.loaders = loaders;
  }

  public boolean isLoaded() {
    return loaded;
  }

  /** Runs {@code job} in its turn, once the outbox and this cache are read from storage. */
  public <T> Async<T> whenLoaded(Supplier<Async<T>> job) {
    return storage.inTurn(() -> load().then(ready -> job.get()));
  }

  /** Takes news from the server, shows what it changes and stores it, followed by {@code more}. */
  Async<Void> learn(List<Snapshot> news, List<KeyValue> more) {
    return writer.store(show(news, false), more);
  }

  /** Takes news into memory alone, and gives its ids. With {@code admit}, new records may join. */
  List<String> show(List<Snapshot> news, boolean admit) {
    List<String> ids = new ArrayList<>();
    for (Snapshot snapshot : news) {
      boolean pushed = snapshot.cameBy(Snapshot.PUSH);
      if (cache.learn(snapshot) || (pushed && !feeds.has(snapshot.id))) {
        shown.show(snapshot.id, Origin.SERVER, pushed || admit);
      }
      ids.add(snapshot.id);
    }
    return ids;
  }

  /** Takes what this tab's writes have made of some records, as {@link CacheWriter#add} does. */
  public Runnable learnWritten(List<Snapshot> outcomes, List<KeyValue> changes) {
    List<String> ids = new ArrayList<>();
    for (Snapshot outcome : outcomes) {
      cache.learn(outcome);
      cache.expectEcho(outcome.id);
      ids.add(outcome.id);
    }
    return writer.add(ids, changes);
  }

  /** Looks at what storage holds of these records, where another tab may have put an older copy. */
  Async<Void> readBack(List<String> ids) {
    List<String> keys = new ArrayList<>(ids);
    keys.replaceAll(cache::recordKey);
    return storage
        .readAll(keys, List.of())
        .map(
            entries -> {
              entries.forEach(this::compare);
              return null;
            });
  }

  /** Takes an entry that another tab stored. {@code needed} marks the outcome of a write. */
  public void follow(KeyValue entry, boolean needed) {
    Snapshot snapshot = loaded ? cache.decode(entry) : null;
    if (snapshot == null) {
      if (loaded && cache.learnListing(entry)) {
        cache.dropOutlisted().forEach(id -> shown.show(id, Origin.OTHER_TAB, false));
        shown.relist(entry.key(), Origin.OTHER_TAB);
      }
      return;
    }
    Snapshot held = cache.get(snapshot.id);
    // The other tab's connection may lag behind ours, so its pushes may be old news.
    boolean hearsay =
        snapshot.cameBy(Snapshot.PUSH) && (held == null || !snapshot.isRankedWith(held));
    if ((needed || !hearsay) && cache.learn(snapshot)) {
      shown.show(
          snapshot.id, Origin.OTHER_TAB, !snapshot.cameBy(Snapshot.FETCH) || cache.isWhole());
      if (hearsay) {
        cache.doubt(snapshot.id);
      }
    } else if (hearsay) {
      expect(snapshot);
    }
    if (needed || snapshot.cameBy(Snapshot.WRITE)) {
      cache.expectEcho(snapshot.id);
    }
    cache.noteInStorage(snapshot);
  }

  /** Reads a record again unless this tab soon hears for itself what another tab has heard. */
  private void expect(Snapshot heard) {
    Runnable check =
        () -> {
          if (stamps.counts(heard.asked) && !Objects.equals(cache.record(heard.id), heard.record)) {
            cache.doubt(heard.id);
          }
        };
    tab.own(Clock.current().after(PUSH_PATIENCE_MILLIS, check));
  }

  private void compare(KeyValue entry) {
    Snapshot found = cache.decode(entry);
    if (found == null) {
      cache.setStored(cache.idAt(entry.key()), false);
    } else if (!Objects.equals(found.record, cache.record(found.id))) {
      follow(entry, false);
      if (cache.get(found.id) == null) {
        cache.unsettle(found.id);
      }
    }
  }

  private Async<Void> load() {
    if (loaded) {
      return Loop.done();
    }
    CacheLoader loader = loaders.get();
    // With storage blocked, reads still reach the server; the next job tries storage again.
    return openOutbox
        .get()
        .then(opened -> loader.load())
        .onSuccess(done -> loaded = true)
        .then(done -> loader.tidy())
        .recover(storage::reportCacheFailure);
  }
}
