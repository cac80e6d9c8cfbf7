package vertebra.sync;

/**
 * There is no such record: a 404 or 410 from a server, or an id that storage does not hold.
 *
 * <pre>{@code
 * contact.fetch().onFailure(e -> missing.set(e instanceof NotFoundException));
 * }</pre>
 */
public final class NotFoundException extends StatusException {
  private static final long serialVersionUID = 1;

  /** The failure of an adapter that has no record with this id. Its status is 404. */
  public NotFoundException(String id) {
    this("There is no record with the id \"" + id + "\".", Response.of(404, null));
  }

  NotFoundException(String message, Response response) {
    super(message, response);
  }
}
