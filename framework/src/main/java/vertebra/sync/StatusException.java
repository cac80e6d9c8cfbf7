package vertebra.sync;

/**
 * The server answered with a status outside 200 to 299. {@link NotFoundException}, {@link
 * ConflictException} and {@link InvalidException} name the usual ones. The message ends with the
 * server's own explanation, if its body is JSON and has one.
 *
 * <pre>{@code
 * if (failure instanceof StatusException && ((StatusException) failure).status() == 401) {
 *   signIn.navigate();
 * }
 * }</pre>
 */
public class StatusException extends SyncException {
  private static final long serialVersionUID = 1;

  private final transient Response response;

  StatusException(String message, Response response) {
    super(message, null);
    this.response = response;
  }

  /** The failure that {@code response} stands for, as the subclass that fits its status. */
  public static StatusException of(Request request, Response response) {
    int status = response.status();
    String message =
        request + " was answered with " + status + "." + FieldErrors.explanation(response);
    if (status == 404 || status == 410) {
      return new NotFoundException(message, response);
    }
    if (status == 409 || status == 412) {
      return new ConflictException(message, response);
    }
    return status == 422 || (status == 400 && FieldErrors.areIn(response))
        ? new InvalidException(message, response)
        : new StatusException(message, response);
  }

  /** The status code. */
  public final int status() {
    return response.status();
  }

  /** What the server sent, with its body and headers. */
  public final Response response() {
    return response;
  }

  /** How long {@code Retry-After} asks to wait, whether in seconds or as a date; otherwise 0. */
  public final double retryAfterMillis() {
    return RetryAfter.millis(response);
  }

  @Override
  public final boolean isTransient() {
    int status = status();
    return status == 408 || status == 425 || status == 429 || (status >= 500 && status != 501);
  }

  /** The server's field errors if it gave any, and otherwise a sentence for the status. */
  @Override
  public final String userMessage() {
    return UserMessages.of(response);
  }
}
