package vertebra.sync;

import vertebra.json.Json;
import vertebra.json.JsonException;

/**
 * A server's answer, read to its end. Immutable.
 *
 * <pre>{@code
 * Response created = Response.of(201, "{\"id\": 58}").withHeader("ETag", "\"1\"");
 * }</pre>
 */
public final class Response {
  private final int status;
  private final String body;
  private final Headers headers;
  private final String redirectUrl;

  private Response(int status, String body, Headers headers, String redirectUrl) {
    this.redirectUrl = redirectUrl;
    this.status = status;
    this.body = body;
    this.headers = headers;
  }

  /** A response with no headers. A null body is an empty one. */
  public static Response of(int status, String body) {
    return new Response(status, body == null ? "" : body, null, null);
  }

  /** A variant with this header. */
  public Response withHeader(String name, String value) {
    return new Response(status, body, Headers.with(headers, name, value), redirectUrl);
  }

  /** A variant that came from {@code url}, where redirects led. A transport must say so. */
  public Response withRedirectUrl(String url) {
    return new Response(status, body, headers, url);
  }

  /** Where redirects led the request, or null if there were none. */
  public String redirectUrl() {
    return redirectUrl;
  }

  /** The status code. */
  public int status() {
    return status;
  }

  /** Whether the status is from 200 to 299. */
  public boolean isSuccess() {
    return status >= 200 && status < 300;
  }

  /** The header with this name, in any case, or null. Another origin must expose it by CORS. */
  public String header(String name) {
    return Headers.find(headers, name);
  }

  /** The body, which may be empty. */
  public String body() {
    return body;
  }

  /** The body as JSON, or null if it is blank. Throws {@link JsonException} if it is neither. */
  public Json json() {
    String text = body.startsWith("\uFEFF") ? body.substring(1) : body;
    return text.trim().isEmpty() ? null : Json.parse(text);
  }
}
