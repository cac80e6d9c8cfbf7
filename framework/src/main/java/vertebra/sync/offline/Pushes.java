package vertebra.sync.offline;

import java.util.List;
import java.util.Objects;
import vertebra.json.Json;
import vertebra.model.Feed;
import vertebra.model.Origin;
import vertebra.model.Page;
import vertebra.model.Query;

/** Takes the remote adapter's live updates into the cache, beneath any queued writes. */
final class Pushes implements Feed {
  private final Engine engine;
  private final Replica replica;

  Pushes(Engine engine, Replica replica) {
    this.engine = engine;
    this.replica = replica;
  }

  @Override
  public String idName() {
    return replica.audience.idName();
  }

  @Override
  public void put(Json fields, Origin origin) {
    learn(replica.reader.idOf(fields), fields, false, null, null);
  }

  @Override
  public void replace(Json record, Origin origin) {
    learn(replica.reader.idOf(record), record, true, null, null);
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
    engine.reached(true);
  }

  @Override
  public void rename(String formerId, Json id) {
    remove(formerId);
    refetch();
  }

  @Override
  public void fail(String id, Throwable failure) {
    replica.audience.fail(id, failure);
  }

  @Override
  public void refetch() {
    replica.reader.refreshAll();
  }

  @Override
  public Query query() {
    List<Query> queries = replica.audience.queries();
    return queries.isEmpty() ? null : queries.get(0);
  }

  /** When the page was asked for is not known, so it cannot be weighed against the cache. */
  @Override
  public void refresh(Page page) {
    refetch();
  }

  @Override
  public boolean has(String id) {
    return replica.cache.record(id) != null;
  }

  @Override
  public Json asSent(Json record) {
    return replica.audience.asSent(record);
  }

  private void learn(String id, Json record, boolean whole, String version, String key) {
    if (id == null) {
      return;
    }
    double now = engine.stamps.next();
    replica.whenLoaded(
        () -> {
          Json held = replica.cache.record(id);
          Json next =
              whole || held == null || record == null ? record : Fields.merged(held, record);
          // A version vouches for a whole record, so it is not put on one that was pieced together.
          Snapshot news =
              new Snapshot(
                  id, next, Objects.equals(next, record) ? version : null, Snapshot.PUSH, now, now);
          news.cause = key;
          news.pushedHere = true;
          return replica.learn(List.of(news), List.of());
        });
  }
}
