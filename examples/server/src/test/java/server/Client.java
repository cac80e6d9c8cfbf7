package server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.vertebra.testing.ExampleServer;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import vertebra.json.Json;

/** The tests' vocabulary. Their JSON is written with single quotes. */
record Client(ExampleServer server) {
  static ExampleServer newServer() {
    return new ExampleServer(Path.of("src/test/resources/site"));
  }

  HttpResponse<String> send(String method, String path, String json, String... headers) {
    return server.send(method, path, json == null ? null : json.replace('\'', '"'), headers);
  }

  Json get(String path) {
    return expect(200, send("GET", path, null));
  }

  /** Creates a record and returns its address. */
  String create(String resource, String json) {
    HttpResponse<String> response = send("POST", "/api/" + resource, json);
    expect(201, response);
    return header(response, "Location");
  }

  long count(String resource) {
    return Long.parseLong(
        header(send("GET", "/api/" + resource + "?limit=1", null), "X-Total-Count"));
  }

  static String idIn(String address) {
    return address.substring(address.lastIndexOf('/') + 1);
  }

  static Json expect(int status, HttpResponse<String> response) {
    assertEquals(response.body(), status, response.statusCode());
    String type = status < 400 ? "application/json" : "application/problem+json";
    assertTrue(header(response, "Content-Type").startsWith(type));
    return Json.parse(response.body());
  }

  static void assertRefused(int status, String reason, HttpResponse<String> response) {
    String message = expect(status, response).get("message").asString();
    assertTrue(message, message.contains(reason));
  }

  static String header(HttpResponse<String> response, String name) {
    return response.headers().firstValue(name).orElse("");
  }

  static List<String> texts(Json records, String field) {
    return records.elements().stream().map(record -> record.get(field).asString()).toList();
  }
}
