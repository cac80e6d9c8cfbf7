package server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.util.function.Function;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.handler.ErrorHandler;
import vertebra.json.Json;
import vertebra.server.Answer;
import vertebra.server.Call;
import vertebra.server.Problem;

/** Turns Javalin's requests into calls, and answers into its responses. */
final class Exchanges {
  private static final String PROBLEM = "application/problem+json";

  private Exchanges() {}

  static Handler handler(int largestBody, Function<Call, Answer> api) {
    return request -> send(api.apply(call(request, largestBody)), request);
  }

  static Call call(Context request, int largestBody) {
    String query = request.queryString() == null ? "" : "?" + request.queryString();
    return Call.of(request.method().name(), request.path() + query)
        .withHeaders(request.headerMap())
        .withBody(request.bodyInputStream(), largestBody);
  }

  static Handler refusing(int status, String detail) {
    return request -> send(new Problem(status, detail).toAnswer(), request);
  }

  static void answerFailuresAsProblems(JavalinConfig config) {
    config.routes.exception(Problem.class, (problem, request) -> send(problem.toAnswer(), request));
    config.routes.exception(
        HttpResponseException.class,
        (javalins, request) ->
            send(new Problem(javalins.getStatus(), javalins.getMessage()).toAnswer(), request));
    config.routes.exception(
        Exception.class,
        (fault, request) -> {
          System.getLogger("server").log(System.Logger.Level.ERROR, "A request failed", fault);
          send(new Problem(500, "The server failed. Its log says why.").toAnswer(), request);
        });
    // For what Jetty refuses before any route sees it, such as a malformed address.
    config.jetty.modifyServer(
        jetty ->
            jetty.setErrorHandler(
                (request, response, done) -> {
                  String reason = String.valueOf(request.getAttribute(ErrorHandler.ERROR_MESSAGE));
                  Answer answer = new Problem(response.getStatus(), reason).toAnswer();
                  response.getHeaders().put("Content-Type", PROBLEM);
                  Content.Sink.write(response, true, withMessage(answer), done);
                  return true;
                }));
  }

  private static void send(Answer answer, Context response) {
    answer.headers().forEach(response::header);
    boolean isProblem = PROBLEM.equals(answer.headers().get("Content-Type"));
    response
        .status(answer.status())
        .result(isProblem ? withMessage(answer).getBytes(UTF_8) : answer.body());
  }

  /** This server promises a {@code message} in each refusal. */
  private static String withMessage(Answer refusal) {
    Json problem = refusal.json();
    return Json.object().putAll(problem).put("message", problem.get("detail")).build().toString();
  }
}
