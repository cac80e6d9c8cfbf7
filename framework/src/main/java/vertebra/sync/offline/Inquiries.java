package vertebra.sync.offline;

import vertebra.model.Origin;
import vertebra.model.Query;
import vertebra.state.Async;
import vertebra.sync.NotFoundException;
import vertebra.sync.internal.Answers;

/** The reads that find out what is so on the server, where a write or a deletion depends on it. */
final class Inquiries {
  private final Engine engine;
  private final Replica replica;

  Inquiries(Engine engine, Replica replica) {
    this.engine = engine;
    this.replica = replica;
  }

  /**
   * The record to merge an edit into: by itself, or from the list if the server will not show it.
   */
  Async<Snapshot> current(String id) {
    return replica
        .reader
        .fetch(id)
        .recover(
            failure ->
                Outcomes.status(failure) == 0 || Outcomes.mayPass(failure)
                    ? Async.failed(failure)
                    : isListed(id)
                        .recover(e -> Async.failed(Outcomes.isOutage(e) ? e : failure))
                        .then(
                            listed ->
                                listed && replica.cache.record(id) != null
                                    ? withVersionIfAny(replica.cache.get(id))
                                    : Async.failed(failure)));
  }

  /**
   * Succeeds if the API has meant its {@code notFound}. An error page may come from a proxy that
   * has lost the whole API, so then the list must be there, and the record still not.
   */
  Async<Void> confirmGone(String id, Throwable notFound) {
    if (!Answers.isPage(notFound)) {
      return Loop.done();
    }
    return isListed(id)
        .then(
            listed ->
                listed
                    ? Async.succeeded(false)
                    : replica
                        .reader
                        .fetch(id)
                        .map(found -> false)
                        .recover(
                            e ->
                                e instanceof NotFoundException
                                    ? Async.succeeded(true)
                                    : Async.failed(e)))
        .then(gone -> gone ? Loop.done() : Async.failed(notFound));
  }

  /** Fails if the device seems offline, and a request then bears that out. */
  Async<Void> probe() {
    return !engine.seemsOffline()
        ? Loop.done()
        : engine
            .request(() -> replica.remote.list(Query.all()))
            .then(page -> Loop.done())
            .recover(e -> Outcomes.isOutage(e) ? Async.failed(e) : Loop.done());
  }

  /** What withheld the record may have gone since, and an edit without a version is unguarded. */
  private Async<Snapshot> withVersionIfAny(Snapshot listed) {
    return listed.version != null
        ? Async.succeeded(listed)
        : replica
            .reader
            .fetch(listed.id)
            .recover(e -> Outcomes.mayPass(e) ? Async.failed(e) : Async.succeeded(listed));
  }

  private Async<Boolean> isListed(String id) {
    return replica
        .reader
        .download(Query.all())
        .map(
            done -> {
              Listing all = replica.cache.listing(Query.all());
              replica.audience.relist(replica.cache.listingKey(Query.all()), Origin.SERVER);
              return all != null && all.names(id);
            });
  }
}
