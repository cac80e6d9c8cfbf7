package vertebra.model;

import vertebra.event.EventType;
import vertebra.state.Async;
import vertebra.state.Deferred;

/** A save or delete, from the call until its outcome. It waits for the model's earlier writes. */
abstract class PendingWrite extends Operation {
  final Model model;
  final ModelSync sync;

  /** The collection that the model belonged to at the call, or null. */
  CollectionSync<?> holder;

  /** Null if nothing is to be sent. */
  Adapter adapter;

  boolean sent;
  private final int serial;
  private final Deferred<Void> over = new Deferred<>();

  PendingWrite(Model model) {
    this.model = model;
    this.sync = model.sync();
    this.holder = sync.holder();
    this.serial = ++sync.writesMade;
  }

  /** Fires the events that come before the local step, whose listeners may still edit. */
  abstract void prepare();

  /** Takes the local step and fires its events. */
  abstract void announce();

  /** What to send, now that the turn has come; null if there is nothing left to do. */
  abstract Write toWrite();

  /** Takes the adapter's answer. */
  abstract void accept(Reply reply);

  @Override
  final Async<Void> begin() {
    prepare();
    if (adapter == null) {
      announce();
      return Async.succeeded(null);
    }
    sync.writes.add(this);
    model.notifyObservers();
    // Both places in line are taken first, so that a write made by a listener goes after this one.
    Async<Void> ready = sync.line.join(over);
    Deferred<Void> announced = new Deferred<>();
    Async<Void> work = adapter.inTurn(() -> announced.then(now -> ready).then(now -> send()));
    announce();
    announced.succeed(null);
    return work;
  }

  private Async<Void> send() {
    // A callback of the cancellation can free the line before the cancellation has come this far.
    Write write = result.isClosed() ? null : toWrite();
    if (write != null) {
      sent = true;
      fire(ModelEvents.REQUEST, model);
    }
    if (result.isClosed()) {
      return Async.failed(result.failure());
    }
    if (write == null) {
      return Async.succeeded(null);
    }
    return adapter
        .write(write)
        .map(
            reply -> {
              sync.writes.remove(this);
              sync.writesConfirmed++;
              accept(reply);
              return null;
            });
  }

  @Override
  void finish(Throwable failure) {
    sync.writes.remove(this);
    if (failure != null && showsBeforeStored()) {
      sync.latestFailed = Math.max(sync.latestFailed, serial);
    } else if (failure == null && adapter != null && serial > sync.latestFailed && mendsFailure()) {
      sync.latestFailed = 0;
    }
    model.notifyObservers();
    if (sent && holder != null) {
      holder.wrote(model.id);
    }
    if (failure instanceof Refusal) {
      ((Refusal) failure).showOn(model);
    }
    if (sent || failure != null) {
      super.finish(failure);
    }
    result.succeed(null);
    over.succeed(null);
  }

  /** Whether a failure leaves the page showing something that the store has not taken. */
  boolean showsBeforeStored() {
    return true;
  }

  /** Whether a success has delivered all that earlier writes failed to. */
  boolean mendsFailure() {
    return true;
  }

  @Override
  <T> void fire(EventType<T> type, T payload) {
    model.fire(type, payload);
  }

  @Override
  final Model subject() {
    return model;
  }
}
