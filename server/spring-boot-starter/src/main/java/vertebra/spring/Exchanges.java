package vertebra.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import vertebra.server.Answer;
import vertebra.server.Call;
import vertebra.server.Problem;

/** Turns servlet requests into calls, and answers into servlet responses. */
final class Exchanges {
  private Exchanges() {}

  /** The call of a request, without its caller and its body. */
  static Call headOf(HttpServletRequest request) {
    Map<String, String> headers = new HashMap<>();
    for (String name :
        new String[] {"Content-Type", "Idempotency-Key", "If-Match", "If-None-Match"}) {
      if (request.getHeader(name) != null) {
        headers.put(name, String.join(",", Collections.list(request.getHeaders(name))));
      }
    }
    String query = request.getQueryString() == null ? "" : "?" + request.getQueryString();
    return Call.of(request.getMethod(), request.getRequestURI() + query)
        .withRoot(rootOf(request))
        .withHeaders(headers);
  }

  /** The path that all of Spring MVC lies under. */
  static String rootOf(HttpServletRequest request) {
    return request.getContextPath()
        + (request.getPathInfo() == null ? "" : request.getServletPath());
  }

  /** The path beneath the root, still encoded. */
  static String pathOf(HttpServletRequest request) {
    String uri = request.getRequestURI();
    return uri.substring(Math.min(rootOf(request).length(), uri.length()));
  }

  static boolean isRead(HttpServletRequest request) {
    return switch (request.getMethod()) {
      case "GET", "HEAD", "OPTIONS", "TRACE" -> true;
      default -> false;
    };
  }

  static Call withBody(Call call, HttpServletRequest request, int largest) throws IOException {
    if (request.getContentLengthLong() > largest) {
      throw new Problem(413, "The body is too large. The most is " + largest + " bytes.");
    }
    return call.withBody(request.getInputStream(), largest);
  }

  static void send(Answer answer, HttpServletResponse response) throws IOException {
    response.setStatus(answer.status());
    answer
        .headers()
        .forEach(
            (name, value) -> {
              if (name.equalsIgnoreCase("Vary")) {
                response.addHeader(name, value);
              } else {
                response.setHeader(name, value);
              }
            });
    byte[] body = answer.body();
    if (body.length > 0) {
      response.setContentLength(body.length);
      response.getOutputStream().write(body);
    }
  }
}
