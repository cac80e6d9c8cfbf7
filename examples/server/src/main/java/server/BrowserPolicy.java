package server;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import vertebra.server.Problem;

/** What browsers may do with this server's answers, and whose pages may ask for them. */
final class BrowserPolicy {
  private static final String CONTENT =
      "default-src 'self'; script-src 'self'; img-src 'self' blob: data:; object-src 'none';"
          + " base-uri 'self'; form-action 'self'; frame-ancestors 'none'";
  private static final String ALLOWED =
      "Content-Type, Idempotency-Key, If-Match, If-None-Match, X-Requested-With";
  private static final String EXPOSED =
      "ETag, Link, Location, Retry-After, X-Total-Count, Vertebra-Batch, Vertebra-Changes";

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
      throw new Problem(403, "Pages of other sites may not use this server.");
    }
    if (origin != null) {
      request
          .header("Access-Control-Allow-Origin", origin)
          .header("Access-Control-Expose-Headers", EXPOSED);
    }
    request.header("Vary", "Origin");
    String method = request.header("Access-Control-Request-Method");
    if (method != null && request.method().equals(HandlerType.OPTIONS)) {
      request
          .status(204)
          .header("Access-Control-Allow-Methods", method)
          .header("Access-Control-Allow-Headers", ALLOWED)
          .skipRemainingHandlers();
    }
  }
}
