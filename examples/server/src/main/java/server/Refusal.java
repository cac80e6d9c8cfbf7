package server;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.util.Map;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.handler.ErrorHandler;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/**
 * A request that will not be carried out. Its status matters: an outbox sets a write aside after a
 * 4xx, and sends it again after a 5xx.
 */
final class Refusal extends RuntimeException {
  final int status;
  final Json body;

  Refusal(int status, Json body) {
    this.status = status;
    this.body = body;
  }

  Refusal(int status, String message) {
    this(status, saying(message).build());
  }

  /** A 422, whose messages the client shows on the attributes with these names. */
  static Refusal invalid(Map<String, String> fieldErrors) {
    JsonBuilder errors = Json.object();
    fieldErrors.forEach(errors::put);
    return new Refusal(
        422, saying("Some fields are not valid.").put("errors", errors.build()).build());
  }

  static Handler always(int status, String message) {
    return request -> {
      throw new Refusal(status, message);
    };
  }

  static void answerAllAsJson(JavalinConfig config) {
    config.routes.exception(
        Refusal.class,
        (refusal, request) -> request.status(refusal.status).json(refusal.body.toString()));
    config.routes.exception(
        HttpResponseException.class,
        (javalins, request) ->
            request.status(javalins.getStatus()).json(text(javalins.getMessage())));
    config.routes.exception(
        Exception.class,
        (fault, request) -> {
          System.getLogger("server").log(System.Logger.Level.ERROR, "A request failed", fault);
          request.status(500).json(text("The server failed. Its log says why."));
        });
    // For what Jetty refuses before any route sees it, such as a malformed address.
    config.jetty.modifyServer(
        jetty ->
            jetty.setErrorHandler(
                (request, response, done) -> {
                  String reason = String.valueOf(request.getAttribute(ErrorHandler.ERROR_MESSAGE));
                  response.getHeaders().put("Content-Type", "application/json");
                  Content.Sink.write(response, true, text(reason), done);
                  return true;
                }));
  }

  private static JsonBuilder saying(String message) {
    return Json.object().put("message", message);
  }

  private static String text(String message) {
    return saying(message).build().toString();
  }
}
