package server;

import io.javalin.http.Context;

/** What browsers may do with this server's answers, and whose pages may ask for them. */
final class BrowserPolicy {
  private static final String CONTENT =
      "default-src 'self'; script-src 'self'; img-src 'self' blob: data:; object-src 'none';"
          + " base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

  private BrowserPolicy() {}

  static void apply(Context request) {
    request
        .header("Content-Security-Policy", CONTENT)
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store");
    // CORS stops neither a WebSocket nor an upload that another site's page sends.
    String origin = request.header("Origin");
    if (origin != null
        && !origin.endsWith("://" + request.header("Host"))
        && !origin.matches("http://(localhost|127\\.0\\.0\\.1)(:\\d+)?")) {
      throw new Refusal(403, "Pages of other sites may not use this server.");
    }
  }
}
