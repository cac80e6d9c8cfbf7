package vertebra.sync.offline;

import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.outbox.WriteStates;
import vertebra.sync.offline.internal.send.Decisions;

/**
 * One attribute that was changed both here and elsewhere. Both values are stored, and the write
 * waits, until the app chooses.
 *
 * <pre>{@code
 * list(".conflicts", outbox.conflicts(), ConflictView::new);
 * own(outbox.conflicts().onAdd((conflict, index) -> conflict.keepMine()));
 * }</pre>
 *
 * <p>Values are JSON, and Java's null stands for absent. This is a model only so that views can
 * list it.
 */
public final class Conflict extends OutboxEntry {
  private final QueuedWrite write;
  private final String attribute;

  Conflict(WriteStates states, Decisions decisions, QueuedWrite write, String attribute) {
    super(states, decisions);
    this.write = write;
    this.attribute = attribute;
  }

  /** The attribute's key in JSON. */
  public String attributeName() {
    return attribute;
  }

  /** The value that both sides started from. */
  public Json base() {
    return states.resolve(write.base.get(attribute));
  }

  /** The value that was saved here, which the record shows meanwhile. */
  public Json mine() {
    return states.resolve(write.changes.get(attribute));
  }

  /** The value on the server. */
  public Json theirs() {
    return write.clashes.get(attribute).get("value");
  }

  /** Settles on {@link #mine}. */
  public Async<Void> keepMine() {
    return resolve(mine());
  }

  /** Settles on {@link #theirs}. The write's other changes are still sent. */
  public Async<Void> keepTheirs() {
    return resolve(theirs());
  }

  /** Settles on {@code value}, such as a blend of the two. */
  public Async<Void> resolve(Json value) {
    return decisions.resolve(write, attribute, value);
  }

  @Override
  QueuedWrite queued() {
    return write;
  }
}
