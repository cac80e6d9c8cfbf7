package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;

/** One destroy, from the call to its outcome. */
final class SyncDelete {
  private final Model model;
  private final SyncModel sync;
  private final ModelRequest options;

  /** The collection that the model belonged to at the call, or null. */
  private final SyncCollection<?> holder;

  private final SyncCall call;
  private final SyncWrites.Place place;

  /** Null if nothing is to be sent. */
  private Adapter adapter;

  /** Null unless the delete waits for the server's verdict. */
  private SyncVerdict verdict;

  /** For a rollback, each puts the model back into one collection. Otherwise null. */
  private List<Runnable> returns;

  SyncDelete(Model model, ModelRequest options) {
    this.model = model;
    this.options = options;
    sync = model.sync();
    holder = sync.holder();
    call = new SyncCall(model, null);
    place = sync.writes.new Place(call);
  }

  Async<Void> run() {
    if (model.isNew() && sync.writes.isEmpty()) {
      call.start(this::enqueue, this::end);
      Deferred<Void> later = new Deferred<>();
      Clock.current().after(0, () -> later.succeed(null));
      return later;
    }
    adapter = sync.adapter(options.adapter, holder);
    verdict = options.verdictMillis == 0 ? null : new SyncVerdict(model, options);
    Async<Void> stored = call.start(this::enqueue, this::end);
    return verdict == null ? stored : verdict.after(stored);
  }

  private Async<Void> enqueue() {
    if (!sync.isDestroyed()) {
      model.fire(ModelEvents.BEFORE_DESTROY, model);
    }
    return place.take(adapter, null, this::leavePage, this::toWrite, this::accept);
  }

  private void leavePage() {
    boolean cautious = adapter != null && !sync.isDestroyed();
    if (cautious && options.waits) {
      return;
    }
    sync.rememberHolder(holder);
    if (holder != null) {
      holder.keepOut(model);
    }
    if (cautious && options.rollsBack) {
      returns = new ArrayList<>();
      for (ListEntry<?> entry = model.firstEntry; entry != null; entry = entry.next) {
        rememberPlace(entry);
      }
      // What the model owns stays open until the outcome, since it could not be opened again.
      sync.hide();
    } else {
      sync.discard();
    }
  }

  private <M extends Model> void rememberPlace(ListEntry<M> entry) {
    if (entry.list instanceof Collection) {
      Collection<M> collection = (Collection<M>) entry.list;
      int index = collection.members.indexOf(entry);
      returns.add(
          () -> {
            if (collection.order != null && !collection.isClosed()) {
              collection.add(entry.model);
            } else if (!collection.isClosed()) {
              collection.add(index, entry.model);
            }
          });
    }
  }

  private Write toWrite() {
    // The create ahead of this failed, or the record has gone already.
    return model.isNew() || sync.isDeleted()
        ? null
        : Write.of(Write.Kind.DELETE, model.idAttribute().name, model.id, null);
  }

  private void accept(Reply reply) {
    if (verdict != null) {
      verdict.accepted(reply);
    }
    sync.setDeleted(true);
  }

  private void end(Throwable failure) {
    boolean gone = failure == null || sync.isDeleted();
    if (gone && (options.waits || options.rollsBack)) {
      sync.discard();
      model.endSubscriptions();
    } else if (returns != null) {
      sync.unhide();
      returns.forEach(Runnable::run);
    }
    if (holder != null) {
      holder.deleteEnded(model);
    }
    if (failure != null && sync.isDestroyed()) {
      place.countAsFailed();
    } else if (failure == null && adapter != null) {
      place.mendEarlierFailures();
    }
    place.leave(failure, holder);
  }
}
