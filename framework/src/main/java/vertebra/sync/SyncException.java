package vertebra.sync;

/**
 * Why a request failed. Its subclass says how far the request came.
 *
 * <pre>{@code
 * contact.save().onFailure(e -> {
 *   boolean passing = e instanceof SyncException && ((SyncException) e).isTransient();
 *   banner.set(passing ? "Not saved. Try again." : "Not saved.");
 * });
 * }</pre>
 */
public abstract class SyncException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SyncException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Whether the same request may succeed later: no answer, 408, 425, 429, or a 5xx but 501. */
  public abstract boolean isTransient();

  /**
   * What went wrong, in English that an end user can read. {@link #getMessage} is for developers.
   */
  public String userMessage() {
    return UserMessages.UNREACHABLE;
  }
}
