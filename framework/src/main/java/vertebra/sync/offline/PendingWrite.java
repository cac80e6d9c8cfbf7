package vertebra.sync.offline;

import vertebra.json.Json;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.internal.Signal;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.StoredFailure;
import vertebra.sync.offline.internal.outbox.WriteStates;
import vertebra.sync.offline.internal.send.Decisions;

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
public final class PendingWrite extends OutboxEntry {
  private final Signal changes = new Signal();
  private QueuedWrite write;

  PendingWrite(WriteStates states, Decisions decisions, QueuedWrite write) {
    super(states, decisions);
    this.write = write;
  }

  /** What the write is to do. Observable. */
  public Write.Kind kind() {
    return current().kind;
  }

  /** The record as it was saved. For a delete, the record as last known, or null. Observable. */
  public Json record() {
    return states.recordOf(current());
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
    return decisions.discardPending(write);
  }

  @Override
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
