package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.internal.Lists;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Parts;
import vertebra.sync.offline.internal.format.Queries;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Chain;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;

/** One collection as the page shows it: the cache, with the queued writes laid over it. */
public final class ShownRecords {
  private final String name;
  private final Cache cache;
  private final Queue queue;
  private final Aliases aliases;
  private final Feeds feeds;
  private final Tab tab;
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
      Function<String, Json> embedded,
      Tab tab) {
    this.tab = tab;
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

  /**
   * The answer to {@code query} from what is known here. {@code listing} may be null. A long list
   * of all comes in parts, and {@code afterwards} runs once it has been taken, or else now.
   */
  Page page(Query query, Listing listing, Origin origin, Runnable afterwards) {
    if (!isLong(query, listing)) {
      afterwards.run();
      return pageAtOnce(query, listing, origin);
    }
    List<String> ids = new ArrayList<>(listing.ids);
    ids.addAll(unlisted(query, listing));
    int[] from = {0};
    Supplier<Json> nextPart =
        () -> {
          if (from[0] == ids.size()) {
            afterwards.run();
            return null;
          }
          List<String> part = ids.subList(from[0], Math.min(from[0] + Parts.size(), ids.size()));
          from[0] += part.size();
          return recordsOf(part);
        };
    Supplier<Json> all =
        () -> {
          afterwards.run();
          return recordsOf(ids);
        };
    return Page.inParts(() -> tab.own(Loop.after(0)).map(later -> nextPart.get()), all, origin)
        .withTotal(totalOfWhole(listing));
  }

  Page page(Query query, Listing listing, Origin origin) {
    return page(query, listing, origin, () -> {});
  }

  private boolean isLong(Query query, Listing listing) {
    return listing != null && cache.size() > Parts.size() && listing.isWhole(query);
  }

  private Json recordsOf(List<String> ids) {
    List<Json> records = new ArrayList<>();
    ids.forEach(id -> records.add(view(aliases.resolveId(id))));
    return Json.array(Lists.select(records, Objects::nonNull));
  }

  /** The cached records, less and more those that queued writes delete and create. */
  private int totalOfWhole(Listing listing) {
    int total = cache.size();
    for (String id : queuedIds()) {
      total += (view(id) == null ? 0 : 1) - (cache.record(id) == null ? 0 : 1);
    }
    return listing.total < 0 ? -1 : total;
  }

  private Set<String> queuedIds() {
    Set<String> ids = new LinkedHashSet<>();
    for (QueuedWrite write : queue.inOrder()) {
      if (write.collection.equals(name)) {
        ids.add(aliases.resolveId(write.id));
      }
    }
    return ids;
  }

  private Page pageAtOnce(Query query, Listing listing, Origin origin) {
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
    List<Snapshot> later =
        Lists.select(
            cache.all(),
            each ->
                whole
                    ? !listing.names(each.id)
                    : each.since >= asked && !each.cameBy(Snapshot.FETCH));
    later.sort((a, b) -> Double.compare(a.since, b.since));
    Set<String> candidates = new LinkedHashSet<>();
    later.forEach(snapshot -> candidates.add(snapshot.id));
    candidates.addAll(queuedIds());
    candidates.removeIf(id -> whole && listing.names(id));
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

  /** Shows a record ahead of the list of all, in the collections that have asked for that. */
  void showAhead(String id) {
    Json record = view(id);
    feeds.tell(
        feed -> {
          if (record != null && feed.query() != null && Queries.isAll(feed.query())) {
            feed.replace(record, Origin.STORAGE);
          }
        });
  }

  /** Whether a collection or a queued write has need of this record. */
  boolean isInUse(String id) {
    return feeds.has(id) || queue.chain(name, id) != null;
  }

  /** Gives a new answer to the collections that show the listing under {@code key}. */
  void relist(String key, Origin origin) {
    relist(key, origin, true);
  }

  /**
   * Unless the list is {@code fresh} its changes are on show, and a long one need not be gone over.
   */
  void relist(String key, Origin origin, boolean fresh) {
    feeds.tell(
        feed -> {
          Query query = feed.query() == null ? null : aliases.resolve(feed.query());
          Listing listing =
              query == null || !cache.listingKey(query).equals(key) ? null : cache.listing(query);
          if (listing != null) {
            feed.refresh(
                !fresh && isLong(query, listing)
                    ? Page.of(null, origin).withTotal(totalOfWhole(listing))
                    : page(query, listing, origin));
          }
        });
  }

  /** Whether queued writes, which make the record {@code shown}, take it out of the query. */
  private boolean isEditedOutOf(Query query, String id, Json shown) {
    Json cached = cache.record(id);
    return cached != null && cached != shown && Queries.stopsMatching(query, cached, shown);
  }

  private boolean isSuspectedTwin(Snapshot snapshot) {
    if (snapshot == null
        || snapshot.record == null
        || !queue.hasUnconfirmedCreates()
        || feeds.has(snapshot.id)) {
      return false;
    }
    for (QueuedWrite create : queue.unconfirmedCreates()) {
      if (create.collection.equals(name)
          && aliases.isUnresolved(create.id)
          && snapshot.mayResultFrom(create.attempt)) {
        suspectedTwins.add(snapshot.id);
        return true;
      }
    }
    return false;
  }

  private boolean mayList(Query query, Json record) {
    return query == null || Queries.mayList(aliases.resolve(query), record);
  }
}
