package vertebra.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Records requests, and gives each the next of the answers that a test has lined up. */
final class ScriptedApi implements HttpHandler {
  final List<Received> received = new CopyOnWriteArrayList<>();
  private final Queue<HttpHandler> answers = new ConcurrentLinkedQueue<>();
  private volatile boolean allowsOtherOrigins;

  record Received(String line, Headers headers, String body) {
    String header(String name) {
      return headers.getFirst(name);
    }
  }

  void allowOtherOrigins() {
    allowsOtherOrigins = true;
  }

  /** Lines up an answer. JSON is written with ' for ", and headers as names and values in turn. */
  ScriptedApi answer(int status, String body, String... headers) {
    return answer(
        exchange -> {
          take(exchange);
          for (int i = 0; i < headers.length; i += 2) {
            exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
          }
          send(exchange, status, body);
        });
  }

  ScriptedApi answer(HttpHandler handler) {
    answers.add(handler);
    return this;
  }

  List<String> requests() {
    return received.stream()
        .map(request -> (request.line() + " " + request.body().replace('"', '\'')).trim())
        .toList();
  }

  Received last() {
    return received.get(received.size() - 1);
  }

  void take(HttpExchange exchange) throws IOException {
    String line = exchange.getRequestMethod() + " " + exchange.getRequestURI();
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    received.add(new Received(line, exchange.getRequestHeaders(), body));
  }

  static void send(HttpExchange exchange, int status, String body) throws IOException {
    byte[] bytes = body.replace('\'', '"').getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    if (allowsOtherOrigins) {
      Headers asked = exchange.getRequestHeaders();
      Headers given = exchange.getResponseHeaders();
      given.set("Access-Control-Allow-Origin", asked.getFirst("Origin"));
      given.set("Access-Control-Allow-Credentials", "true");
      given.set("Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE");
      given.set("Access-Control-Allow-Headers", "Authorization, Content-Type, X-CSRF-Token");
      given.set("Access-Control-Expose-Headers", "ETag, Retry-After");
    }
    if (exchange.getRequestMethod().equals("OPTIONS")) {
      send(exchange, 204, "");
    } else {
      answers.remove().handle(exchange);
    }
  }
}
