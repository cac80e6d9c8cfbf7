package vertebra.sync.offline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Clock;
import vertebra.state.Failures;
import vertebra.sync.KeyValue;
import vertebra.sync.NotFoundException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.UnreadableException;

/** One collection's reads: answered from the cache where it can, and checked with the server. */
final class Reader {
  private static final double PUSH_PATIENCE_MILLIS = 2000;

  private final Engine engine;
  private final Replica replica;

  /** Ids to read again, and those among them whose read is out. */
  private final Set<String> doubtful = new LinkedHashSet<>();

  private final Set<String> rechecking = new HashSet<>();

  /** Whether a refresh is owed, because the last one failed. */
  private boolean stale;

  private int failures;
  private Subscription retry;

  Reader(Engine engine, Replica replica) {
    this.engine = engine;
    this.replica = replica;
  }

  Async<Page> list(Query asked) {
    return replica
        .whenLoaded(Loop::done)
        .then(loaded -> answer(Queries.resolve(asked, engine.aliases)));
  }

  Async<Reply> read(String asked) {
    return replica
        .whenLoaded(Loop::done)
        .then(
            loaded -> {
              String id = engine.aliases.resolveId(asked);
              if (engine.aliases.isUnresolved(id) || engine.queue.chain(replica.name, id) != null) {
                return Async.succeeded(reply(id, Origin.STORAGE));
              }
              if (replica.cache.record(id) != null) {
                recheck(id);
                return Async.succeeded(reply(id, Origin.STORAGE));
              }
              return fetch(id).map(fresh -> reply(id, Origin.SERVER));
            });
  }

  /** Asks the server for one record, and takes its answer into the cache. */
  Async<Snapshot> fetch(String id) {
    double asked = engine.stamps.next();
    return engine
        .request(() -> replica.remote.read(id))
        .then(
            reply -> {
              requireRecord(id, reply.record());
              return learn(id, reply.record(), reply.version(), asked);
            });
  }

  /** Reads the record again soon, and again after that if it is asked to in the meantime. */
  void recheck(String id) {
    doubtful.add(id);
    if (rechecking.add(id)) {
      engine.soon(() -> startRecheck(id));
    }
  }

  /** Reads a record again unless this tab soon hears for itself what another tab has heard. */
  void expect(Snapshot heard) {
    Runnable check =
        () -> {
          if (engine.signOut.isAfter(heard.asked)
              && !Objects.equals(replica.cache.record(heard.id), heard.record)) {
            recheck(heard.id);
          }
        };
    engine.own(Clock.current().after(PUSH_PATIENCE_MILLIS, check));
  }

  void refreshAll() {
    stale = true;
    catchUp();
  }

  /** Repeats now whatever failed earlier. */
  void catchUp() {
    new ArrayList<>(doubtful).forEach(this::recheck);
    if (stale) {
      stale = false;
      engine.soon(() -> replica.audience.queries().forEach(this::refresh));
    }
  }

  /** Sends the queries that had to wait for this temporary id's lasting one. */
  void renamed(String temporaryId) {
    for (Query query : replica.audience.queries()) {
      if (Queries.toJson(query).elements().contains(Json.of(temporaryId))) {
        engine.soon(() -> refresh(query));
      }
    }
  }

  void giveUp() {
    stale = false;
    doubtful.clear();
  }

  /** The record's id. If it has none, that is reported, and this gives null. */
  String idOf(Json record) {
    String idName = replica.audience.idName();
    String id = record.isObject() ? Fields.text(record.get(idName)) : null;
    if (id == null) {
      Failures.report(
          JsonException.expected(
              "a record of " + replica.name + " with \"" + idName + "\"", record));
    }
    return id;
  }

  /** An answer with neither the id nor any field that the record had is about something else. */
  private void requireRecord(String id, Json record) {
    if (record == null || !record.isObject() || !resembles(record, replica.cache.record(id))) {
      Json found = record == null ? Json.ofNull() : record;
      throw new UnreadableException(
          Request.of("GET", replica.name + "/" + id),
          Response.of(200, found.toString()),
          JsonException.expected("a record", found));
    }
  }

  /** With nothing {@code cached}, any field will do. */
  private static boolean resembles(Json record, Json cached) {
    if (cached == null) {
      return record.size() > 0;
    }
    boolean[] shared = {false};
    cached.forEach((name, value) -> shared[0] |= record.get(name) != null);
    return shared[0];
  }

  private Async<Page> answer(Query query) {
    Listing cached = replica.cache.listing(query);
    boolean first = query.page() == null;
    if (first && (cached != null || !canSend(query))) {
      engine.soon(() -> refresh(query));
      return Async.succeeded(replica.page(query, cached, Origin.STORAGE));
    }
    if (first) {
      // The result stays pending, or fails, so that it is not taken for an empty collection.
      replica.unlisted(query, null).forEach(id -> replica.audience.show(id, Origin.STORAGE, true));
    }
    return download(query)
        .map(done -> replica.page(query, replica.cache.listing(query), Origin.SERVER))
        .recover(
            failure -> {
              if (first && Outcomes.mayHeal(failure)) {
                stale = true;
                retryLater(failure);
              }
              return cached != null && Outcomes.mayHeal(failure)
                  ? Async.succeeded(replica.page(query, cached, Origin.STORAGE))
                  : Async.failed(failure);
            });
  }

  private void refresh(Query shown) {
    Query query = Queries.resolve(shown, engine.aliases);
    if (!canSend(query)) {
      return;
    }
    download(query)
        .onSuccess(done -> replica.audience.relist(replica.cache.listingKey(query), Origin.SERVER))
        .onFailure(
            failure -> {
              stale |= Outcomes.mayHeal(failure);
              reportAndRetry(failure);
            });
  }

  private boolean canSend(Query query) {
    return !engine.aliases.mentionsUnresolved(Queries.toJson(query));
  }

  /** Asks the server for one page, and takes its answer into the cache. */
  Async<Void> download(Query query) {
    return engine.own(replica.remote.whenReadyToList()).then(turn -> downloadNow(query));
  }

  private Async<Void> downloadNow(Query query) {
    double asked = engine.stamps.next();
    return engine
        .request(() -> replica.remote.list(query))
        .then(
            page -> {
              failures = 0;
              double answered = engine.stamps.next();
              return replica.whenLoaded(() -> take(query, page, asked, answered));
            });
  }

  private Async<Void> take(Query query, Page page, double asked, double answered) {
    List<Snapshot> news = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    if (page.records() == null || page.records().isNull()) {
      return Loop.done();
    }
    List<Json> records = page.records().elements();
    requireSomeId(records);
    for (Json record : records) {
      String id = idOf(record);
      if (id != null) {
        ids.add(id);
        news.add(new Snapshot(id, record, page.versionOf(record), Snapshot.FETCH, asked, answered));
      }
    }
    Listing listing = new Listing(asked, ids, page.total(), page.next());
    if (listing.isWhole(query)) {
      for (Snapshot held : replica.cache.all()) {
        if (!listing.names(held.id)) {
          news.add(new Snapshot(held.id, null, null, Snapshot.FETCH, asked, answered));
        }
      }
    }
    return replica.verifyStored(news).then(verified -> file(query, listing, news));
  }

  /** A list in which nothing has an id must not pass for an empty one. */
  private void requireSomeId(List<Json> records) {
    String idName = replica.audience.idName();
    for (Json record : records) {
      if (record.isObject() && Fields.text(record.get(idName)) != null) {
        return;
      }
    }
    if (!records.isEmpty()) {
      throw new JsonException(
          "No record of "
              + replica.name
              + " has \""
              + idName
              + "\". Declare the model's identifier(), or for HAL call withIdsFromLinks on the REST adapter.");
    }
  }

  private Async<Void> file(Query query, Listing listing, List<Snapshot> news) {
    String key = replica.cache.listingKey(query);
    if (!replica.cache.learnListing(key, listing)) {
      // Where a later listing disagrees on whether a record exists, it is right.
      Listing later = replica.cache.listing(query);
      news.removeIf(each -> (later != null && later.names(each.id)) == (each.record == null));
      return replica.learn(news, List.of());
    }
    // The listing goes last, so that a crash cannot leave it naming records that are not stored.
    List<KeyValue> last =
        engine.format.isNewer(key) ? List.of() : List.of(KeyValue.of(key, listing.text()));
    return replica.learn(news, last);
  }

  private void startRecheck(String id) {
    doubtful.remove(id);
    double asked = engine.stamps.next();
    fetch(id)
        .recover(
            e ->
                e instanceof NotFoundException
                    ? replica
                        .inquiries
                        .confirmGone(id, e)
                        .then(gone -> learn(id, null, null, asked))
                    : Async.failed(e))
        .onDone(() -> rechecking.remove(id))
        .onSuccess(
            fresh -> {
              // A push that was doubted may have been news of a record that no collection has.
              replica.audience.show(id, Origin.SERVER, true);
              if (doubtful.contains(id)) {
                recheck(id);
              }
            })
        .onFailure(
            failure -> {
              if (Outcomes.mayHeal(failure)) {
                doubtful.add(id);
              }
              reportAndRetry(failure);
            });
  }

  private Async<Snapshot> learn(String id, Json record, String version, double asked) {
    Snapshot news = new Snapshot(id, record, version, Snapshot.FETCH, asked, engine.stamps.next());
    return replica.whenLoaded(() -> replica.learn(List.of(news), List.of())).map(done -> news);
  }

  private Reply reply(String id, Origin origin) {
    Json record =
        engine.queue.chain(replica.name, id) == null ? replica.cache.record(id) : replica.view(id);
    if (record == null) {
      throw new NotFoundException(id);
    }
    return Reply.of(record, origin);
  }

  /** For a read that has no caller. A failure that may be the app's own is reported, once. */
  private void reportAndRetry(Throwable failure) {
    boolean repeated = Outcomes.mayHeal(failure) && failures > 0;
    if (!Outcomes.mayPass(failure) && !repeated && !(failure instanceof CancelledException)) {
      Failures.report(failure);
    }
    retryLater(failure);
  }

  private void retryLater(Throwable failure) {
    if (Outcomes.mayHeal(failure)
        && !Outcomes.pauses(failure)
        && (retry == null || retry.isClosed())) {
      double wait = Math.max(Backoff.delay(++failures), Outcomes.retryAfter(failure));
      retry = engine.own(Clock.current().after(wait, this::retryNow));
    }
  }

  private void retryNow() {
    retry = null;
    catchUp();
  }
}
