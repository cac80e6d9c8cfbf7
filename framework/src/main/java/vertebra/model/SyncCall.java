package vertebra.model;

import java.util.function.Consumer;
import java.util.function.Supplier;
import vertebra.event.EventType;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;
import vertebra.state.internal.Graph;

/** One read or write, which ends in a fixed order: the state, then the caller, then the event. */
final class SyncCall {
  final Deferred<Void> result = new Deferred<>();
  private final Model model;
  private final Collection<?> collection;

  /** A collection that hears the model's events even while that is no member; or null. */
  private Collection<?> listener;

  /** The events are those of {@code model}, or if that is null of {@code collection}. */
  SyncCall(Model model, Collection<?> collection) {
    this.model = model;
    this.collection = collection;
  }

  void alsoTell(Collection<?> other) {
    listener = other;
  }

  /**
   * Runs {@code work}, which includes applying the reply, and hands its failure or null to {@code
   * ending}. It is one batch, so that an adapter which answers at once shows no state in between.
   */
  Async<Void> start(Supplier<Async<Void>> work, Consumer<Throwable> ending) {
    Batch.batch(
        () -> {
          Async<Void> running = Async.succeeded(work).then(Supplier::get);
          result.stopOnCancel(running);
          running.onSuccess(done -> ending.accept(null)).onFailure(ending);
        });
    return result;
  }

  void announceRequest() {
    fire(ModelEvents.REQUEST, model);
  }

  /** Tells the caller, and then the listeners. Null is a success. */
  void end(Throwable failure) {
    if (failure == null) {
      result.succeed(null);
      fire(ModelEvents.SYNC, model);
    } else {
      result.fail(failure);
      fire(ModelEvents.ERROR, failure);
    }
  }

  @SuppressWarnings("unchecked") // The model was a member of the collection, or is to be one.
  private <T> void fire(EventType<T> type, T payload) {
    boolean unheard = listener != null && !listener.members.has(model);
    if (model == null) {
      collection.emit(type, payload);
    } else {
      model.fire(type, payload);
    }
    if (unheard) {
      Graph.isolate(() -> ((Collection<Model>) listener).relay(model, type, payload));
    }
  }
}
