package vertebra.it.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.net.http.HttpResponse;
import vertebra.json.Json;

/** What a server answered. */
record Reply(HttpResponse<String> response) {
  int status() {
    return response.statusCode();
  }

  String text() {
    return response.body();
  }

  /** All the values of a header, or an empty string. */
  String header(String name) {
    return String.join(", ", response.headers().allValues(name));
  }

  Reply expect(int status) {
    assertEquals(text(), status, status());
    return this;
  }

  Json json(int status) {
    return Json.parse(expect(status).text());
  }

  /** The body, which must be problem details for this status. */
  Json problem(int status) {
    Json problem = json(status);
    assertTrue(
        header("Content-Type"), header("Content-Type").startsWith("application/problem+json"));
    assertEquals(Json.of(status), problem.get("status"));
    assertFalse(problem.get("detail").asString().isBlank());
    return problem;
  }
}
