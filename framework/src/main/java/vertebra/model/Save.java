package vertebra.model;

import java.util.List;
import vertebra.json.Json;
import vertebra.state.Async;

/** A create or an update, decided when it is sent. {@link CustomSave} adds the options. */
class Save extends PendingWrite {
  /** How far a create looks for a stored neighbour, so that saving many stays linear. */
  private static final int NEIGHBOURHOOD = 64;

  Edits edits;
  private boolean creates;

  Save(Model model) {
    super(model);
  }

  /** The local step and then the write, of a model that the caller has validated. */
  final Async<Void> run() {
    if (sync.destroyed) {
      return Async.failed(sync.alreadyDestroyed());
    }
    creates = model.isNew() && !model.hasPendingWrites();
    return start();
  }

  @Override
  final void prepare() {
    model.fire(ModelEvents.BEFORE_SAVE, model);
    model.fire(creates ? ModelEvents.BEFORE_CREATE : ModelEvents.BEFORE_UPDATE, model);
    edits = takeEdits();
  }

  @Override
  final void announce() {
    model.fire(creates ? ModelEvents.CREATED : ModelEvents.UPDATED, model);
    model.fire(ModelEvents.SAVED, model);
  }

  Edits takeEdits() {
    return new Edits(model);
  }

  /** Whether this save has a value of its own for {@code attribute}, if the record exists. */
  boolean willUpdate(Attribute<?> attribute) {
    return edits != null && edits.attributes.contains(attribute);
  }

  @Override
  Write toWrite() {
    if (sync.deleted) {
      throw sync.alreadyDestroyed();
    }
    Write write = edits.toWrite();
    if (write.base == null && holder != null) {
      write.previousId = neighbour(holder.collection, -1);
      write.nextId = neighbour(holder.collection, 1);
    }
    return write;
  }

  private <M extends Model> String neighbour(Collection<M> collection, int step) {
    Entry<M> entry = collection.members.entryOf(model);
    int index = entry == null ? collection.members.size() : collection.members.indexOf(entry);
    for (int i = 0; i < NEIGHBOURHOOD; i++) {
      index += step;
      if (index < 0 || index >= collection.members.size()) {
        break;
      }
      M other = collection.members.at(index);
      if (other.id != null) {
        return other.id;
      }
    }
    return null;
  }

  @Override
  void accept(Reply reply) {
    confirm();
    // Storage holds what it has just taken, so a delete that waits still has work to do.
    sync.deleted = sync.deleted && reply.origin() != Origin.STORAGE;
    Json record = reply.record();
    record = record == null || record.isNull() ? null : model.parse(record);
    record = record != null && record.isObject() ? record : Json.object().build();
    Json id = record.get(model.idAttribute().name);
    Runnable meetTwin = holder == null ? null : holder.expect(model, id);
    try {
      Incoming incoming = new Incoming(model, record);
      complete(incoming, record);
      if (model.newestRule != null && !isValid(incoming.assignments) && isValid(null)) {
        Rule.validate(model, incoming.assignments);
        throw new ValidationException(model);
      }
      incoming.apply(reply.origin());
    } catch (RuntimeException unfit) {
      // The record exists all the same. Without its id, the next save would make a second one.
      Json known = Json.object().put(model.idAttribute().name, id).build();
      Incoming sent = new Incoming(model, known);
      complete(sent, known);
      sent.apply(reply.origin());
      throw unfit;
    } finally {
      if (meetTwin != null) {
        meetTwin.run();
      }
    }
  }

  void confirm() {
    edits.confirm();
    model.unstored = false;
  }

  /** Adds to the reply what else is to be set with it. */
  void complete(Incoming reply, Json record) {}

  /** Runs the rules without showing errors, which may belong to what the user is typing. */
  private boolean isValid(List<Assignment<?>> assignments) {
    Candidate candidate = new Candidate(assignments);
    for (Attribute<?> each = model.firstAttribute; each != null; each = each.next) {
      if (Rule.firstError(each, candidate) != null) {
        return false;
      }
    }
    return true;
  }
}
