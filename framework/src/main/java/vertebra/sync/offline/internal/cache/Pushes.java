package vertebra.sync.offline.internal.cache;

import java.util.List;
import java.util.Objects;
import vertebra.json.Json;
import vertebra.model.Feed;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.sync.offline.internal.format.Fields;
import vertebra.sync.offline.internal.format.Snapshot;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Network;

/** Takes the remote adapter's live updates into the cache, beneath any queued writes. */
final class Pushes implements Feed {
  private final Network network;
  private final Stamps stamps;
  private final Cache cache;
  private final Feeds feeds;
  private final ShownRecords shown;
  private final StoredCache stored;
  private final CachedReads reader;

  Pushes(
      Network network,
      Stamps stamps,
      Cache cache,
      Feeds feeds,
      ShownRecords shown,
      StoredCache stored,
      CachedReads reader) {
    this.network = network;
    this.stamps = stamps;
    this.cache = cache;
    this.feeds = feeds;
    this.shown = shown;
    this.stored = stored;
    this.reader = reader;
  }

  @Override
  public String idName() {
    return feeds.idName();
  }

  @Override
  public void put(Json fields, Origin origin) {
    learn(feeds.idOf(fields), fields, false, null, null);
  }

  @Override
  public void replace(Json record, Origin origin) {
    learn(feeds.idOf(record), record, true, null, null);
  }

  @Override
  public void remove(String id) {
    learn(id, null, true, null, null);
  }

  @Override
  public void pushed(String id, Json fields, String version, String idempotencyKey) {
    learn(id, fields, false, version, idempotencyKey);
  }

  @Override
  public void connected() {
    network.reached(true);
  }

  @Override
  public void rename(String formerId, Json id) {
    remove(formerId);
    refetch();
  }

  @Override
  public void fail(String id, Throwable failure) {
    feeds.fail(id, failure);
  }

  @Override
  public void refetch() {
    reader.refreshAll();
  }

  @Override
  public Query query() {
    List<Query> queries = shown.queries();
    return queries.isEmpty() ? null : queries.get(0);
  }

  /** When the page was asked for is not known, so it cannot be weighed against the cache. */
  @Override
  public void refresh(Page page) {
    refetch();
  }

  @Override
  public boolean has(String id) {
    return cache.record(id) != null;
  }

  @Override
  public Json asSent(Json record) {
    return feeds.asSent(record);
  }

  private void learn(String id, Json record, boolean whole, String version, String key) {
    if (id == null) {
      return;
    }
    double now = stamps.next();
    stored.whenLoaded(
        () -> {
          Json held = cache.record(id);
          Json next =
              whole || held == null || record == null ? record : Fields.merged(held, record);
          // A version vouches for a whole record, so it is not put on one that was pieced together.
          Snapshot news =
              Snapshot.pushed(id, next, Objects.equals(next, record) ? version : null, key, now);
          return stored.learn(List.of(news), List.of());
        });
  }
}
