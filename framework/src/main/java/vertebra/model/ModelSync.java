package vertebra.model;

import java.util.ArrayList;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.internal.Line;

/** What a model's reads and writes share. It exists from the first of them. */
final class ModelSync {
  /** Null until {@link LocalOnly} is used, so that other applications ship none of it. */
  static BooleanSupplier skipping;

  /** The writes that are waiting or out, oldest first. */
  final ArrayList<PendingWrite> writes = new ArrayList<>();

  final Line line = new Line();
  int writesMade;

  /** The serial number of the latest write that failed and is not made good, or 0. */
  int latestFailed;

  /** Whether the model has left the page. */
  boolean destroyed;

  /** Whether the store is known to have lost the record. */
  boolean deleted;

  /** The collection that a destroyed model has left, so that a failed delete can be repeated. */
  CollectionSync<?> formerHolder;

  // A write or a push may outdate a read that is out, and so may a later read.
  int writesConfirmed;
  int pushesHeard;

  int readsSent;
  int readApplied;
  private final Model model;

  ModelSync(Model model) {
    this.model = model;
  }

  static boolean isSkipped() {
    return skipping != null && skipping.getAsBoolean();
  }

  SyncState state() {
    if (!writes.isEmpty() || latestFailed > 0) {
      return writes.isEmpty() ? SyncState.FAILED : SyncState.PENDING;
    }
    Adapter adapter = usualAdapter(holder());
    return adapter == null || model.id == null ? SyncState.SAVED : adapter.stateOf(model.id);
  }

  Async<Void> save() {
    Save save = new Save(model);
    save.adapter = adapter(null);
    return model.validate() ? save.run() : Async.failed(new ValidationException(model));
  }

  /** A failed write no longer counts once the page shows nothing of it. */
  void forgetFailureIfUndone() {
    if (!model.isNew() && model.unsaved().isEmpty()) {
      latestFailed = 0;
      model.notifyObservers();
    }
  }

  /** The local half of destroying. */
  void discard() {
    if (!destroyed) {
      destroyed = true;
      model.announceDestroyed();
      model.endSubscriptions();
    }
  }

  /**
   * Makes unconfirmed writes follow a foreign key from {@code former} to {@code now}. Returns
   * whether one that is not sent yet will carry the new value.
   */
  boolean rekey(Attribute<?> key, Json former, Json now) {
    String formerId = Ids.text(former);
    boolean carried = false;
    for (PendingWrite write : writes) {
      Edits edits = write instanceof Save ? ((Save) write).edits : null;
      if (edits != null
          && (formerId != null || !write.sent)
          && Objects.equals(formerId, Ids.text(edits.valueOf(key)))) {
        edits.put(key, now);
        carried |= !write.sent;
      }
    }
    return carried;
  }

  /** Whether a save that is waiting or out has a value for {@code attribute}. */
  boolean willUpdate(Attribute<?> attribute) {
    for (int i = 0; i < writes.size(); i++) {
      if (writes.get(i) instanceof Save && ((Save) writes.get(i)).willUpdate(attribute)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the writes that are waiting or out end with a delete. */
  boolean willDelete() {
    return !writes.isEmpty() && writes.get(writes.size() - 1) instanceof Delete;
  }

  /** The first collection with an adapter that holds the model, or null. */
  CollectionSync<?> holder() {
    for (Entry<?> entry = model.firstEntry; entry != null; entry = entry.next) {
      if (entry.list instanceof Collection && ((Collection<?>) entry.list).sync != null) {
        return ((Collection<?>) entry.list).sync;
      }
    }
    return formerHolder;
  }

  /** {@code chosen}, or if that is null the usual adapter. Null while sync is skipped. */
  Adapter adapter(Adapter chosen) {
    return adapter(chosen, holder());
  }

  Adapter adapter(Adapter chosen, CollectionSync<?> holder) {
    if (isSkipped()) {
      return null;
    }
    Adapter adapter = chosen != null ? chosen : usualAdapter(holder);
    if (adapter == null) {
      throw new IllegalStateException(
          model.describe() + " has no adapter. Add it to a collection that has one.");
    }
    return adapter;
  }

  RuntimeException alreadyDestroyed() {
    return new IllegalStateException(model.describe() + " was destroyed, so it cannot be saved.");
  }

  private Adapter usualAdapter(CollectionSync<?> holder) {
    Adapter own = model.adapter();
    return own != null || holder == null ? own : holder.adapter;
  }
}
