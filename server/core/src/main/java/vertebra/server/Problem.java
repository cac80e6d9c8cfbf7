package vertebra.server;

import static java.util.Map.entry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/**
 * A request that will not be carried out. Throwing one undoes the write, and answers with problem
 * details as RFC 9457 defines them.
 *
 * <pre>{@code
 * throw Problem.invalid(Map.of("email", "Is taken."));
 * }</pre>
 *
 * <p>The status matters: an outbox sets a write aside after most of the 4xx, and sends it again
 * after a 5xx.
 */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Map<Integer, String> TITLES =
      Map.ofEntries(
          entry(400, "Bad Request"),
          entry(401, "Unauthorized"),
          entry(403, "Forbidden"),
          entry(404, "Not Found"),
          entry(405, "Method Not Allowed"),
          entry(408, "Request Timeout"),
          entry(409, "Conflict"),
          entry(410, "Gone"),
          entry(412, "Precondition Failed"),
          entry(413, "Content Too Large"),
          entry(415, "Unsupported Media Type"),
          entry(422, "Unprocessable Content"),
          entry(426, "Upgrade Required"),
          entry(428, "Precondition Required"),
          entry(429, "Too Many Requests"),
          entry(500, "Internal Server Error"),
          entry(503, "Service Unavailable"));

  private final int status;
  private final Map<String, String> errors;

  /** A refusal with a status from 400, and a {@code detail} that names the cause and the cure. */
  public Problem(int status, String detail) {
    this(status, detail, Map.of());
  }

  private Problem(int status, String detail, Map<String, String> errors) {
    super(detail);
    if (status < 400 || status > 599) {
      throw new IllegalArgumentException("A problem's status is 400 to 599, not " + status + ".");
    }
    this.status = status;
    this.errors = Collections.unmodifiableMap(new LinkedHashMap<>(errors));
  }

  /** A 422, whose messages the client shows on the attributes with these names. */
  public static Problem invalid(Map<String, String> fieldErrors) {
    return new Problem(422, "Some fields are not valid.", fieldErrors);
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  /** The message for each field at fault. */
  public Map<String, String> errors() {
    return errors;
  }

  /** The answer to send, as {@code application/problem+json}. */
  public Answer toAnswer() {
    JsonBuilder body = Json.object().put("type", "about:blank");
    if (TITLES.containsKey(status)) {
      body.put("title", TITLES.get(status));
    }
    body.put("status", status).put("detail", getMessage());
    if (!errors.isEmpty()) {
      JsonBuilder fields = Json.object();
      errors.forEach(fields::put);
      body.put("errors", fields.build());
    }
    return Answer.of(status, body.build()).withHeader("Content-Type", "application/problem+json");
  }
}
