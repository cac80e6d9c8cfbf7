package vertebra.sync;

/**
 * Someone else changed the record first: a 409, or a 412 in answer to {@code If-Match}.
 *
 * <pre>{@code
 * contact.save().onFailure(e -> stale.set(e instanceof ConflictException));
 * }</pre>
 */
public final class ConflictException extends StatusException {
  private static final long serialVersionUID = 1;

  ConflictException(String message, Response response) {
    super(message, response);
  }
}
