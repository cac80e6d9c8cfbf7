package vertebra.it.server;

import static org.junit.Assert.assertFalse;

import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;

/** Talks to a server as a browser would, with cookies. Its JSON is written with single quotes. */
final class Visitor {
  static final String KEY = "Idempotency-Key";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final Map<String, String> cookies = new ConcurrentHashMap<>();
  String name;
  private final URI root;

  Visitor(URI root) {
    this.root = root;
  }

  static String newKey() {
    return "\"" + UUID.randomUUID() + "\"";
  }

  static Json json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }

  Visitor signIn(String user, String password) {
    name = user;
    get("/login").expect(200);
    String form = "username=" + user + "&password=" + password;
    Reply reply = send("POST", "/login", form, "Content-Type", "application/x-www-form-urlencoded");
    assertFalse(reply.expect(302).header("Location").contains("error"));
    // For the new CSRF token, which the page that follows a login brings.
    get("/");
    return this;
  }

  /** A path from the top of the server, whether or not it had the context path. */
  String absolute(String path) {
    return path.startsWith(root.getPath() + "/") ? path : root.getPath() + path;
  }

  Reply get(String path, String... headers) {
    return send("GET", path, null, headers);
  }

  Reply send(String method, String path, String body, String... headers) {
    var request =
        HttpRequest.newBuilder(root.resolve(absolute(path))).timeout(Duration.ofMinutes(1));
    if (body == null) {
      request.method(method, HttpRequest.BodyPublishers.noBody());
    } else {
      request.method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
      request.header("Content-Type", "application/json");
    }
    request.header("Accept", path.contains("/api/") ? "application/json" : "text/html, */*");
    request.header("Cookie", cookieHeader());
    request.header("X-XSRF-TOKEN", cookies.getOrDefault("XSRF-TOKEN", "none"));
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    var response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    for (String header : response.headers().allValues("Set-Cookie")) {
      HttpCookie cookie = HttpCookie.parse(header).get(0);
      cookies.compute(
          cookie.getName(), (key, old) -> cookie.hasExpired() ? null : cookie.getValue());
    }
    return new Reply(response);
  }

  /** Creates a record with this name. */
  Reply create(String path, String recordName) {
    return send("POST", path, "{'name':'" + recordName + "'}", KEY, newKey()).expect(201);
  }

  /** One write of a batch. The body and the temporary id may be null. */
  Json write(String method, String path, String body, String temporaryId, String... headers) {
    JsonBuilder all = Json.object().put(KEY, newKey());
    for (int i = 0; i < headers.length; i += 2) {
      all.put(headers[i], headers[i + 1]);
    }
    return Json.object()
        .put("method", method)
        .put("url", absolute(path))
        .put("headers", all.build())
        .put("body", body == null ? null : json(body))
        .put("temporaryId", temporaryId == null ? null : Json.of(temporaryId))
        .build();
  }

  Reply sendBatch(List<Json> writes, String... headers) {
    String body = Json.object().put("writes", Json.array(writes)).build().toString();
    return send("POST", "/api/batch", body, headers);
  }

  List<Json> batch(Json... writes) {
    return sendBatch(Arrays.asList(writes)).json(200).get("answers").elements();
  }

  static List<Integer> statuses(List<Json> answers) {
    return answers.stream().map(answer -> (int) answer.get("status").asDouble()).toList();
  }

  /** The address of a collection's changes from now on. */
  String changesOf(String path) {
    return get(path).expect(200).header("Vertebra-Changes");
  }

  /** All the changes at an address, however many pages they take. */
  List<Json> catchUp(String address) {
    List<Json> changes = new ArrayList<>();
    for (Json page = null; page == null || page.get("more").asBoolean(); ) {
      page = get(page == null ? address : page.get("next").asString()).json(200);
      changes.addAll(page.get("changes").elements());
    }
    return changes;
  }

  /** Opens the live channel. {@code since} may be null. */
  Listener listen(String since, String... headers) {
    WebSocket.Builder builder = HTTP.newWebSocketBuilder().header("Cookie", cookieHeader());
    for (int i = 0; i < headers.length; i += 2) {
      builder.header(headers[i], headers[i + 1]);
    }
    String address = root.toString().replace("http:", "ws:") + "/api/changes";
    return new Listener(builder, URI.create(since == null ? address : address + "?since=" + since));
  }

  private String cookieHeader() {
    return cookies.entrySet().stream()
        .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
        .collect(Collectors.joining("; "));
  }
}
