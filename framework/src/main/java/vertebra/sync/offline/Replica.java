package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.model.Adapter;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.state.Async;
import vertebra.sync.KeyValue;

/** One collection as the page sees it: the cache, with the queued writes laid over it. */
final class Replica {
  final String name;
  final Adapter remote;
  final Cache cache;
  final Reader reader;
  final Audience audience;
  final Sightings sightings;
  final Inquiries inquiries;

  /** Whether the server has turned down an ETag that a proxy, it seems, had made weak. */
  boolean refusesWeakTags;

  private final Engine engine;

  /** Ids held back because they seem to be the server's copy of a create that awaits its reply. */
  private final Set<String> suspectedTwins = new LinkedHashSet<>();

  private boolean loaded;

  Replica(Engine engine, String name, Adapter remote) {
    this.engine = engine;
    this.name = name;
    this.remote = remote;
    reader = new Reader(engine, this);
    cache = new Cache(engine, name, reader::recheck);
    audience = new Audience(engine, this);
    inquiries = new Inquiries(engine, this);
    sightings = new Sightings(engine, this);
  }

  /** Runs {@code job} in its turn, once the outbox and this cache are read from storage. */
  <T> Async<T> whenLoaded(Supplier<Async<T>> job) {
    return engine.serial.run(() -> load().then(ready -> job.get()));
  }

  /** The record to show, or null. {@code id} is resolved. */
  Json view(String id) {
    Chain chain = engine.queue.chain(name, id);
    Snapshot cached = cache.get(id);
    Json known = cached == null ? sightings.get(id) : cached.record;
    if (chain == null) {
      return isSuspectedTwin(cached) ? null : known;
    }
    Json record = chain.applyTo(known);
    if (record == null) {
      return null;
    }
    QueuedWrite write = chain.writes.last();
    return engine.aliases.resolve(
        record.get(write.idName) == null || record.get(write.idName).isNull()
            ? Fields.with(record, write.idName, Json.of(write.id))
            : record);
  }

  /** The answer to {@code query} from what is known here. {@code listing} may be null. */
  Page page(Query query, Listing listing, Origin origin) {
    Set<String> ids = new LinkedHashSet<>(listing == null ? List.of() : listing.ids);
    if (query.page() == null) {
      ids.addAll(unlisted(query, listing));
    }
    List<Json> records = new ArrayList<>();
    int edited = 0;
    for (String id : ids) {
      Json record = view(id);
      if (record != null && !isEditedOutOf(query, id, record)) {
        records.add(record);
      } else if (record != null && listing != null && listing.names(id)) {
        edited++;
      }
    }
    Page page = Page.of(Json.array(records), origin);
    if (listing == null) {
      return page;
    }
    return page.withNext(listing.next)
        .withTotal(
            listing.total >= 0 && listing.isWhole(query)
                ? records.size()
                : Math.max(-1, listing.total - edited));
  }

  /** Whether queued writes, which make the record {@code shown}, take it out of the query. */
  private boolean isEditedOutOf(Query query, String id, Json shown) {
    Json cached = cache.record(id);
    return cached != null && cached != shown && Queries.stopsMatching(query, cached, shown);
  }

  /** The ids of records that belong with the query's first page but are later than its listing. */
  List<String> unlisted(Query query, Listing listing) {
    boolean whole = listing != null && listing.isWhole(query);
    double asked = listing == null ? 0 : listing.asked;
    List<Snapshot> later = cache.all();
    later.removeIf(each -> !whole && (each.since < asked || each.cameBy(Snapshot.FETCH)));
    later.sort((a, b) -> Double.compare(a.since, b.since));
    Set<String> candidates = new LinkedHashSet<>();
    later.forEach(snapshot -> candidates.add(snapshot.id));
    for (QueuedWrite write : engine.queue.inOrder()) {
      if (write.collection.equals(name)) {
        candidates.add(engine.aliases.resolveId(write.id));
      }
    }
    List<String> ids = new ArrayList<>();
    for (String id : candidates) {
      Json record = view(id);
      if (record != null && Queries.mayList(query, record) && !isEditedOutOf(query, id, record)) {
        ids.add(id);
      }
    }
    return ids;
  }

  /** Takes news from the server, shows what it changes and stores it, followed by {@code more}. */
  Async<Void> learn(List<Snapshot> news, List<KeyValue> more) {
    List<KeyValue> changes = new ArrayList<>();
    List<String> storing = new ArrayList<>();
    for (Snapshot snapshot : news) {
      boolean pushed = snapshot.cameBy(Snapshot.PUSH);
      if (cache.learn(snapshot) || (pushed && !audience.has(snapshot.id))) {
        audience.show(snapshot.id, Origin.SERVER, pushed);
      }
      // Another tab may just have stored the outcome of a write that still seems queued here.
      Chain chain = engine.queue.chain(name, snapshot.id);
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
    return engine
        .store
        .write(changes)
        .onSuccess(stored -> storing.forEach(cache::markStored))
        .recover(engine::reportCacheFailure);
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
    return engine
        .follower
        .read(keys, cache.recordKey(""))
        .then(this::followThoseThatDiffer)
        .recover(engine::reportCacheFailure);
  }

  /** Takes an entry that another tab stored. {@code needed} marks the outcome of a write. */
  void follow(KeyValue entry, boolean needed) {
    Snapshot snapshot = loaded ? cache.decode(entry) : null;
    if (snapshot == null) {
      if (loaded && learnListing(entry)) {
        cache.dropOutlisted().forEach(id -> audience.show(id, Origin.OTHER_TAB, false));
        audience.relist(entry.key(), Origin.OTHER_TAB);
      }
      return;
    }
    Snapshot held = cache.get(snapshot.id);
    // The other tab's connection may lag behind ours, so its pushes may be old news.
    boolean hearsay =
        snapshot.cameBy(Snapshot.PUSH) && (held == null || !snapshot.isRankedWith(held));
    if ((needed || !hearsay) && cache.learn(snapshot)) {
      audience.show(
          snapshot.id, Origin.OTHER_TAB, !snapshot.cameBy(Snapshot.FETCH) || cache.isWhole());
      if (hearsay) {
        reader.recheck(snapshot.id);
      }
    } else if (hearsay) {
      reader.expect(snapshot);
    }
    if (needed || snapshot.cameBy(Snapshot.WRITE)) {
      cache.expectEcho(snapshot.id);
    }
    cache.noteInStorage(snapshot);
  }

  /** Shows the records that were held back, now that a create has had its answer. */
  void releaseTwins() {
    List<String> ids = new ArrayList<>(suspectedTwins);
    suspectedTwins.clear();
    ids.forEach(id -> audience.show(id, Origin.SERVER, true));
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

  private boolean isSuspectedTwin(Snapshot snapshot) {
    if (snapshot == null || snapshot.record == null) {
      return false;
    }
    for (QueuedWrite create : engine.queue.unconfirmedCreates()) {
      if (create.collection.equals(name)
          && engine.aliases.isUnresolved(create.id)
          && !audience.has(snapshot.id)
          && snapshot.mayResultFrom(create.attempt)) {
        suspectedTwins.add(snapshot.id);
        return true;
      }
    }
    return false;
  }

  private Async<Void> load() {
    if (loaded) {
      return Loop.done();
    }
    // With storage blocked, reads still reach the server; the next job tries storage again.
    return engine
        .follower
        .open()
        .then(opened -> engine.store.list(cache.prefix))
        .then(this::fill)
        .recover(engine::reportCacheFailure);
  }

  private Async<Void> fill(List<KeyValue> entries) {
    loaded = true;
    List<KeyValue> expired = new ArrayList<>();
    double yesterday = engine.stamps.next() - Stamps.DAY;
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
    return expired.isEmpty() ? Loop.done() : engine.store.write(expired);
  }

  private boolean learnListing(KeyValue entry) {
    Listing listing =
        entry.key().startsWith(cache.listingPrefix())
            ? engine.format.read(entry, Listing::decode)
            : null;
    return listing != null && cache.learnListing(entry.key(), listing);
  }
}
