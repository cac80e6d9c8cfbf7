package vertebra.simulation;

import java.util.List;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.sync.Paging;
import vertebra.sync.Request;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;
import vertebra.sync.offline.internal.format.Fields;

/** How one run's server speaks, and how an app that has read its documentation is set up for it. */
final class Personality {
  private static final String REFUSED = "Not this one.";

  /** How an ended session is told: "401", "redirect" or "csrf". */
  final String login;

  final boolean ignoresKeys;
  private final String tags;
  private final String creates;
  private final String errors;
  private final boolean saysOk;
  private final boolean slashed;
  private final boolean linked;
  private final boolean paged;
  private final boolean moved;
  private final World world;

  Personality(World world) {
    this.world = world;
    login = choose("login", "401", "redirect", "csrf");
    tags = choose("tags", "plain", "gzip", "weak", "marked");
    creates = choose("creates", "record", "location", "see other");
    errors = choose("errors", "by field", "spring", "fastapi", "problem");
    ignoresKeys = has("ignores keys", 0.15);
    saysOk = has("says OK", 0.2);
    slashed = has("trailing slash", 0.2);
    linked = has("ids in links", 0.1);
    paged = has("pages from 0", 0.1);
    moved = has("moved by 308", 0.1);
    world.server.honoursKeys = !ignoresKeys;
    world.server.offersLog = has("change log", 0.5);
    world.server.tagsLists = has("tagged lists", 0.5);
    // A batch has no way to say "see other", or to answer with plain text.
    boolean batches = !creates.equals("see other") && !saysOk && has("batches", 0.7);
    world.server.batchLimit = batches ? 2 + world.quirks.nextInt(6) : 0;
    if (has("local times", 0.1)) {
      world.server.adjust =
          record -> Json.object().putAll(record).put("changed", "2026-03-01T09:30:00").build();
    }
  }

  RestAdapter configure(RestAdapter plain, String collection) {
    RestAdapter rest = plain.at("/" + collection + (slashed ? "/" : ""));
    rest = linked ? rest.withIdsFromLinks() : rest;
    rest = paged ? rest.withPaging(Paging.byPageFromZero("page", "size", 100)) : rest;
    return login.equals("csrf")
        ? rest.needingSignInWhen((request, response) -> response.body().contains("CSRF"))
        : rest;
  }

  /** The server's answer, in its own dialect. */
  Response answer(Request request) {
    if (request.url().startsWith("/changes/")) {
      return log(request);
    }
    String[] address = request.url().split("\\?");
    String path = address[0];
    world.referee.require(path.endsWith("/") == slashed, () -> "Wrong address: " + request);
    if (address.length > 1 && !address[1].startsWith("page=0&")) {
      return Response.of(200, "[]");
    }
    Request plain = request.withUrl(path);
    if (linked && request.body() != null) {
      plain =
          plain.withBody(
              "application/json", without(Json.parse(request.body()), "_links").toString());
    }
    Response response = world.server.handle(plain);
    response = response.status() == 422 ? refusal() : response;
    response = response.isSuccess() ? success(request, response) : response;
    return moved && response.redirectUrl() == null
        ? response.withRedirectUrl("/v2" + request.url())
        : response;
  }

  /** A record as a push has it, and as a model holds it. */
  Json withLinks(String collection, Json record) {
    if (!linked || record == null) {
      return record;
    }
    Json self = Json.object().put("href", "/" + collection + "/" + record.get("id")).build();
    return Json.object()
        .putAll(record)
        .put("_links", Json.object().put("self", self).build())
        .build();
  }

  private Response success(Request request, Response plain) {
    String collection = request.url().split("[/?]")[1];
    String tag = plain.header("ETag");
    Response response = plain;
    if (linked && !plain.body().isEmpty()) {
      response = Response.of(plain.status(), asHal(collection, plain.json()).toString());
    }
    if (plain.status() == 201 && !creates.equals("record")) {
      String url = "/" + collection + "/" + plain.json().get("id") + (slashed ? "/" : "");
      response =
          creates.equals("location")
              ? Response.of(201, null).withHeader("Location", url)
              : Response.of(200, response.body()).withRedirectUrl(url);
    } else if (saysOk && plain.status() == 200 && !request.method().equals("GET")) {
      response = Response.of(200, "OK").withHeader("Content-Type", "text/plain");
    }
    for (String offer : List.of("Vertebra-Changes", "Vertebra-Batch")) {
      response = response.withHeader(offer, plain.header(offer));
    }
    return tag == null ? response : response.withHeader("ETag", spell(tag));
  }

  private Response log(Request request) {
    if (world.trouble(0.03)) {
      world.server.logStart = world.server.changes.size();
    }
    Response response = world.server.handle(request);
    world.note("server", "log read", response::body);
    if (!linked || !response.isSuccess()) {
      return response;
    }
    String collection = request.url().split("[/?]")[2];
    List<Json> changes = response.json().get("changes").elements();
    changes.replaceAll(
        change ->
            change.get("record") == null
                ? change
                : Fields.with(change, "record", asHal(collection, change.get("record"))));
    return Response.of(
        200, Fields.with(response.json(), "changes", Json.array(changes)).toString());
  }

  private Json asHal(String collection, Json body) {
    if (body.isObject()) {
      return without(withLinks(collection, body), "id");
    }
    List<Json> records = body.elements();
    records.replaceAll(record -> asHal(collection, record));
    return Json.array(records);
  }

  private String spell(String tag) {
    if (tags.equals("plain") || tags.equals("weak")) {
      return tags.equals("weak") ? "W/" + tag : tag;
    }
    return tag.substring(0, tag.length() - 1) + (tags.equals("gzip") ? "-gzip\"" : "-edge\"");
  }

  private Response refusal() {
    switch (errors) {
      case "spring":
        return json(
            400, "{'status':400,'errors':[{'field':'city','defaultMessage':'" + REFUSED + "'}]}");
      case "fastapi":
        return json(422, "{'detail':[{'loc':['body','city'],'msg':'" + REFUSED + "'}]}");
      case "problem":
        return json(422, "{'title':'Invalid','detail':'" + REFUSED + "'}")
            .withHeader("Content-Type", "application/problem+json");
      default:
        return json(422, "{'errors':{'city':'" + REFUSED + "'}}");
    }
  }

  static Response json(int status, String body) {
    return Response.of(status, body.replace('\'', '"'));
  }

  private static Json without(Json record, String field) {
    JsonBuilder rest = Json.object();
    record.forEach((name, value) -> rest.put(name, name.equals(field) ? null : value));
    return rest.build();
  }

  /** The first choice is the usual one, and comes up half of the time. */
  private String choose(String trait, String... choices) {
    String chosen =
        world.quirk(0.5) ? choices[1 + world.quirks.nextInt(choices.length - 1)] : choices[0];
    world.note("server", trait + " " + chosen, () -> "");
    return chosen;
  }

  private boolean has(String trait, double probability) {
    boolean present = world.quirk(probability);
    if (present) {
      world.note("server", trait, () -> "");
    }
    return present;
  }
}
