package vertebra.sync;

import vertebra.state.Async;

/**
 * Carries one request to a server. A browser uses {@code fetch}; a test can answer by itself.
 *
 * <pre>{@code
 * Http server = request -> Async.succeeded(Response.of(200, "[{\"id\": 7}]"));
 * var boats = new Collection<>(Boat::new, RestAdapter.over(server).at("/boats"));
 * }</pre>
 */
@FunctionalInterface
public interface Http {
  /**
   * Sends {@code request}. Any answer is a success, whatever its status; no answer is a {@link
   * NetworkException}. Closing the result aborts the request.
   */
  Async<Response> send(Request request);
}
