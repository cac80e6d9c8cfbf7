package vertebra.state;

/**
 * The failure of an {@link Async} that was cancelled. It is never reported as unhandled.
 *
 * <pre>{@code
 * upload.onFailure(e -> status.set(e instanceof CancelledException ? "" : e.getMessage()));
 * }</pre>
 */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A cancellation. */
  public CancelledException() {
    super("Cancelled before it finished.");
  }
}
