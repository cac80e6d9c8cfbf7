package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Adapter;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.internal.Ids;
import vertebra.model.internal.Lists;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.offline.internal.format.Checkpoint;
import vertebra.sync.offline.internal.format.Format;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Queries;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.tabs.Tab;

/**
 * Asks the server for lists, or for what has changed in the whole, and takes each answer into the
 * cache.
 */
final class ServerLists {
  private final String name;
  private final Adapter remote;
  private final Tab tab;
  private final Network network;
  private final Stamps stamps;
  private final Format format;
  private final Cache cache;
  private final Feeds feeds;
  private final ShownRecords shown;
  private final StoredCache stored;
  private final Notes notes;
  private final CacheWriter writer;
  private final FirstScreen firstScreen;
  private final Runnable onAnswer;

  ServerLists(
      String name,
      Adapter remote,
      Tab tab,
      Network network,
      Stamps stamps,
      Format format,
      Cache cache,
      Feeds feeds,
      ShownRecords shown,
      StoredCache stored,
      Notes notes,
      CacheWriter writer,
      FirstScreen firstScreen,
      Runnable onAnswer) {
    this.name = name;
    this.remote = remote;
    this.tab = tab;
    this.network = network;
    this.stamps = stamps;
    this.format = format;
    this.cache = cache;
    this.feeds = feeds;
    this.shown = shown;
    this.stored = stored;
    this.notes = notes;
    this.writer = writer;
    this.firstScreen = firstScreen;
    this.onAnswer = onAnswer;
  }

  /** Gives true if a list came, and false if only changes did, which are on show already. */
  Async<Boolean> download(Query query) {
    return new Download(query, true).run();
  }

  /** Asks for the list of all, whatever is known of it. */
  Async<Boolean> downloadWhole() {
    return new Download(Query.all(), false).run();
  }

  Query cheapestQuery() {
    return Query.all().since(writer.checkpoint() == null ? null : writer.checkpoint().mark);
  }

  /** A list in which nothing has an id must not pass for an empty one. */
  private void requireSomeId(List<Json> records) {
    String idName = feeds.idName();
    for (Json record : records) {
      if (Ids.of(record, idName) != null) {
        return;
      }
    }
    if (!records.isEmpty()) {
      throw new JsonException(
          "No record of "
              + name
              + " has \""
              + idName
              + "\". Declare the model's identifier(), or for HAL call withIdsFromLinks on the REST adapter.");
    }
  }

  private final class Download {
    private final Query query;
    private final boolean mayCatchUp;

    /** The notes from before the request, which an answer for the whole covers. Null if unread. */
    private List<KeyValue> covered;

    /** What the request asks for the changes since, or null. */
    private Checkpoint base;

    private double asked;
    private double answered;

    Download(Query query, boolean mayCatchUp) {
      this.query = query;
      this.mayCatchUp = mayCatchUp && Queries.isAll(query);
    }

    Async<Boolean> run() {
      Async<List<KeyValue>> noted =
          Queries.isAll(query)
              ? stored.whenLoaded(notes::list).recover(unread -> Async.succeeded(null))
              : Async.succeeded(null);
      return noted
          .onSuccess(found -> covered = found)
          .then(found -> tab.own(remote.whenReadyToList()))
          .then(ready -> ask())
          .then(
              page -> {
                onAnswer.run();
                answered = stamps.next();
                boolean listed =
                    page.changes() == null && page.records() != null && !page.records().isNull();
                return stored
                    .whenLoaded(() -> listed ? takeList(page) : takeChanges(page))
                    .then(complete -> complete ? Async.succeeded(listed) : downloadWhole());
              });
    }

    private Async<Page> ask() {
      base = mayCatchUp && covered != null ? writer.checkpoint() : null;
      base = base == null || base.mark == null ? null : base;
      asked = stamps.next();
      return network.request(() -> remote.list(base == null ? query : query.since(base.mark)));
    }

    /**
     * Gives false if a record that has changed here is not among them, so that only the list can
     * tell.
     */
    private Async<Boolean> takeChanges(Page page) {
      if (base == null) {
        return Async.succeeded(true);
      }
      List<Snapshot> news = new ArrayList<>();
      if (page.changes() != null) {
        page.changes()
            .forEach((id, change) -> news.add(snapshot(id, change.record(), change.version())));
      }
      return readBackNoted()
          .then(
              checked -> {
                List<String> ids = stored.show(news, true);
                if (!checked || base != writer.checkpoint()) {
                  return writer.store(ids, List.of()).map(done -> true);
                }
                news.forEach(each -> cache.settle(each.id, each.record));
                boolean complete = Lists.select(cache.unsettled(), this::wasKnownBefore).isEmpty();
                writer.setCheckpoint(
                    new Checkpoint(asked, cache.listing(query).asked, page.mark()));
                return writer
                    .listingIfUnstored()
                    .then(listing -> writer.storeCheckpoint(listing, covered))
                    .map(done -> complete);
              });
    }

    /** A change that was learned while the request was out will be among the next ones. */
    private boolean wasKnownBefore(String id) {
      return cache.get(id) == null || cache.get(id).answered < asked;
    }

    private Async<Boolean> takeList(Page page) {
      List<Snapshot> news = new ArrayList<>();
      List<String> ids = new ArrayList<>();
      List<Json> records = page.records().elements();
      requireSomeId(records);
      for (Json record : records) {
        String id = feeds.idOf(record);
        if (id != null) {
          ids.add(id);
          news.add(snapshot(id, record, page.versionOf(record)));
        }
      }
      Listing listing = new Listing(asked, ids, page.total(), page.next());
      boolean whole = listing.isWhole(query);
      // A page is short enough to check in full.
      Async<Boolean> checking =
          whole
              ? readBackNoted()
              : stored
                  .readBack(Lists.select(ids, id -> cache.get(id) != null && cache.get(id).stored))
                  .map(done -> false)
                  .recover(unread -> Async.succeeded(false));
      return checking
          .then(checked -> file(listing, news, whole && checked, page.mark()))
          .map(done -> true);
    }

    private Async<Void> file(
        Listing listing, List<Snapshot> news, boolean isCheckpoint, String mark) {
      if (listing.isWhole(query)) {
        for (Snapshot held : cache.all()) {
          if (!listing.names(held.id)) {
            news.add(snapshot(held.id, null, null));
          }
        }
      }
      String key = cache.listingKey(query);
      if (!cache.learnListing(key, listing)) {
        // Where a later listing disagrees on whether a record exists, it is right.
        Listing later = cache.listing(query);
        news.removeIf(each -> (later != null && later.names(each.id)) == (each.record == null));
        return stored.learn(news, List.of());
      }
      List<String> ids = stored.show(news, false);
      // The listing goes last, so that a crash cannot leave it naming records that are not stored.
      List<KeyValue> last = new ArrayList<>();
      if (!format.isNewer(key)) {
        last.add(KeyValue.of(key, listing.text()));
      }
      if (!isCheckpoint || (writer.checkpoint() != null && writer.checkpoint().asked > asked)) {
        addEvictions(key, last);
        return writer.store(ids, last);
      }
      news.forEach(each -> cache.settle(each.id, each.record));
      Lists.select(cache.unsettled(), id -> cache.get(id) == null)
          .forEach(id -> cache.settle(id, null));
      firstScreen.addListed(listing, last);
      writer.setCheckpoint(new Checkpoint(asked, asked, mark));
      return writer.storeCheckpoint(last, covered);
    }

    private void addEvictions(String newest, List<KeyValue> changes) {
      Set<String> onShow = new HashSet<>(List.of(newest));
      shown.queries().forEach(each -> onShow.add(cache.listingKey(each)));
      List<String> keys = cache.evict(onShow, shown::isInUse);
      List<String> ids = new ArrayList<>(keys);
      ids.replaceAll(cache::idAt);
      ids.removeIf(Objects::isNull);
      if (!ids.isEmpty()) {
        writer.addNote(ids, changes);
      }
      keys.forEach(key -> changes.add(KeyValue.of(key, null)));
    }

    /** Gives whether the records that other tabs have stored could be checked. */
    private Async<Boolean> readBackNoted() {
      return covered == null || !stored.isLoaded()
          ? Async.succeeded(false)
          : stored
              .readBack(notes.idsOfUnknown(covered))
              .map(done -> true)
              .recover(unread -> Async.succeeded(false));
    }

    private Snapshot snapshot(String id, Json record, String version) {
      return new Snapshot(id, record, version, Snapshot.FETCH, asked, answered);
    }
  }
}
