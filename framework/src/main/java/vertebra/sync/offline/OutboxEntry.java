package vertebra.sync.offline;

import vertebra.model.Model;
import vertebra.state.Async;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.outbox.WriteStates;
import vertebra.sync.offline.internal.send.Decisions;

/** What the outbox's lists hold. Each is a model only so that views can list it. */
abstract class OutboxEntry extends Model {
  final WriteStates states;
  final Decisions decisions;

  OutboxEntry(WriteStates states, Decisions decisions) {
    this.states = states;
    this.decisions = decisions;
  }

  abstract QueuedWrite queued();

  /** The name that the record's collection has in the outbox. */
  public String collectionName() {
    return queued().collection;
  }

  /** The record's id, which is temporary until the server has given it one. Observable. */
  public String recordId() {
    return states.idOf(queued());
  }

  /**
   * Throws {@link IllegalStateException}.
   *
   * @deprecated This is no record. To send its write, retry or resolve it.
   */
  @Deprecated
  @Override
  public Async<Void> save() {
    throw misuse();
  }

  /**
   * Throws {@link IllegalStateException}.
   *
   * @deprecated This is no record. To be rid of it, discard or resolve it.
   */
  @Deprecated
  @Override
  public Async<Void> destroy() {
    throw misuse();
  }

  private static IllegalStateException misuse() {
    return new IllegalStateException(
        "This stands for a write in an outbox, so it cannot be saved or destroyed. Call its discard, retry or resolve.");
  }
}
