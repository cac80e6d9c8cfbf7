package vertebra.sync.offline.internal.cache;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Clock;
import vertebra.state.Failures;
import vertebra.sync.NotFoundException;
import vertebra.sync.offline.internal.format.Listing;
import vertebra.sync.offline.internal.format.Outcomes;
import vertebra.sync.offline.internal.format.Queries;
import vertebra.sync.offline.internal.network.Backoff;
import vertebra.sync.offline.internal.queue.Aliases;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;

/** One collection's reads: answered from the cache where it can, and checked with the server. */
public final class CachedReads {
  private final String name;
  private final Tab tab;
  private final Queue queue;
  private final Aliases aliases;
  private final Cache cache;
  private final ShownRecords shown;
  private final StoredCache stored;
  private final ServerReads server;
  private final ServerLists lists;

  /** Ids to read again, and those among them whose read is out. */
  private final Set<String> doubtful = new LinkedHashSet<>();

  private final Set<String> rechecking = new HashSet<>();

  /** Whether a refresh is owed, because the last one failed. */
  private boolean stale;

  private int failures;
  private Subscription retry;

  CachedReads(
      String name,
      Tab tab,
      Queue queue,
      Aliases aliases,
      Cache cache,
      ShownRecords shown,
      StoredCache stored,
      ServerReads server,
      ServerLists lists) {
    this.lists = lists;
    this.name = name;
    this.tab = tab;
    this.queue = queue;
    this.aliases = aliases;
    this.cache = cache;
    this.shown = shown;
    this.stored = stored;
    this.server = server;
  }

  public Async<Page> list(Query asked) {
    return stored.whenLoaded(Loop::done).then(loaded -> answer(aliases.resolve(asked)));
  }

  public Async<Reply> read(String asked) {
    return stored
        .whenLoaded(Loop::done)
        .then(
            loaded -> {
              String id = aliases.resolveId(asked);
              if (aliases.isUnresolved(id) || queue.chain(name, id) != null) {
                return Async.succeeded(reply(id, Origin.STORAGE));
              }
              if (cache.record(id) != null) {
                recheck(id);
                return Async.succeeded(reply(id, Origin.STORAGE));
              }
              return server.fetch(id).map(fresh -> reply(id, Origin.SERVER));
            });
  }

  /** Reads the record again soon, and again after that if it is asked to in the meantime. */
  public void recheck(String id) {
    doubtful.add(id);
    if (rechecking.add(id)) {
      tab.soon(() -> startRecheck(id));
    }
  }

  public void refreshAll() {
    stale = true;
    catchUp();
  }

  /** Repeats now whatever failed earlier. */
  public void catchUp() {
    new ArrayList<>(doubtful).forEach(this::recheck);
    if (stale) {
      stale = false;
      tab.soon(() -> shown.queries().forEach(this::refresh));
    }
  }

  /** Sends the queries that had to wait for this temporary id's lasting one. */
  public void renamed(String temporaryId) {
    for (Query query : shown.queries()) {
      if (Queries.toJson(query).elements().contains(Json.of(temporaryId))) {
        tab.soon(() -> refresh(query));
      }
    }
  }

  /** The server has answered a list, so the next failure starts the back-off afresh. */
  void noteListed() {
    failures = 0;
  }

  void giveUp() {
    stale = false;
    doubtful.clear();
  }

  private Async<Page> answer(Query query) {
    Listing cached = cache.listing(query);
    boolean first = query.page() == null;
    if (first && (cached != null || !canSend(query))) {
      return Async.succeeded(
          shown.page(query, cached, Origin.STORAGE, () -> tab.soon(() -> refresh(query))));
    }
    if (first) {
      // The result stays pending, or fails, so that it is not taken for an empty collection.
      shown.unlisted(query, null).forEach(id -> shown.show(id, Origin.STORAGE, true));
    }
    return lists
        .download(query)
        .map(done -> shown.page(query, cache.listing(query), Origin.SERVER))
        .recover(
            failure -> {
              if (first && Outcomes.mayHeal(failure)) {
                stale = true;
                retryLater(failure);
              }
              return cached != null && Outcomes.mayHeal(failure)
                  ? Async.succeeded(shown.page(query, cached, Origin.STORAGE))
                  : Async.failed(failure);
            });
  }

  private void refresh(Query asked) {
    Query query = aliases.resolve(asked);
    if (!canSend(query)) {
      return;
    }
    lists
        .download(query)
        .onSuccess(listed -> shown.relist(cache.listingKey(query), Origin.SERVER, listed))
        .onFailure(
            failure -> {
              stale |= Outcomes.mayHeal(failure);
              reportAndRetry(failure);
            });
  }

  private boolean canSend(Query query) {
    return !aliases.mentionsUnresolved(Queries.toJson(query));
  }

  private void startRecheck(String id) {
    doubtful.remove(id);
    server
        .fetchOrMiss(id)
        .onDone(() -> rechecking.remove(id))
        .onSuccess(
            fresh -> {
              // A push that was doubted may have been news of a record that no collection has.
              shown.show(id, Origin.SERVER, true);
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

  private Reply reply(String id, Origin origin) {
    Json record = queue.chain(name, id) == null ? cache.record(id) : shown.view(id);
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
      retry = tab.own(Clock.current().after(wait, this::retryNow));
    }
  }

  private void retryNow() {
    retry = null;
    catchUp();
  }
}
