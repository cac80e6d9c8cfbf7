package vertebra.model;

import vertebra.event.EventType;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.Async;

/** The loading of one record into a collection that has no member for it yet. */
final class RecordFetch<M extends Model> extends Operation {
  private final CollectionSync<M> sync;
  private final Adapter adapter;
  private final String id;
  private M member;

  private RecordFetch(CollectionSync<M> sync, Adapter adapter, String id) {
    this.sync = sync;
    this.adapter = adapter;
    this.id = id;
  }

  static <M extends Model> Async<M> run(CollectionSync<M> sync, Adapter adapter, String id) {
    if (id == null) {
      throw new IllegalArgumentException("fetchOne needs an id. For all records, use fetch.");
    }
    M known = sync.collection.withKey(id);
    if (known != null || ModelSync.isSkipped()) {
      return known == null
          ? Async.succeeded(null)
          : ModelFetch.run(known, adapter).map(done -> known);
    }
    RecordFetch<M> fetch = new RecordFetch<>(sync, adapter, id);
    return sync.collection.own(fetch.start()).map(done -> fetch.member);
  }

  @Override
  Async<Void> begin() {
    return adapter.afterWrites(
        () -> {
          fire(ModelEvents.REQUEST, null);
          int deletions = sync.deletions;
          return adapter
              .read(id)
              .then(
                  reply -> sync.deletions == deletions ? Async.succeeded(receive(reply)) : begin());
        });
  }

  private Void receive(Reply reply) {
    if (reply.record() == null || reply.record().isNull()) {
      throw new JsonException("The reply for the id \"" + id + "\" holds no record.");
    }
    M model = sync.collection.newModel(reply.record());
    Filling.fill(model, model.parse(reply.record()), reply.origin());
    if (model.id == null) {
      model.idAttribute().decode(Json.of(id)).fill();
    }
    if (sync.deleting.get(model.id) != null) {
      throw model.sync().alreadyDestroyed();
    }
    // A member that came meanwhile is no older than this reply, so it is left as it is.
    Reconciliation<M> add = new Reconciliation<>(sync.collection, Merge.adding(), reply.origin());
    add.offer(model, reply.record());
    member = add.apply().get(0);
    sync.wrote(member.id);
    return null;
  }

  @Override
  <T> void fire(EventType<T> type, T payload) {
    sync.collection.emit(type, payload);
  }

  @Override
  Model subject() {
    return null;
  }
}
