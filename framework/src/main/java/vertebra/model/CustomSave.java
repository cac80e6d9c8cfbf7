package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.EventType;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.internal.Graph;

/** A save with the options of a {@link ModelRequest}. */
final class CustomSave<M extends Model> extends Save {
  private final ModelRequest options;
  private final List<Assignment<?>> values;

  /** The collection to join, or null. */
  private final Collection<M> target;

  private final M member;
  private final ServerVerdict verdict;

  /** Null unless the save waits. */
  private WaitedValues waited;

  CustomSave(M model, ModelRequest options, List<Assignment<?>> values, Collection<M> target) {
    super(model);
    this.member = model;
    this.options = options;
    this.values = values;
    this.target = target;
    verdict = new ServerVerdict(model, options);
    holder = holder != null || target == null ? holder : target.sync;
  }

  Async<Void> validateAndRun() {
    for (Assignment<?> value : values) {
      if (value.attribute.model != model) {
        throw new IllegalArgumentException(
            "Attribute \"" + value.attribute.name + "\" is not of the model being saved.");
      }
    }
    adapter = sync.adapter(options.adapter, holder);
    if (options.validates && !Rule.validate(model, values)) {
      return Async.failed(new ValidationException(model));
    }
    if (sync.destroyed) {
      return run();
    }
    Batch.batch(
        () -> {
          if (!waits()) {
            Changes.apply(model, values, Origin.LOCAL);
            join();
          }
          run();
        });
    return verdict.after(result);
  }

  /** With sync skipped there is no reply to wait for. */
  private boolean waits() {
    return options.waits && adapter != null;
  }

  private void join() {
    if (target != null && !sync.destroyed) {
      target.add(member);
    }
  }

  @Override
  Edits takeEdits() {
    Edits taken = super.takeEdits();
    for (Assignment<?> value : values) {
      if (waits()) {
        taken.put(value.attribute, value.toJson());
        taken.id = value.attribute == model.idAttribute() ? value.toJson() : taken.id;
      } else {
        // Even a value that changes nothing now has the last word over an earlier, waited one.
        taken.put(value.attribute, value.attribute.toJson());
        supersedeEarlier(value.attribute);
      }
    }
    waited = waits() ? new WaitedValues(model, values) : null;
    return taken;
  }

  private void supersedeEarlier(Attribute<?> attribute) {
    for (PendingWrite write : sync.writes) {
      if (write instanceof CustomSave && ((CustomSave<?>) write).waited != null) {
        ((CustomSave<?>) write).waited.supersede(attribute);
      }
    }
  }

  @Override
  boolean willUpdate(Attribute<?> attribute) {
    return super.willUpdate(attribute)
        && (!options.patches || values.isEmpty() || gives(attribute));
  }

  @Override
  Write toWrite() {
    Write write = super.toWrite();
    if (options.patches && write.kind() != Write.Kind.CREATE) {
      write = asPatch();
    }
    verdict.sent(write);
    return options.body == null ? write : write.withBody(options.body);
  }

  private Write asPatch() {
    Edits chosen = new Edits(model, edits.id);
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      boolean differs = !Attribute.same(edits.valueOf(each), each.savedJson());
      if (values.isEmpty() ? differs : gives(each)) {
        chosen.put(each, edits.valueOf(each));
      }
    }
    edits = chosen;
    Write whole = chosen.toWrite();
    JsonBuilder body = Json.object();
    for (Attribute<?> each : chosen.attributes) {
      if (!each.local && !each.readOnly) {
        Json value = whole.body.get(each.name);
        // A patch that left the field out would keep it, so absent is sent as null.
        body.put(each.name, value == null ? Json.ofNull() : value);
      }
    }
    return Write.of(Write.Kind.PATCH, whole.idName(), whole.id(), whole.record())
        .withBase(whole.base)
        .withBody(body.build());
  }

  boolean gives(Attribute<?> attribute) {
    for (Assignment<?> value : values) {
      if (value.attribute == attribute) {
        return true;
      }
    }
    return false;
  }

  @Override
  void accept(Reply reply) {
    verdict.accepted(reply);
    super.accept(reply);
  }

  @Override
  void confirm() {
    super.confirm();
    if (waited != null) {
      waited.replaceEdits(sync.writes);
    }
  }

  @Override
  void complete(Incoming reply, Json record) {
    if (waited != null) {
      waited.addTo(reply, record);
    }
  }

  @Override
  void finish(Throwable failure) {
    if (waited != null) {
      waited.close();
    }
    if (failure == null && waits() && target != null) {
      admit();
    } else if (failure != null && undoes()) {
      rollBack();
    }
    super.finish(failure);
  }

  /** A push may have announced the record already. The caller's instance takes its place. */
  private void admit() {
    M twin = target.memberFor(member);
    int index = twin == null || twin == member ? -1 : target.indexOf(twin);
    if (index >= 0 && !sync.destroyed) {
      target.remove(twin);
      target.add(index, member);
    }
    join();
  }

  /** A later write carries the same edits, and may yet succeed. */
  private boolean undoes() {
    boolean last = sync.writes.isEmpty() || sync.writes.get(sync.writes.size() - 1) == this;
    return options.rollsBack && !waits() && last;
  }

  private void rollBack() {
    if (model.isNew()) {
      Collection<?> joined = target != null ? target : model.collection;
      leave(joined);
      return;
    }
    List<Assignment<?>> stored = new ArrayList<>();
    for (Attribute<?> each : edits.attributes) {
      if (each.edited && Attribute.same(each.toJson(), edits.valueOf(each))) {
        stored.add(each.decode(each.saved));
        each.edited = false;
      }
    }
    Changes.apply(model, stored, Origin.SERVER);
  }

  private <N extends Model> void leave(Collection<N> collection) {
    Entry<N> entry = collection == null ? null : collection.members.entryOf(model);
    if (entry != null) {
      collection.remove(entry.model);
    }
  }

  @Override
  boolean showsBeforeStored() {
    return !waits() && !undoes();
  }

  @Override
  boolean mendsFailure() {
    boolean unsaved = false;
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      unsaved |= each.differsFromSaved();
    }
    return !options.patches || !unsaved;
  }

  @Override
  <T> void fire(EventType<T> type, T payload) {
    Collection<?> listener = target != null ? target : holder == null ? null : holder.collection;
    boolean relayed = listener == null || listener.members.entryOf(model) != null;
    super.fire(type, payload);
    if (!relayed) {
      tell(listener, type, payload);
    }
  }

  @SuppressWarnings("unchecked") // The model was a member of this collection, or is to be one.
  private <N extends Model, T> void tell(Collection<N> collection, EventType<T> type, T payload) {
    Graph.isolate(() -> collection.relay((N) model, type, payload));
  }
}
