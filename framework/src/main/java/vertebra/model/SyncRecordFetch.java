package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.internal.News;
import vertebra.state.Async;

/** The loading of one record: into its model, or into a collection that has no member for it. */
final class SyncRecordFetch {
  /** A record that is pushed all the time would otherwise be asked for without end. */
  private static final int MOST_REPEATS = 2;

  private final Adapter adapter;
  private final SyncCall call;
  private int repeats;

  private SyncRecordFetch(Adapter adapter, SyncCall call) {
    this.adapter = adapter;
    this.call = call;
  }

  /** Loads through {@code chosen}, or with null through the model's usual adapter. */
  static Async<Void> into(Model model, Adapter chosen) {
    Adapter adapter = model.sync().adapter(chosen, model.sync().holder());
    if (adapter == null) {
      return Async.succeeded(null);
    }
    SyncRecordFetch fetch = new SyncRecordFetch(adapter, new SyncCall(model, null));
    return model.own(fetch.call.start(() -> fetch.load(model), fetch.call::end));
  }

  static <M extends Model> Async<M> into(SyncCollection<M> sync, Adapter adapter, String id) {
    if (id == null) {
      throw new IllegalArgumentException("fetchOne needs an id. For all records, use fetch.");
    }
    M known = sync.collection.withKey(id);
    if (known != null || LocalOnly.isActive()) {
      return known == null ? Async.succeeded(null) : into(known, adapter).map(done -> known);
    }
    SyncRecordFetch fetch = new SyncRecordFetch(adapter, new SyncCall(null, sync.collection));
    List<M> added = new ArrayList<>();
    return sync.collection
        .own(fetch.call.start(() -> fetch.load(sync, id, added), fetch.call::end))
        .map(done -> added.get(0));
  }

  /** Waits for the model's earlier writes, which may bring its id. */
  private Async<Void> load(Model model) {
    return model.sync().writes.whenOver().then(now -> adapter.afterWrites(() -> ask(model)));
  }

  private Async<Void> ask(Model model) {
    News.Read read = model.sync().beginRead();
    call.announceRequest();
    Function<Reply, Async<Void>> receive =
        reply -> {
          if (read.isOutdated() || (read.isDoubted() && ++repeats <= MOST_REPEATS)) {
            return load(model);
          }
          if (reply.record() != null && !reply.record().isNull() && read.takeLead()) {
            AttributeRecord.decode(model, model.parse(reply.record())).apply(reply.origin());
          }
          return Async.succeeded(null);
        };
    return adapter.read(model.id).then(receive).onDone(read::close);
  }

  private <M extends Model> Async<Void> load(SyncCollection<M> sync, String id, List<M> added) {
    return adapter.afterWrites(
        () -> {
          call.announceRequest();
          News.Read read = sync.news.read();
          return adapter
              .read(id)
              .then(
                  reply -> read.isOutdated() ? load(sync, id, added) : add(sync, id, reply, added))
              .onDone(read::close);
        });
  }

  private static <M extends Model> Async<Void> add(
      SyncCollection<M> sync, String id, Reply reply, List<M> added) {
    if (reply.record() == null || reply.record().isNull()) {
      throw new JsonException("The reply for the id \"" + id + "\" holds no record.");
    }
    // A member that came meanwhile is no older than this reply, so it is left as it is.
    ListMerge<M> add = new ListMerge<>(sync.collection, Merge.adding(), reply.origin());
    ListRecord<M> record = add.read(reply.record(), Model::parse).requireFit();
    if (record.model.id == null) {
      record.model.idAttribute().decode(Json.of(id)).fill();
    }
    if (sync.isKeptOut(record.model.id)) {
      throw record.model.sync().alreadyDestroyed();
    }
    add.offer(record);
    added.addAll(add.apply());
    sync.news.heardOf(added.get(0).id);
    return Async.succeeded(null);
  }
}
