package vertebra.model;

import java.util.List;
import vertebra.json.Json;
import vertebra.model.internal.Ids;
import vertebra.state.Async;
import vertebra.state.Batch;

/**
 * One save, from the call to its outcome. Whether it creates or updates is decided when it is sent.
 */
final class SyncSave {
  private final Model model;
  private final SyncModel sync;
  private final ModelRequest options;

  /** The collection that the model belonged to at the call, or is to join; or null. */
  private final SyncCollection<?> holder;

  private final SyncCall call;
  private final SyncWrites.Place place;

  /** Null while sync is skipped. */
  private Adapter adapter;

  private boolean first;
  private SyncValues values;

  /** Null unless the save waits for the server's verdict. */
  private SyncVerdict verdict;

  SyncSave(Model model, ModelRequest options) {
    this.model = model;
    this.options = options;
    sync = model.sync();
    holder = sync.holder() != null || options.target == null ? sync.holder() : options.target.sync;
    call = new SyncCall(model, null);
    place = sync.writes.new Place(call);
  }

  /** Adds a valid model at once, and saves it through that collection's adapter. */
  static <M extends Model> Async<M> create(M model, SyncCollection<M> target) {
    ModelRequest plain = model.request();
    if (!model.validate()) {
      return Async.failed(new ValidationException(model));
    }
    M member = model.sync().isDestroyed() ? model : target.collection.add(model);
    SyncSave save = new SyncSave(member, plain);
    save.adapter = member.sync().adapter(null, target);
    return save.start().map(saved -> member);
  }

  Async<Void> run() {
    adapter = sync.adapter(options.adapter, holder);
    if (!options.skipsRules && !AttributeRule.validate(model, options.given)) {
      return Async.failed(new ValidationException(model));
    }
    if (options.given == null || sync.isDestroyed()) {
      return start();
    }
    call.alsoTell(
        options.target != null ? options.target : holder == null ? null : holder.collection);
    verdict = options.verdictMillis == 0 ? null : new SyncVerdict(model, options);
    Batch.batch(
        () -> {
          if (!waits()) {
            AttributeChange.apply(model, options.given, Origin.LOCAL);
            joinTarget();
          }
          start();
        });
    return verdict == null ? call.result : verdict.after(call.result);
  }

  private Async<Void> start() {
    if (sync.isDestroyed()) {
      return Async.failed(sync.alreadyDestroyed());
    }
    first = model.isNew() && sync.writes.isEmpty();
    return call.start(this::enqueue, this::end);
  }

  private Async<Void> enqueue() {
    model.fire(ModelEvents.BEFORE_SAVE, model);
    model.fire(first ? ModelEvents.BEFORE_CREATE : ModelEvents.BEFORE_UPDATE, model);
    values = new SyncValues(model);
    if (options.given != null) {
      values.give(options.given, options.patches, waits());
    }
    return place.take(adapter, values, this::announce, this::toWrite, this::accept);
  }

  private void announce() {
    model.fire(first ? ModelEvents.CREATED : ModelEvents.UPDATED, model);
    model.fire(ModelEvents.SAVED, model);
  }

  private Write toWrite() {
    if (sync.isDeleted()) {
      throw sync.alreadyDestroyed();
    }
    Write write = values.toWrite();
    if (write.base() == null && holder != null) {
      write.placeBetween(holder.neighbourOf(model, -1), holder.neighbourOf(model, 1));
    } else if (write.base() != null && options.patches) {
      write = values.toPatch();
    }
    if (verdict != null) {
      verdict.sent(write);
    }
    return options.body == null ? write : write.withBody(options.body);
  }

  private void accept(Reply reply) {
    if (verdict != null) {
      verdict.accepted(reply);
    }
    values.confirm();
    model.setStored(true);
    // Storage holds what it has just taken, so a delete that waits still has work to do.
    sync.setDeleted(sync.isDeleted() && reply.origin() != Origin.STORAGE);
    Json record = reply.record();
    record = record == null || record.isNull() ? null : model.parse(record);
    record = record != null && record.isObject() ? record : Json.object().build();
    Json id = record.get(model.idAttribute().name);
    Model twin = holder == null ? null : holder.collection.withKey(Ids.text(id));
    try {
      AttributeRecord reading = values.readReply(record);
      requireValid(reading.assignments());
      reading.apply(reply.origin());
    } catch (RuntimeException unfit) {
      // The record exists all the same. Without its id, the next save would make a second one.
      values
          .readReply(Json.object().put(model.idAttribute().name, id).build())
          .apply(reply.origin());
      throw unfit;
    } finally {
      if (holder != null) {
        SyncTwin.merge(holder, model, twin);
      }
    }
  }

  /** Errors that the model has anyway may belong to what the user is typing, and do not count. */
  private void requireValid(List<Assignment<?>> replied) {
    if (model.hasRules
        && AttributeRule.firstError(model, replied) != null
        && AttributeRule.firstError(model, null) == null) {
      AttributeRule.validate(model, replied);
      throw new ValidationException(model);
    }
  }

  private void end(Throwable failure) {
    if (values != null) {
      values.stopWaiting();
    }
    if (failure == null) {
      if (waits() && options.target != null) {
        SyncTwin.replace(options.target, model);
        joinTarget();
      }
      if (adapter != null && (!options.patches || model.unsaved().isEmpty())) {
        place.mendEarlierFailures();
      }
    } else if (options.rollsBack && !waits() && place.isLast()) {
      // A later write would carry the same edits, and might yet succeed.
      rollBack();
    } else if (!waits()) {
      place.countAsFailed();
    }
    place.leave(failure, holder);
  }

  private void rollBack() {
    Collection<?> joined = options.target != null ? options.target : model.collection();
    if (!model.isNew()) {
      values.undo();
    } else if (joined != null && joined.members.has(model)) {
      joined.members.entryOf(model).evict();
    }
  }

  /** With sync skipped there is no reply to wait for. */
  private boolean waits() {
    return options.waits && adapter != null;
  }

  private void joinTarget() {
    if (options.target != null && !sync.isDestroyed()) {
      options.target.add(model);
    }
  }
}
