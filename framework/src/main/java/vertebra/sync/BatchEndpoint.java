package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import vertebra.internal.Platform;
import vertebra.internal.Texts;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.json.JsonException;
import vertebra.sync.internal.Answers;
import vertebra.sync.internal.Urls;

/** The server's offer to take many writes in one request, and the form of such a request. */
final class BatchEndpoint {
  private static final int MOST_WRITES = 500;
  private static final int FAILED_DEPENDENCY = 424;

  /** The headers that each write has of its own. All others are those of the batch. */
  private static final List<String> OWN_HEADERS =
      List.of("Idempotency-Key", "If-Match", "Content-Type");

  private String url;
  private int limit = 1;
  private int bytes;
  private boolean givenUp;

  int limit() {
    return givenUp ? 1 : limit;
  }

  /** Takes the offer in a successful response, if it has one. */
  void hear(Request request, Response response) {
    String offer = response.header("Vertebra-Batch");
    if (offer != null) {
      String[] parts = Texts.split(offer, ";");
      url = Endpoint.follow(request.url(), parts[0].trim());
      limit = Math.min(number(parts, "limit", 1), MOST_WRITES);
      bytes = number(parts, "bytes", 1_000_000);
    }
  }

  /** Has writes go singly from now on. */
  void giveUp() {
    givenUp = true;
  }

  /** Gives up if the fault may lie with the batch. */
  void giveUpAfter(Throwable failure) {
    givenUp |= !Answers.isGeneral(failure);
  }

  /** The batch with no writes in it yet. */
  Request emptyRequest() {
    return Request.of("POST", url);
  }

  /** As many of {@code writes}, from the first, as {@code batch} can carry. All are prepared. */
  List<Json> pack(Request batch, List<Request> writes) {
    List<Json> packed = new ArrayList<>();
    int room = bytes - 20;
    for (Request write : writes) {
      Json entry = packed.size() < limit ? entryFor(batch, write) : null;
      // UTF-8 needs at most three bytes for each of Java's characters.
      room -= entry == null ? 0 : 3 * entry.toString().length() + 1;
      if (entry == null || room < 0) {
        break;
      }
      packed.add(entry);
    }
    return packed;
  }

  /** The answers to the writes that were tried, of the {@code count} that were sent. */
  static List<Response> unpack(Json reply, int count) {
    Json answers = reply == null ? null : reply.get("answers");
    if (answers == null || answers.elements().size() != count) {
      throw new JsonException("a batch of " + count + " writes needs as many \"answers\".");
    }
    List<Response> tried = new ArrayList<>();
    for (Json answer : answers.elements()) {
      Json status = answer.get("status");
      Json body = answer.get("body");
      Response[] response = {
        Response.of(
            Codecs.integer().decode(status == null ? Json.ofNull() : status),
            body == null ? null : body.toString())
      };
      if (answer.get("headers") != null) {
        answer
            .get("headers")
            .forEach((name, value) -> response[0] = response[0].withHeader(name, value.asString()));
      }
      tried.add(response[0]);
    }
    while (tried.size() > 1 && tried.get(tried.size() - 1).status() == FAILED_DEPENDENCY) {
      tried.remove(tried.size() - 1);
    }
    return tried;
  }

  /** Null if the write would not reach the server as it does alone. */
  private static Json entryFor(Request batch, Request write) {
    String origin = Urls.origin(write.url());
    String path = write.url().substring(origin.length());
    boolean[] fits = {
      path.startsWith("/")
          && origin.equals(Urls.origin(batch.url()))
          && (write.body() == null || "application/json".equals(write.header("Content-Type")))
    };
    JsonBuilder headers = Json.object();
    write.forEachHeader(
        (name, value) -> {
          if (OWN_HEADERS.contains(name)) {
            headers.put(name, value);
          } else {
            fits[0] &= value.equals(batch.header(name));
          }
        });
    return !fits[0]
        ? null
        : Json.object()
            .put("method", write.method())
            .put("url", path)
            .put("headers", headers.build())
            .put("body", write.body() == null ? null : Json.parse(write.body()))
            .build();
  }

  private static int number(String[] parameters, String name, int otherwise) {
    for (String parameter : parameters) {
      String[] found =
          Platform.get().match("\\s*" + name + "\\s*=\\s*\"?(\\d{1,9})\"?\\s*", parameter);
      if (found != null) {
        return Integer.parseInt(found[1]);
      }
    }
    return otherwise;
  }
}
