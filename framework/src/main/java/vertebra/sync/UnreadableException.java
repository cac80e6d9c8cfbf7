package vertebra.sync;

/**
 * The server reported success, but its body is not the JSON expected. A login page, or a host's
 * fallback to {@code index.html}, is the usual cause.
 *
 * <pre>{@code
 * if (failure instanceof UnreadableException) {
 *   log(((UnreadableException) failure).response().body());
 * }
 * }</pre>
 */
public final class UnreadableException extends SyncException {
  private static final long serialVersionUID = 1;

  private final transient Response response;

  /** The failure of {@code request}, whose {@code response} could not be read for {@code cause}. */
  public UnreadableException(Request request, Response response, Throwable cause) {
    super(
        request
            + " was answered with "
            + response.status()
            + ", but not with the JSON expected: "
            + cause.getMessage(),
        cause);
    this.response = response;
  }

  /** What the server sent. */
  public Response response() {
    return response;
  }

  @Override
  public boolean isTransient() {
    return false;
  }

  @Override
  public String userMessage() {
    return UserMessages.UNREADABLE;
  }
}
