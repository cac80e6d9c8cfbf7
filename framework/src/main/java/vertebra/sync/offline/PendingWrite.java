package vertebra.sync.offline;

import vertebra.json.Json;
import vertebra.model.Model;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.internal.Signal;

/**
 * A write that waits in an {@link Outbox}, and will be sent without the app's help.
 *
 * <pre>{@code
 * list(".stalled", own(outbox.pending().filter(PendingWrite::isStalled)), StalledView::new);
 *
 * StalledView(PendingWrite write) {
 *   text(".reason", write::userMessage);
 *   on(CLICK, ".discard", e -> write.discard());
 * }
 * }</pre>
 *
 * <p>It keeps its instance from try to try. This is a model only so that views can list it.
 */
public final class PendingWrite extends Model {
  private final Engine engine;
  private final Signal changes = new Signal();
  private QueuedWrite write;

  PendingWrite(Engine engine, QueuedWrite write) {
    this.engine = engine;
    this.write = write;
  }

  /** The name that the record's collection has in the outbox. */
  public String collectionName() {
    return write.collection;
  }

  /** The record's id, which is temporary until the server has given it one. Observable. */
  public String recordId() {
    engine.aliases.track();
    return engine.aliases.resolveId(write.id);
  }

  /** What the write is to do. Observable. */
  public Write.Kind kind() {
    return current().kind;
  }

  /** The record as it was saved. For a delete, the record as last known, or null. Observable. */
  public Json record() {
    return engine.ledger.recordOf(current());
  }

  /**
   * Whether it has failed so often that unrelated writes pass it. It is still tried about once a
   * minute, under the same key, and later writes to its record wait for it. Observable.
   */
  public boolean isStalled() {
    return current().isStalled();
  }

  /** Why it last failed, as with a 500; or null. An outage does not count. Observable. */
  public Throwable failure() {
    return current().failure();
  }

  /** The {@link #failure} in English that an end user can read; or null. Observable. */
  public String userMessage() {
    return failure() == null ? null : StoredFailure.userMessage(write);
  }

  /**
   * Drops the write, as {@link RefusedWrite#discard} does. A request that has gone out may have
   * been applied all the same, and the page then shows the result once the server tells of it.
   */
  public Async<Void> discard() {
    return engine.decisions.discardPending(write);
  }

  QueuedWrite queued() {
    return write;
  }

  void follow(QueuedWrite next) {
    write = next;
    changes.changed();
  }

  private QueuedWrite current() {
    changes.track();
    return write;
  }
}
