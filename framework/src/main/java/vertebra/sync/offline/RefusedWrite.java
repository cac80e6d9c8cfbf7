package vertebra.sync.offline;

import vertebra.json.Json;
import vertebra.model.SyncState;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.sync.StatusException;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.StoredFailure;
import vertebra.sync.offline.internal.outbox.WriteStates;
import vertebra.sync.offline.internal.send.Decisions;

/**
 * A write that was refused for good, and is kept with its data until the app decides.
 *
 * <pre>{@code
 * RefusedView(RefusedWrite refused) {
 *   text(".reason", () -> refused.userMessage());
 *   on(CLICK, ".retry", e -> refused.retry());
 *   on(CLICK, ".discard", e -> refused.discard());
 * }
 * }</pre>
 *
 * <p>Until then the record shows the change, as {@link SyncState#FAILED}. Saving the record again,
 * as after correcting it, is a retry. This is a model only so that views can list it.
 */
public final class RefusedWrite extends OutboxEntry {
  private final QueuedWrite write;

  RefusedWrite(WriteStates states, Decisions decisions, QueuedWrite write) {
    super(states, decisions);
    this.write = write;
  }

  /** What the write was to do. */
  public Write.Kind kind() {
    return write.kind;
  }

  /** The record as it was saved. For a delete, the record as last known, or null. */
  public Json record() {
    return states.recordOf(write);
  }

  /** Why: a {@link StatusException} with the server's status and body, if the server refused. */
  public Throwable failure() {
    return write.failure();
  }

  /**
   * Why, in English that an end user can read. The message of {@link #failure} is for developers.
   */
  public String userMessage() {
    return StoredFailure.userMessage(write);
  }

  /**
   * How many writes wait with this one: later ones to its record, and those that refer to a record
   * which it creates. Observable.
   */
  public int dependentCount() {
    return states.dependentCount(write);
  }

  /**
   * Sends the write again, together with the later changes to its record. If an earlier try may
   * have been applied, the same request goes first, under the same key.
   */
  public Async<Void> retry() {
    return decisions.retry(write);
  }

  /**
   * Drops the write, so the record shows the server's values again. Discarding a create removes the
   * record; a write of another record that refers to it is then refused in its turn.
   */
  public Async<Void> discard() {
    return decisions.discard(write);
  }

  @Override
  QueuedWrite queued() {
    return write;
  }
}
