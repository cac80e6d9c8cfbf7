package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Queries;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;

/** One collection as the page shows it: the cache, with the queued writes laid over it. */
public final class ShownRecords {
  private final String name;
  private final Cache cache;
  private final Queue queue;
  private final Aliases aliases;
  private final Feeds feeds;
  private final Function<String, Json> embedded;

  /** Ids held back because they seem to be the server's copy of a create that awaits its reply. */
  private final Set<String> suspectedTwins = new LinkedHashSet<>();

  /** {@code embedded} gives the copy of a record that came within another, or null. */
  ShownRecords(
      String name,
      Cache cache,
      Queue queue,
      Aliases aliases,
      Feeds feeds,
      Function<String, Json> embedded) {
    this.name = name;
    this.cache = cache;
    this.queue = queue;
    this.aliases = aliases;
    this.feeds = feeds;
    this.embedded = embedded;
  }

  /** The record to show, or null. {@code id} is resolved. */
  public Json view(String id) {
    Chain chain = queue.chain(name, id);
    Snapshot cached = cache.get(id);
    Json known = cached == null ? embedded.apply(id) : cached.record;
    if (chain == null) {
      return isSuspectedTwin(cached) ? null : known;
    }
    Json record = chain.applyTo(known);
    if (record == null) {
      return null;
    }
    QueuedWrite write = chain.writes.last();
    return aliases.resolve(
        record.get(write.idName) == null || record.get(write.idName).isNull()
            ? Fields.with(record, write.idName, Json.of(write.id))
            : record);
  }

  /** The answer to {@code query} from what is known here. {@code listing} may be null. */
  public Page page(Query query, Listing listing, Origin origin) {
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

  /** The ids of records that belong with the query's first page but are later than its listing. */
  List<String> unlisted(Query query, Listing listing) {
    boolean whole = listing != null && listing.isWhole(query);
    double asked = listing == null ? 0 : listing.asked;
    List<Snapshot> later = cache.all();
    later.removeIf(each -> !whole && (each.since < asked || each.cameBy(Snapshot.FETCH)));
    later.sort((a, b) -> Double.compare(a.since, b.since));
    Set<String> candidates = new LinkedHashSet<>();
    later.forEach(snapshot -> candidates.add(snapshot.id));
    for (QueuedWrite write : queue.inOrder()) {
      if (write.collection.equals(name)) {
        candidates.add(aliases.resolveId(write.id));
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

  /** Shows the records that were held back, now that a create has had its answer. */
  public void releaseTwins() {
    List<String> ids = new ArrayList<>(suspectedTwins);
    suspectedTwins.clear();
    ids.forEach(id -> show(id, Origin.SERVER, true));
  }

  /** The distinct queries that the collections show. */
  List<Query> queries() {
    Map<String, Query> queries = new LinkedHashMap<>();
    feeds.queries().forEach(query -> queries.put(cache.listingKey(query), query));
    return new ArrayList<>(queries.values());
  }

  /** Brings the member with this id up to date. With {@code admit}, a new one may join. */
  public void show(String id, Origin origin, boolean admit) {
    if (!admit && !feeds.has(id)) {
      return;
    }
    Json record = view(id);
    feeds.tell(
        feed -> {
          if (record == null) {
            feed.remove(id);
          } else if (feed.has(id) || (admit && mayList(feed.query(), record))) {
            feed.replace(record, origin);
          }
        });
  }

  /** Shows the member with this id as it is, but for {@code values}. */
  public void showWith(String id, Map<String, Json> values) {
    Json record = view(id);
    feeds.tell(
        feed -> {
          if (record != null && feed.has(id)) {
            feed.replace(Fields.changed(record, values), Origin.STORAGE);
          }
        });
  }

  /** Gives a new answer to the collections that show the listing under {@code key}. */
  void relist(String key, Origin origin) {
    feeds.tell(
        feed -> {
          if (feed.query() != null
              && cache.listingKey(feed.query()).equals(key)
              && cache.listing(feed.query()) != null) {
            Query query = aliases.resolve(feed.query());
            feed.refresh(page(query, cache.listing(query), origin));
          }
        });
  }

  private boolean mayList(Query query, Json record) {
    return query == null || Queries.mayList(aliases.resolve(query), record);
  }

  /** Whether queued writes, which make the record {@code shown}, take it out of the query. */
  private boolean isEditedOutOf(Query query, String id, Json shown) {
    Json cached = cache.record(id);
    return cached != null && cached != shown && Queries.stopsMatching(query, cached, shown);
  }

  private boolean isSuspectedTwin(Snapshot snapshot) {
    if (snapshot == null || snapshot.record == null) {
      return false;
    }
    for (QueuedWrite create : queue.unconfirmedCreates()) {
      if (create.collection.equals(name)
          && aliases.isUnresolved(create.id)
          && !feeds.has(snapshot.id)
          && snapshot.mayResultFrom(create.attempt)) {
        suspectedTwins.add(snapshot.id);
        return true;
      }
    }
    return false;
  }
}
