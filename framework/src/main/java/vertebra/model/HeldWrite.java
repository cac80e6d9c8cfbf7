package vertebra.model;

import vertebra.state.Async;

/**
 * A write that an {@link Adapter} has stored and will deliver later, as an outbox does. It lets
 * {@link ModelRequest#awaitingServer} wait for the end.
 *
 * <pre>{@code
 * return Reply.of(null, Origin.STORAGE).withHeldWrite(queue.add(write));
 * }</pre>
 */
public interface HeldWrite {
  /**
   * Succeeds once the server has the write. Fails with the server's refusal, or with {@code
   * CancelledException} if the write is discarded. Closing it ends the wait, and not the write.
   */
  Async<Void> verdict();

  /** Whether the write is refused, is known not to be applied, and holds up no other. */
  boolean isWithdrawable();

  /** Drops the write if it {@link #isWithdrawable}, and tells the {@link Feed} of the result. */
  Async<Void> withdraw();
}
