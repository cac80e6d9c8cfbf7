package vertebra.sync;

/**
 * No answer came: the device is offline, the connection broke or CORS hid the response. The server
 * may still have carried out the request.
 *
 * <pre>{@code
 * contacts.fetch().onFailure(e -> offline.set(e instanceof NetworkException));
 * }</pre>
 */
public final class NetworkException extends SyncException {
  private static final long serialVersionUID = 1;

  /** The failure of {@code request}. */
  public NetworkException(Request request) {
    super(
        request + " got no answer. Check the connection and, for another origin, its CORS headers.",
        null);
  }

  @Override
  public boolean isTransient() {
    return true;
  }
}
