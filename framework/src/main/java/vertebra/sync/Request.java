package vertebra.sync;

import java.util.Locale;
import java.util.function.BiConsumer;

/**
 * One HTTP request. Immutable: each {@code with} method returns a variant.
 *
 * <pre>{@code
 * rest.beforeSend(request -> request.withHeader("X-Trace", nextTraceId()));
 * }</pre>
 */
public final class Request {
  private String method;
  private String url;
  private Headers headers;
  private String body;
  private boolean credentials;

  private Request() {}

  /** A request with no headers and no body. */
  public static Request of(String method, String url) {
    return new Request().withMethod(method).withUrl(url);
  }

  /** Replaces the method, which is sent in upper case. */
  public Request withMethod(String verb) {
    Request copy = copy();
    copy.method = Headers.requireToken(verb, "an HTTP method").toUpperCase(Locale.ROOT);
    return copy;
  }

  /** Replaces the URL. */
  public Request withUrl(String address) {
    Request copy = copy();
    copy.url = address;
    return copy;
  }

  /**
   * Sets a header, or with a null value removes it. Throws {@link IllegalArgumentException} for a
   * name or value that HTTP cannot carry, such as one with a line break inside.
   */
  public Request withHeader(String name, String value) {
    Headers.requireToken(name, "a header's name");
    Request copy = copy();
    copy.headers = Headers.with(headers, name, Headers.requireValue(name, value));
    return copy;
  }

  /** Sets the body and its {@code Content-Type}. */
  public Request withBody(String contentType, String text) {
    Request copy = withHeader("Content-Type", contentType);
    copy.body = text;
    return copy;
  }

  /** Sends cookies to another origin too. They always go to the page's own. */
  public Request withCredentials() {
    Request copy = copy();
    copy.credentials = true;
    return copy;
  }

  /** The method, such as {@code GET}. */
  public String method() {
    return method;
  }

  /** The URL, which may be relative to the page. */
  public String url() {
    return url;
  }

  /** The header with this name, in any case, or null. */
  public String header(String name) {
    return Headers.find(headers, name);
  }

  /** Hands each header's name and value to {@code action}. */
  public void forEachHeader(BiConsumer<String, String> action) {
    Headers.forEach(headers, action);
  }

  /** The body, or null. */
  public String body() {
    return body;
  }

  /** Whether cookies go to another origin too. */
  public boolean hasCredentials() {
    return credentials;
  }

  /** The method and the URL without its query, which may hold a secret. */
  @Override
  public String toString() {
    int query = url.indexOf('?');
    return method + " " + (query < 0 ? url : url.substring(0, query));
  }

  private Request copy() {
    Request copy = new Request();
    copy.method = method;
    copy.url = url;
    copy.headers = headers;
    copy.body = body;
    copy.credentials = credentials;
    return copy;
  }
}
