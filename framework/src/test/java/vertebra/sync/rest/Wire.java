package vertebra.sync.rest;

import java.util.ArrayList;
import java.util.List;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.Http;
import vertebra.sync.Request;
import vertebra.sync.Response;

/** A transport whose requests wait until the test answers them. JSON is written with ' for ". */
final class Wire implements Http {
  final List<Request> requests = new ArrayList<>();
  final List<Deferred<Response>> answers = new ArrayList<>();

  /** If set, every request is answered with this at once. */
  Response instant;

  static Json json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }

  static Response response(int status, String body) {
    return Response.of(status, body.replace('\'', '"'));
  }

  @Override
  public Async<Response> send(Request request) {
    Deferred<Response> answer = new Deferred<>();
    requests.add(request);
    answers.add(answer);
    if (instant != null) {
      answer.succeed(instant);
    }
    return answer;
  }

  /** Answers the oldest open request. */
  void answer(int status, String body) {
    answer(response(status, body));
  }

  void answer(Response response) {
    for (Deferred<Response> answer : answers) {
      if (answer.isPending()) {
        answer.succeed(response);
        return;
      }
    }
    throw new AssertionError("No request is open after " + sent());
  }

  Request last() {
    return requests.get(requests.size() - 1);
  }

  /** Each request as its method, URL and body. */
  List<String> sent() {
    List<String> lines = new ArrayList<>();
    for (Request request : requests) {
      String body = request.body() == null ? "" : " " + request.body().replace('"', '\'');
      lines.add(request.method() + " " + request.url() + body);
    }
    return lines;
  }
}
