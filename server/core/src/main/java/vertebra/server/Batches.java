package vertebra.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;

/** Unpacks a batch, hands its writes over one by one, and packs their answers. */
record Batches(String path, int mostWrites, int mostBytes, int largestBody, Statistics statistics) {
  private static final Set<String> METHODS = Set.of("POST", "PUT", "PATCH", "DELETE");
  private static final List<String> REQUEST_HEADERS =
      List.of("Idempotency-Key", "If-Match", "Content-Type");
  private static final List<String> ANSWER_HEADERS =
      List.of("ETag", "Location", "Content-Type", "Retry-After");
  private static final Json NOT_TRIED = Json.object().put("status", 424).build();
  private static final int LONGEST_URL = 8000;
  private static final Pattern URL = Pattern.compile("/[!-~&&[^#]]*");

  /**
   * What a container would tidy or refuse before its rules about URLs see a path. These writes pass
   * no container, so they must come tidy.
   */
  private static final Pattern UNTIDY = Pattern.compile("(?i)//|/(\\.|%2e){1,2}(/|$)|[;\\\\]|%00");

  String offer(Call call) {
    return call.root() + path + "; limit=" + mostWrites + "; bytes=" + mostBytes;
  }

  Answer answer(Call batch, Function<Call, Answer> handler) {
    List<Json> writes = writesOf(batch);
    statistics.batches.increment();
    TemporaryIds ids = new TemporaryIds();
    List<Json> answers = new ArrayList<>();
    boolean going = true;
    for (Json write : writes) {
      if (!going) {
        answers.add(NOT_TRIED);
        continue;
      }
      Answer answer = tried(() -> handler.apply(callOf(write, batch, ids)));
      Json body = answer.json();
      answers.add(packed(answer, body));
      going = answer.status() / 100 == 2;
      Json temporary = going ? present(write, "temporaryId") : null;
      if (temporary != null) {
        // With no real id, a later write could store the temporary one.
        going = ids.learn(Texts.of(temporary), body, answer.headers().get("Location"));
      }
    }
    return Answer.of(200, Json.object().put("answers", Json.array(answers)).build());
  }

  private List<Json> writesOf(Call batch) {
    Json writes = batch.within(mostBytes).json().get("writes");
    if (writes == null || !writes.isArray()) {
      throw new Problem(400, "A batch is an object with an array under \"writes\".");
    }
    if (writes.size() > mostWrites) {
      throw new Problem(413, "The batch has too many writes. The most is " + mostWrites + ".");
    }
    return writes.elements();
  }

  /** The earlier writes are committed, so their answers must get out whatever this one does. */
  private static Answer tried(Supplier<Answer> write) {
    try {
      return Backend.answering(write);
    } catch (RuntimeException fault) {
      Backend.LOG.log(System.Logger.Level.ERROR, "A write in a batch failed.", fault);
      return new Problem(500, "The server failed. Its log says why.").toAnswer();
    }
  }

  private Call callOf(Json write, Call batch, TemporaryIds ids) {
    try {
      String method = text(write, "method");
      if (!METHODS.contains(method)) {
        throw new Problem(400, "A write's method is POST, PUT, PATCH or DELETE.");
      }
      Call call =
          Call.of(method, ids.replacedIn(urlOf(write, batch)))
              .withRoot(batch.root())
              .withCaller(batch.caller())
              .withHeaders(headersOf(write));
      if (Texts.decodedSegment(call.path()).equals(path)) {
        throw new Problem(400, "A batch cannot hold another. Send its writes in this one.");
      }
      Json body = write.get("body");
      return body == null ? call : call.withBody(ids.replacedIn(body)).within(largestBody);
    } catch (JsonException e) {
      throw new Problem(400, e.about("The write").getMessage());
    }
  }

  private static String urlOf(Json write, Call batch) {
    String url = text(write, "url");
    if (url.length() > LONGEST_URL
        || !URL.matcher(url).matches()
        || !url.startsWith(batch.root() + "/")
        || UNTIDY.matcher(url.split("\\?", 2)[0]).find()) {
      throw new Problem(
          400, "A write's url is a plain, encoded path on this server, such as /api/notes/7.");
    }
    return url;
  }

  private static Map<String, String> headersOf(Json write) {
    Map<String, String> kept = new HashMap<>();
    Json headers = present(write, "headers");
    if (headers != null) {
      headers.forEach(
          (name, value) -> {
            if (REQUEST_HEADERS.stream().anyMatch(name::equalsIgnoreCase) && !value.isNull()) {
              kept.put(name, Texts.of(value));
            }
          });
    }
    return kept;
  }

  private static String text(Json write, String name) {
    Json value = write.get(name);
    if (value == null || !value.isString()) {
      throw JsonException.expected("text under \"" + name + "\"", write);
    }
    return value.asString().strip();
  }

  private static Json present(Json write, String name) {
    Json value = write.get(name);
    return value == null || value.isNull() ? null : value;
  }

  private static Json packed(Answer answer, Json body) {
    JsonBuilder headers = Json.object();
    ANSWER_HEADERS.stream()
        .filter(answer.headers()::containsKey)
        .forEach(name -> headers.put(name, answer.headers().get(name)));
    return Json.object()
        .put("status", answer.status())
        .put("headers", headers.build())
        .put("body", body)
        .build();
  }
}
