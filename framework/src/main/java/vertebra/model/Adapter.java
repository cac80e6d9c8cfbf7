package vertebra.model;

import java.util.List;
import java.util.function.Supplier;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.state.Async;

/**
 * Where records live: the browser's storage, a server, or both. An adapter sees JSON, never models.
 *
 * <pre>{@code
 * var todos = new Collection<>(Todo::new, LocalStorage.named("todos"));
 * }</pre>
 *
 * <p>To write one, implement {@link #list}, {@link #read} and {@link #write}. Results may be known
 * at once. A model never has two writes out, so an adapter needs no queue to be correct.
 */
public interface Adapter {
  /** The records that {@code query} asks for. */
  Async<Page> list(Query query);

  /** The record with this id. Fails if there is none. */
  Async<Reply> read(String id);

  /** Carries out one write. The reply to a create holds at least the id. */
  Async<Reply> write(Write write);

  /** The most writes that {@link #writeAll} can now send in one request. By default 1. */
  default int batchLimit() {
    return 1;
  }

  /**
   * Carries out writes to different records, in order, until one fails. Gives the outcome, known
   * already, of each that was tried: the first at least. If the result itself fails, any of them
   * may have been applied. An outbox calls this only with a {@link #batchLimit} above 1.
   */
  default Async<List<Async<Reply>>> writeAll(List<Write> writes) {
    return write(writes.get(0))
        .map(reply -> List.of(Async.succeeded(reply)))
        .recover(failure -> Async.succeeded(List.of(Async.<Reply>failed(failure))));
  }

  /**
   * Tells {@code feed} of changes made elsewhere, from now until the result is closed. A collection
   * calls this when it is constructed.
   */
  default Subscription watch(Feed feed) {
    return Subscription.of(() -> {});
  }

  /**
   * Starts {@code step}, which prepares, sends and applies one write, when its turn comes. Override
   * it to order the writes of different models; by default each starts at once.
   */
  default <T> Async<T> inTurn(Supplier<Async<T>> step) {
    return step.get();
  }

  /**
   * Starts {@code step}, which sends and applies one read, when earlier writes are over. Override
   * it along with {@link #inTurn}; by default it starts at once.
   */
  default <T> Async<T> afterWrites(Supplier<Async<T>> step) {
    return step.get();
  }

  /**
   * Succeeds once {@link #list} would send its request without waiting, as for a live connection. A
   * cache dates each answer from then. An adapter that wraps another passes this on.
   */
  default Async<Void> whenReadyToList() {
    return Async.succeeded(null);
  }

  /** The state of writes to a record that this adapter has accepted but not yet delivered. */
  default SyncState stateOf(String id) {
    return SyncState.SAVED;
  }

  /**
   * What to show of a record that came embedded in another as {@code seen}, given the writes that
   * this adapter holds or has delivered since. Null stands for no record, both ways.
   */
  default Json latest(String id, Json seen) {
    return seen;
  }
}
