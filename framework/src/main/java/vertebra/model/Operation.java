package vertebra.model;

import vertebra.event.EventType;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;

/** One read or write, which ends in a fixed order: the state, then the caller, then the event. */
abstract class Operation {
  final Deferred<Void> result = new Deferred<>();

  /** One batch, so that an adapter which answers at once shows no state in between. */
  final Async<Void> start() {
    Batch.batch(
        () -> {
          Async<Void> work = Async.<Void>succeeded(null).then(now -> begin());
          result.stopOnCancel(work);
          work.onSuccess(done -> finish(null)).onFailure(this::finish);
        });
    return result;
  }

  /** Starts the work, up to and including applying its reply. */
  abstract Async<Void> begin();

  /** Fires an event of this operation. */
  abstract <T> void fire(EventType<T> type, T payload);

  /** The payload of the request and sync events. */
  abstract Model subject();

  /** Overrides bring their state up to date before they call this. Null is a success. */
  void finish(Throwable failure) {
    if (failure == null) {
      result.succeed(null);
      fire(ModelEvents.SYNC, subject());
    } else {
      result.fail(failure);
      fire(ModelEvents.ERROR, failure);
    }
  }
}
