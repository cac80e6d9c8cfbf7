package vertebra.model;

import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Clock;
import vertebra.state.Deferred;

/** One model's traffic with its adapter. Each request waits for the one before it. */
final class ModelSync {
  /** Writes that are waiting or out. */
  int pending;

  boolean failed;
  private final Model model;
  private boolean destroyed;
  private Async<Void> latest = Async.succeeded(null);

  ModelSync(Model model) {
    this.model = model;
  }

  SyncState state() {
    Adapter adapter = adapterOrNull();
    if (pending > 0 || failed) {
      return pending > 0 ? SyncState.PENDING : SyncState.FAILED;
    }
    return adapter == null || model.id == null ? SyncState.SAVED : adapter.stateOf(model.id);
  }

  Async<Void> save() {
    Adapter adapter = adapter();
    if (!model.validate()) {
      return Async.failed(new ValidationException(model));
    }
    boolean creates = model.isNew() && pending == 0;
    model.fire(ModelEvents.BEFORE_SAVE, model);
    model.fire(creates ? ModelEvents.BEFORE_CREATE : ModelEvents.BEFORE_UPDATE, model);
    Edits edits = new Edits(model);
    model.fire(creates ? ModelEvents.CREATED : ModelEvents.UPDATED, model);
    model.fire(ModelEvents.SAVED, model);
    return write(adapter, edits, () -> adapter.write(edits.toWrite()));
  }

  Async<Void> destroy() {
    if (model.isNew() && pending == 0) {
      model.fire(ModelEvents.BEFORE_DESTROY, model);
      discard();
      Deferred<Void> done = new Deferred<>();
      Clock.current().after(0, () -> done.succeed(null));
      return done;
    }
    Adapter adapter = adapter();
    CollectionSync<?> holder = holder();
    model.fire(ModelEvents.BEFORE_DESTROY, model);
    discard();
    Async<Void> result =
        write(
            adapter,
            null,
            () ->
                model.isNew()
                    ? Async.succeeded(Reply.of(null, Origin.LOCAL))
                    : adapter.write(
                        Write.of(Write.Kind.DELETE, model.idAttribute().name, model.id, null)));
    if (holder != null) {
      holder.keepOutUntil(result, model);
    }
    return result;
  }

  Async<Void> fetch() {
    Adapter adapter = adapter();
    model.fire(ModelEvents.REQUEST, model);
    return report(adapter.read(model.id).map(this::receive));
  }

  /** The local half of destroying. */
  void discard() {
    if (!destroyed) {
      destroyed = true;
      model.fire(ModelEvents.DESTROY, model);
      model.endSubscriptions();
    }
  }

  private Async<Void> write(Adapter adapter, Edits edits, Supplier<Async<Reply>> send) {
    Deferred<Void> previous = new Deferred<>();
    latest.onDone(() -> previous.succeed(null));
    Deferred<Void> finished = new Deferred<>();
    latest = finished;
    pending++;
    model.notifyObservers();
    boolean[] counted = {true};
    Runnable uncount = () -> pending -= counted[0] && !(counted[0] = false) ? 1 : 0;
    Async<Void> result =
        adapter.inTurn(
            () ->
                previous
                    .then(
                        ready -> {
                          model.fire(ModelEvents.REQUEST, model);
                          return send.get();
                        })
                    .map(
                        reply -> {
                          uncount.run();
                          return confirm(edits, reply);
                        }));
    result.onDone(
        () -> {
          uncount.run();
          failed = Batch.untracked(result::failure) != null;
          model.notifyObservers();
        });
    return report(result).onDone(() -> finished.succeed(null));
  }

  private Void confirm(Edits edits, Reply reply) {
    if (edits != null) {
      edits.confirm();
      model.unstored = false;
      receive(reply);
      if (holder() != null) {
        holder().wrote(model.id);
      }
    }
    return null;
  }

  private Void receive(Reply reply) {
    Json record = reply.record();
    if (record != null && !record.isNull()) {
      new Incoming(model, model.parse(record)).apply(reply.origin());
    }
    return null;
  }

  private Async<Void> report(Async<Void> result) {
    return result.onDone(
        () -> {
          if (result.failure() == null) {
            model.fire(ModelEvents.SYNC, model);
          } else {
            model.fire(ModelEvents.ERROR, result.failure());
          }
        });
  }

  private CollectionSync<?> holder() {
    return model.collection == null ? null : model.collection.sync;
  }

  private Adapter adapterOrNull() {
    Adapter own = model.adapter();
    return own != null || holder() == null ? own : holder().adapter;
  }

  private Adapter adapter() {
    Adapter adapter = adapterOrNull();
    if (adapter == null) {
      throw new IllegalStateException(
          model.describe() + " has no adapter. Add it to a collection that has one.");
    }
    return adapter;
  }
}
