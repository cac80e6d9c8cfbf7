package vertebra.sync.offline.internal.cache;

import java.util.List;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Adapter;
import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.state.Async;
import vertebra.sync.NotFoundException;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.UnreadableException;
import vertebra.sync.internal.Answers;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Outcomes;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.tabs.Loop;

/** Asks the server about single records, and takes each answer into the cache. */
public final class ServerReads {
  private final String name;
  private final Adapter remote;
  private final Network network;
  private final Stamps stamps;
  private final Cache cache;
  private final ShownRecords shown;
  private final StoredCache stored;
  private final ServerLists lists;

  private boolean refusesWeakTags;

  ServerReads(
      String name,
      Adapter remote,
      Network network,
      Stamps stamps,
      Cache cache,
      ShownRecords shown,
      StoredCache stored,
      ServerLists lists) {
    this.name = name;
    this.remote = remote;
    this.network = network;
    this.stamps = stamps;
    this.cache = cache;
    this.shown = shown;
    this.stored = stored;
    this.lists = lists;
  }

  /** Asks the server for one record, and takes its answer into the cache. */
  Async<Snapshot> fetch(String id) {
    double asked = stamps.next();
    return network
        .request(() -> remote.read(id))
        .then(
            reply -> {
              requireRecord(id, reply.record());
              return learn(id, reply.record(), reply.version(), asked);
            });
  }

  /** Like {@link #fetch}, and the lack of such a record is an answer too. */
  Async<Snapshot> fetchOrMiss(String id) {
    double asked = stamps.next();
    return fetch(id)
        .recover(
            e ->
                e instanceof NotFoundException
                    ? confirmGone(id, e).then(gone -> learn(id, null, null, asked))
                    : Async.failed(e));
  }

  /**
   * The record to merge an edit into: by itself, or from the list if the server will not show it.
   */
  public Async<Snapshot> current(String id) {
    return fetch(id)
        .recover(
            failure ->
                Outcomes.status(failure) == 0 || Outcomes.mayPass(failure)
                    ? Async.failed(failure)
                    : isListed(id)
                        .recover(e -> Async.failed(Outcomes.isOutage(e) ? e : failure))
                        .then(
                            listed ->
                                listed && cache.record(id) != null
                                    ? withVersionIfAny(cache.get(id))
                                    : Async.failed(failure)));
  }

  /**
   * Succeeds if the API has meant its {@code notFound}. An error page may come from a proxy that
   * has lost the whole API, so then the list must be there, and the record still not.
   */
  public Async<Void> confirmGone(String id, Throwable notFound) {
    if (!Answers.isPage(notFound)) {
      return Loop.done();
    }
    return isListed(id)
        .then(
            listed ->
                listed
                    ? Async.succeeded(false)
                    : fetch(id)
                        .map(found -> false)
                        .recover(
                            e ->
                                e instanceof NotFoundException
                                    ? Async.succeeded(true)
                                    : Async.failed(e)))
        .then(gone -> gone ? Loop.done() : Async.failed(notFound));
  }

  /** Fails if the device seems offline, and a request then bears that out. */
  public Async<Void> probe() {
    return !network.seemsOffline()
        ? Loop.done()
        : network
            .request(() -> remote.list(lists.cheapestQuery()))
            .then(page -> Loop.done())
            .recover(e -> Outcomes.isOutage(e) ? Async.failed(e) : Loop.done());
  }

  /** Whether the server has turned down an ETag that a proxy, it seems, had made weak. */
  public boolean refusesWeakTags() {
    return refusesWeakTags;
  }

  public void setRefusesWeakTags(boolean refuses) {
    refusesWeakTags = refuses;
  }

  /** What withheld the record may have gone since, and an edit without a version is unguarded. */
  private Async<Snapshot> withVersionIfAny(Snapshot listed) {
    return listed.version != null
        ? Async.succeeded(listed)
        : fetch(listed.id)
            .recover(e -> Outcomes.mayPass(e) ? Async.failed(e) : Async.succeeded(listed));
  }

  private Async<Boolean> isListed(String id) {
    return lists
        .downloadWhole()
        .map(
            done -> {
              Listing all = cache.listing(Query.all());
              shown.relist(cache.listingKey(Query.all()), Origin.SERVER);
              return all != null && all.names(id);
            });
  }

  private Async<Snapshot> learn(String id, Json record, String version, double asked) {
    Snapshot news = new Snapshot(id, record, version, Snapshot.FETCH, asked, stamps.next());
    return stored.whenLoaded(() -> stored.learn(List.of(news), List.of())).map(done -> news);
  }

  /** An answer with neither the id nor any field that the record had is about something else. */
  private void requireRecord(String id, Json record) {
    if (record == null || !record.isObject() || !resembles(record, cache.record(id))) {
      Json found = record == null ? Json.ofNull() : record;
      throw new UnreadableException(
          Request.of("GET", name + "/" + id),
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
}
