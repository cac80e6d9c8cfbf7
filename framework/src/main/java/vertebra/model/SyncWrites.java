package vertebra.model;

import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.model.internal.Ids;
import vertebra.model.internal.Lists;
import vertebra.model.internal.News;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.state.internal.Line;

/** A model's queue of writes. They go to the adapter one at a time, in the order of the calls. */
final class SyncWrites {
  private final Model model;

  /** The writes that are waiting or out, oldest first. */
  private final ArrayList<Place> places = new ArrayList<>();

  private final Line line = new Line();
  private int made;

  /** The serial number of the latest write that failed and is not made good, or 0. */
  private int latestFailed;

  SyncWrites(Model model) {
    this.model = model;
  }

  boolean isEmpty() {
    return places.isEmpty();
  }

  /** Whether the page shows something that a write has failed to store. */
  boolean hasFailed() {
    return latestFailed > 0;
  }

  /** A failed write no longer counts once the page shows nothing of it. */
  void forgetFailureIfUndone() {
    if (!model.isNew() && model.unsaved().isEmpty()) {
      latestFailed = 0;
      model.notifyObservers();
    }
  }

  boolean endsWithDelete() {
    return !isEmpty() && places.get(places.size() - 1).values == null;
  }

  /** Whether a save that is waiting or out has a value for {@code attribute}. */
  boolean willUpdate(Attribute<?> attribute) {
    for (int i = 0; i < places.size(); i++) {
      if (places.get(i).values != null && places.get(i).values.updates(attribute)) {
        return true;
      }
    }
    return false;
  }

  void forEachSave(Consumer<SyncValues> action) {
    Lists.select(places, each -> each.values != null).forEach(each -> action.accept(each.values));
  }

  /**
   * Makes unconfirmed writes follow a foreign key from {@code former} to {@code now}. Returns
   * whether one that is not sent yet will carry the new value.
   */
  boolean rekey(Attribute<?> key, Json former, Json now) {
    String formerId = Ids.text(former);
    boolean carried = false;
    for (Place place : places) {
      if (place.values != null
          && (formerId != null || !place.sent)
          && Ids.same(formerId, Ids.text(place.values.valueOf(key)))) {
        place.values.put(key, now);
        carried |= !place.sent;
      }
    }
    return carried;
  }

  /** Succeeds once the writes made so far are over. */
  Async<Void> whenOver() {
    return line.join(Async.succeeded(null));
  }

  /** One write's way through the queue. */
  final class Place {
    private final SyncCall call;
    private final int serial = ++made;
    private final Deferred<Void> over = new Deferred<>();

    /** Null in a delete. */
    private SyncValues values;

    private boolean sent;

    Place(SyncCall call) {
      this.call = call;
    }

    /**
     * Joins the queue and takes the {@code localStep}. In its turn, sends what {@code toWrite}
     * gives unless that is null, and hands the reply to {@code accept}.
     */
    Async<Void> take(
        Adapter adapter,
        SyncValues saved,
        Runnable localStep,
        Supplier<Write> toWrite,
        Consumer<Reply> accept) {
      if (adapter == null) {
        localStep.run();
        return Async.succeeded(null);
      }
      values = saved;
      places.add(this);
      model.notifyObservers();
      // Both lines are joined first, so that a write made by a listener goes after this one.
      Async<Void> ready = line.join(over);
      Deferred<Void> announced = new Deferred<>();
      Async<Void> work =
          adapter.inTurn(
              () -> announced.then(now -> ready).then(now -> send(adapter, toWrite, accept)));
      localStep.run();
      announced.succeed(null);
      return work;
    }

    /** Whether no later write waits. */
    boolean isLast() {
      return isEmpty() || places.get(places.size() - 1) == this;
    }

    /** The write has failed, and the page goes on showing it. */
    void countAsFailed() {
      latestFailed = Math.max(latestFailed, serial);
    }

    /** The write has delivered all that earlier ones failed to. */
    void mendEarlierFailures() {
      latestFailed = serial > latestFailed ? 0 : latestFailed;
    }

    /** Leaves the queue, tells of the outcome, and lets the next write go. */
    void leave(Throwable failure, SyncCollection<?> holder) {
      places.remove(this);
      model.notifyObservers();
      if (sent && holder != null) {
        holder.news.heardOf(model.id);
      }
      if (failure instanceof Refusal) {
        ((Refusal) failure).showOn(model);
      }
      if (sent || failure != null) {
        call.end(failure);
      }
      call.result.succeed(null);
      over.succeed(null);
    }

    private Async<Void> send(Adapter adapter, Supplier<Write> toWrite, Consumer<Reply> accept) {
      // A callback of the cancellation can free the line before the cancellation has come this far.
      Write write = call.result.isClosed() ? null : toWrite.get();
      if (write != null) {
        sent = true;
        call.announceRequest();
      }
      if (call.result.isClosed()) {
        return Async.failed(call.result.failure());
      }
      if (write == null) {
        return Async.succeeded(null);
      }
      return adapter
          .write(write)
          .map(
              reply -> {
                places.remove(this);
                model.sync().tellReads(News::outdateReads);
                accept.accept(reply);
                return null;
              });
    }
  }
}
