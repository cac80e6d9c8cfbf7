package vertebra.sync;

/**
 * No answer came in time, so the request was aborted. The server may still have carried it out.
 *
 * <pre>{@code
 * report.fetch().onFailure(e -> slow.set(e instanceof TimedOutException));
 * }</pre>
 */
public final class TimedOutException extends SyncException {
  private static final long serialVersionUID = 1;

  /** The failure of {@code request}, which had {@code millis} to finish. */
  public TimedOutException(Request request, int millis) {
    super(request + " got no answer in " + millis + " ms. Try again, or allow it longer.", null);
  }

  @Override
  public boolean isTransient() {
    return true;
  }
}
