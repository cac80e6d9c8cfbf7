package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/** Keeps one collection's cache in step with storage, which other tabs write to as well. */
public final class StoredCache {
  /** How long another tab's push may be ahead of ours. */
  private static final double PUSH_PATIENCE_MILLIS = 2000;

  private final String name;
  private final Tab tab;
  private final TabStorage storage;
  private final Format format;
  private final Stamps stamps;
  private final Queue queue;
  private final Cache cache;
  private final Feeds feeds;
  private final ShownRecords shown;
  private final Supplier<Async<Void>> openOutbox;

  private boolean loaded;

  StoredCache(
      String name,
      Tab tab,
      TabStorage storage,
      Format format,
      Stamps stamps,
      Queue queue,
      Cache cache,
      Feeds feeds,
      ShownRecords shown,
      Supplier<Async<Void>> openOutbox) {
    this.name = name;
    this.tab = tab;
    this.storage = storage;
    this.format = format;
    this.stamps = stamps;
    this.queue = queue;
    this.cache = cache;
    this.feeds = feeds;
    this.shown = shown;
    this.openOutbox = openOutbox;
  }

  /** Runs {@code job} in its turn, once the outbox and this cache are read from storage. */
  public <T> Async<T> whenLoaded(Supplier<Async<T>> job) {
    return storage.inTurn(() -> load().then(ready -> job.get()));
  }

  /** Takes news from the server, shows what it changes and stores it, followed by {@code more}. */
  public Async<Void> learn(List<Snapshot> news, List<KeyValue> more) {
    List<KeyValue> changes = new ArrayList<>();
    List<String> storing = new ArrayList<>();
    for (Snapshot snapshot : news) {
      boolean pushed = snapshot.cameBy(Snapshot.PUSH);
      if (cache.learn(snapshot) || (pushed && !feeds.has(snapshot.id))) {
        shown.show(snapshot.id, Origin.SERVER, pushed);
      }
      // Another tab may just have stored the outcome of a write that still seems queued here.
      Chain chain = queue.chain(name, snapshot.id);
      if (chain == null || chain.writes.first().isSetAside()) {
        cache.addIfUnstored(snapshot.id, changes);
        storing.add(snapshot.id);
      }
    }
    changes.addAll(more);
    if (changes.isEmpty()) {
      return Loop.done();
    }
    // The server still has whatever cannot be cached, so the read goes on.
    return storage
        .write(changes)
        .onSuccess(done -> storing.forEach(cache::markStored))
        .recover(storage::reportCacheFailure);
  }

  /**
   * Looks at what storage holds of the records that {@code news} would leave as they are. A tab may
   * have stored an older copy, and ended before it could say so.
   */
  Async<Void> verifyStored(List<Snapshot> news) {
    List<String> keys = new ArrayList<>();
    for (Snapshot snapshot : news) {
      Snapshot held = cache.get(snapshot.id);
      if (held != null && held.stored && Objects.equals(held.record, snapshot.record)) {
        keys.add(cache.recordKey(held.id));
      }
    }
    return (keys.size() > TabStorage.MOST_SINGLE_READS
            ? storage.list(cache.recordKey(""))
            : storage.readAll(keys, List.of()))
        .then(this::followThoseThatDiffer)
        .recover(storage::reportCacheFailure);
  }

  /** Takes an entry that another tab stored. {@code needed} marks the outcome of a write. */
  public void follow(KeyValue entry, boolean needed) {
    Snapshot snapshot = loaded ? cache.decode(entry) : null;
    if (snapshot == null) {
      if (loaded && learnListing(entry)) {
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

  /** Takes the answer to a query. */
  Async<Void> learnList(Query query, Listing listing, List<Snapshot> news) {
    String key = cache.listingKey(query);
    if (!cache.learnListing(key, listing)) {
      // Where a later listing disagrees on whether a record exists, it is right.
      Listing later = cache.listing(query);
      news.removeIf(each -> (later != null && later.names(each.id)) == (each.record == null));
      return learn(news, List.of());
    }
    // The listing goes last, so that a crash cannot leave it naming records that are not stored.
    List<KeyValue> last =
        format.isNewer(key) ? List.of() : List.of(KeyValue.of(key, listing.text()));
    return learn(news, last);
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

  private Async<Void> followThoseThatDiffer(List<KeyValue> entries) {
    for (KeyValue entry : entries) {
      Snapshot found = cache.decode(entry);
      if (found != null && !Objects.equals(found.record, cache.record(found.id))) {
        follow(entry, false);
      }
    }
    return Loop.done();
  }

  private Async<Void> load() {
    if (loaded) {
      return Loop.done();
    }
    // With storage blocked, reads still reach the server; the next job tries storage again.
    return openOutbox
        .get()
        .then(opened -> storage.list(cache.prefix))
        .then(this::fill)
        .recover(storage::reportCacheFailure);
  }

  private Async<Void> fill(List<KeyValue> entries) {
    loaded = true;
    List<KeyValue> expired = new ArrayList<>();
    double yesterday = stamps.next() - Stamps.DAY;
    for (KeyValue entry : entries) {
      Snapshot snapshot = cache.decode(entry);
      if (snapshot == null) {
        learnListing(entry);
      } else if (snapshot.record == null && snapshot.answered < yesterday) {
        // A deletion is remembered only to outlive replies that were already on their way.
        expired.add(KeyValue.of(entry.key(), null));
      } else {
        cache.learn(snapshot);
      }
    }
    cache.dropOutlisted();
    return expired.isEmpty() ? Loop.done() : storage.write(expired);
  }

  private boolean learnListing(KeyValue entry) {
    Listing listing =
        entry.key().startsWith(cache.listingPrefix()) ? format.read(entry, Listing::decode) : null;
    return listing != null && cache.learnListing(entry.key(), listing);
  }
}
