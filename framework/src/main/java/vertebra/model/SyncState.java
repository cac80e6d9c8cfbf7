package vertebra.model;

/**
 * How far writes have come. Edits for which nobody called save do not count.
 *
 * <pre>{@code
 * toggleClass("unsent", () -> message.syncState() != SyncState.SAVED);
 * }</pre>
 */
public enum SyncState {
  /** Every write has arrived. */
  SAVED,
  /** A write is on its way. */
  PENDING,
  /** A write is stored, and waits for the network. */
  OFFLINE,
  /** A write has failed, and nothing will send it again unasked. */
  FAILED
}
