package vertebra.it;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import vertebra.json.Json;

/** The server of the outbox fixture: records by path, with ETags and idempotency keys. */
final class OutboxApi implements HttpHandler {
  /** The method and path of each write that arrived, repeats included. */
  final List<String> received = new CopyOnWriteArrayList<>();

  /** The same for each write that changed something. */
  final List<String> applied = new CopyOnWriteArrayList<>();

  volatile String token = "first";

  /** A name that is refused with 403. */
  volatile String forbidden = "";

  /** While set, a write is carried out and its answer is held back. */
  private boolean mute;

  private final Map<String, Json> records = new LinkedHashMap<>();
  private final Map<String, Answer> answers = new HashMap<>();
  private int lastId;

  synchronized String field(String path, String name) {
    return records.get(path).get(name).asString();
  }

  synchronized void setMute(boolean holding) {
    mute = holding;
    notifyAll();
  }

  /** Changes a record as another client would. */
  synchronized void set(String path, String name, String value) {
    records.put(path, Json.object().putAll(records.get(path)).put(name, value).build());
  }

  @Override
  public synchronized void handle(HttpExchange exchange) throws IOException {
    String method = exchange.getRequestMethod();
    String path = exchange.getRequestURI().getPath().substring("/api/".length());
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    var headers = exchange.getRequestHeaders();
    if (!("Bearer " + token).equals(headers.getFirst("Authorization"))) {
      new Answer(401, null).send(exchange);
    } else if (method.equals("GET")) {
      read(path).send(exchange);
    } else {
      received.add(method + " " + path);
      Answer answer =
          answers.computeIfAbsent(
              headers.getFirst("Idempotency-Key"),
              key -> write(method, path, body, headers.getFirst("If-Match")));
      awaitSpeech();
      answer.send(exchange);
    }
  }

  private synchronized void awaitSpeech() throws IOException {
    try {
      while (mute) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("The server was stopped.", e);
    }
  }

  private Answer read(String path) {
    if (path.contains("/")) {
      return new Answer(records.containsKey(path) ? 200 : 404, records.get(path));
    }
    return new Answer(
        200,
        Json.array(
            records.keySet().stream()
                .filter(key -> key.startsWith(path))
                .map(records::get)
                .toList()));
  }

  private Answer write(String method, String path, String body, String expected) {
    if (!method.equals("POST") && !records.containsKey(path)) {
      return new Answer(404, null);
    }
    if (expected != null && !expected.equals(tag(records.get(path)))) {
      return new Answer(412, null);
    }
    Json record = body.isEmpty() ? null : Json.parse(body);
    if (record != null && record.get("name").asString().equals(forbidden)) {
      return new Answer(403, null);
    }
    applied.add(method + " " + path);
    if (record == null) {
      records.remove(path);
      return new Answer(204, null);
    }
    if (method.equals("POST")) {
      record = Json.object().putAll(record).put("id", "id" + ++lastId).build();
    }
    records.put(method.equals("POST") ? path + "/id" + lastId : path, record);
    return new Answer(200, record);
  }

  /** A digest, so that nothing can come to rely on ETags having an order. */
  private static String tag(Json content) {
    return "\"h" + Integer.toHexString(content.toString().hashCode()) + "\"";
  }

  private record Answer(int status, Json content) {
    void send(HttpExchange exchange) throws IOException {
      try (exchange) {
        if (content == null) {
          exchange.sendResponseHeaders(status, -1);
          return;
        }
        byte[] bytes = content.toString().getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("ETag", tag(content));
        exchange.getResponseHeaders().set("Cache-Control", "no-cache");
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
      }
    }
  }
}
