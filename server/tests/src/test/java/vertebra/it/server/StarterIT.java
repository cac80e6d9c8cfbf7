package vertebra.it.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.it.server.Visitor.KEY;
import static vertebra.it.server.Visitor.json;
import static vertebra.it.server.Visitor.newKey;
import static vertebra.it.server.Visitor.statuses;

import java.net.http.WebSocketHandshakeException;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import team.TeamApp;
import vertebra.json.Json;

/** What the starter adds to the contract: users, the team's own rules and habits, and the site. */
@RunWith(Parameterized.class)
public class StarterIT {
  private static final String TASKS = "/api/tasks";
  private static final String PLANS = "/api/admin/plans";

  private final Servers server;
  private final Visitor ada;
  private final String key = newKey();

  public StarterIT(Servers server) {
    this.server = server;
    ada = server.visitor();
  }

  @Parameterized.Parameters(name = "{0}")
  public static List<Servers> servers() {
    return List.of(Servers.SPRING_ON_H2, Servers.SPRING_ON_POSTGRESQL);
  }

  @Test
  public void keysAndCursorsBelongToOneUser() {
    Visitor bob = server.visitor();

    Json adas = ada.send("POST", TASKS, "{'name':'Same'}", KEY, key).json(201);
    Json bobs = bob.send("POST", TASKS, "{'name':'Same'}", KEY, key).json(201);

    assertNotEquals(adas.get("id"), bobs.get("id"));
    bob.get(ada.changesOf(TASKS)).problem(410);
  }

  @Test
  public void aRecordThatChangesHandsIsDeletedForOneUserAndComesToAnother() throws Exception {
    Visitor bob = server.visitor();
    Visitor eve = server.visitor();
    String adasLog = ada.changesOf(TASKS);
    String bobsLog = bob.changesOf(TASKS);
    String evesLog = eve.changesOf(TASKS);
    try (Listener adaHears = ada.listen(null);
        Listener bobHears = bob.listen(null)) {
      adaHears.next("ready");
      bobHears.next("ready");

      String task = ada.create(TASKS, "Paint").header("Location");
      Json handed =
          ada.batch(ada.write("POST", task + "/hand-over?to=" + bob.name, null, null))
              .get(0)
              .get("body");

      adaHears.next("create");
      assertNull(adaHears.next("destroy").get("record"));
      assertEquals(handed, bobHears.next("update").get("record"));
      assertEquals(
          json("{'id':" + handed.get("id") + ",'deleted':true}"), ada.catchUp(adasLog).get(1));
      assertEquals(1, bob.catchUp(bobsLog).size());
      assertEquals(List.of(), eve.catchUp(evesLog));
    }
  }

  @Test
  public void anOwnedRecordIsItsOwnersAlone() {
    Visitor bob = server.visitor();
    String log = bob.changesOf("/api/diaries");

    Reply created = ada.send("POST", "/api/diaries", "{'name':'Mine','owner':'" + bob.name + "'}");

    String address = created.header("Location");
    assertEquals(
        Json.of(ada.name), ada.send("PUT", address, "{'name':'B'}").json(200).get("owner"));
    assertEquals("1", ada.get("/api/diaries").header("X-Total-Count"));
    assertEquals("[]", bob.get("/api/diaries").text());
    assertEquals(List.of(), bob.catchUp(log));
    bob.get(address).problem(404);
    bob.send("PUT", address, "{'name':'Taken'}").problem(404);
    bob.send("DELETE", address, null).problem(404);
  }

  @Test
  public void rulesAboutUrlsHoldForEachWriteOfABatch() {
    Visitor root = server.visitor("root");
    Json plan = ada.write("POST", PLANS, "{'name':'Plan'}", null);
    Json task = ada.write("POST", TASKS, "{'name':'Task'}", null);

    assertEquals(List.of(201, 403, 424), statuses(ada.batch(task, plan, task)));
    assertEquals(
        List.of(403), statuses(ada.batch(ada.write("POST", "/api/%61dmin/plans", "{}", null))));
    assertEquals(
        List.of(423), statuses(ada.batch(ada.write("DELETE", "/api/groups/0", null, null))));
    assertEquals(List.of(404), statuses(ada.batch(ada.write("POST", "/api/none", "{}", null))));
    assertEquals(List.of(201, 201), statuses(root.batch(task, plan)));
    ada.get(TASKS).expect(200);
  }

  @Test
  public void aWriteInABatchCannotBringCredentialsOfItsOwn() {
    Json plan = ada.write("POST", PLANS, "{'name':'Plan'}", null, "Authorization", basic("root"));

    assertEquals(List.of(403), statuses(ada.batch(plan)));
  }

  @Test
  public void methodSecurityHoldsAloneAndInABatch() {
    String archive = ada.create(TASKS, "Old").header("Location") + "/archive";

    ada.send("POST", archive, null, KEY, key).problem(403);
    assertEquals(List.of(403), statuses(ada.batch(ada.write("POST", archive, null, null))));

    Json archived = server.visitor("root").send("POST", archive, null, KEY, key).json(200);
    assertEquals("The body has the version that was stored", List.of(archived), tasks());
  }

  @Test
  public void whoeverMayNotReadAListHearsNothingOfIt() throws Exception {
    Visitor root = server.visitor("root");
    String log = ada.changesOf(TASKS).replace("tasks", "plans");
    try (Listener adaHears = ada.listen(null);
        Listener rootHears = root.listen(null)) {
      adaHears.next("ready");
      rootHears.next("ready");

      root.create(PLANS, "Secret");
      root.create("/api/groups", "Public");

      assertEquals(Json.of("plans"), rootHears.next("create").get("channel"));
      assertEquals(Json.of("groups"), adaHears.next("create").get("channel"));
      ada.get(log).problem(403);
    }
  }

  @Test
  public void theApiAsksForALoginWith401WhileAPageRedirects() {
    Visitor stranger = server.stranger();

    assertTrue(stranger.get("/").expect(302).header("Location").contains("/login"));
    stranger.get(TASKS, "Accept", "text/html").problem(401);
    assertTrue(stranger.get(TASKS).expect(401).header("WWW-Authenticate").startsWith("Basic"));
    stranger.send("POST", TASKS, "{'name':'A'}", "Accept", "text/html").problem(401);
    stranger.sendBatch(List.of()).problem(401);
    stranger.send("POST", TASKS, "{'name':'A'}", "X-XSRF-TOKEN", "stale").problem(401);
    assertEquals(401, refusedHandshake(() -> stranger.listen(null)));
  }

  @Test
  public void aStaleCsrfTokenIsNamedAndLeavesTheKeyFree() {
    Json problem =
        ada.send("POST", TASKS, "{'name':'A'}", KEY, key, "X-XSRF-TOKEN", "old").problem(403);
    ada.sendBatch(List.of(ada.write("POST", TASKS, "{'name':'B'}", null)), "X-XSRF-TOKEN", "old")
        .problem(403);

    assertTrue(problem.get("detail").asString().contains("CSRF"));
    assertEquals(List.of(ada.send("POST", TASKS, "{'name':'A'}", KEY, key).json(201)), tasks());
  }

  @Test
  public void theLiveChannelEndsWithItsLogin() throws Exception {
    try (Listener live = ada.listen(null)) {
      live.next("ready");

      ada.send("POST", "/logout", null);
      server.visitor().create("/api/groups", "After");

      live.next("closed");
    }
  }

  @Test
  public void withoutASessionBatchesWorkAndTheLiveChannelAsksAgain() throws Exception {
    Visitor script = server.stranger();
    script.cookies.put("XSRF-TOKEN", "own");
    String[] credentials = {"Authorization", basic(ada.name)};
    try (Listener live = script.listen(null, credentials)) {
      Json write = script.write("POST", "/api/diaries", "{'name':'A'}", null);

      Json answers = script.sendBatch(List.of(write), credentials).json(200).get("answers");

      assertEquals(Json.of(ada.name), answers.elements().get(0).get("body").get("owner"));
      live.skipTo("closed");
    }
  }

  @Test
  public void anotherSitesPageMayListenOnlyIfCorsLetsItUseCookies() throws Exception {
    assertEquals(403, refusedHandshake(() -> ada.listen(null, "Origin", "http://localhost:2")));
    try (Listener friend = ada.listen(null, "Origin", TeamApp.FRIENDLY_ORIGIN)) {
      friend.next("ready");
    }
    ada.get("/api/changes").problem(426);
  }

  @Test
  public void aFailureLeavesNeitherRecordNorChangeNorKey() {
    String log = ada.changesOf(TASKS);

    for (String mishap : List.of("crash", "later", "status/503", "status/429")) {
      assertTrue(ada.send("POST", "/api/mishaps/" + mishap, null, KEY, key).status() >= 429);
    }
    assertEquals(
        List.of(500),
        statuses(ada.batch(ada.write("POST", "/api/mishaps/crash", null, null, KEY, key))));

    assertEquals(List.of(), tasks());
    assertEquals(List.of(), ada.catchUp(log));
    ada.send("POST", TASKS, "{'name':'The key is still free'}", KEY, key).expect(201);
  }

  @Test
  public void aRefusalInTheTeamsOwnWordsIsRolledBackAndRepeated() {
    Json refusal = ada.send("POST", "/api/mishaps/handled", null, KEY, newKey()).json(409);
    Json first = ada.send("POST", "/api/mishaps/status/400", null, KEY, key).json(400);

    assertEquals(json("{'ours':'Out of stock'}"), refusal);
    assertEquals(first, ada.send("POST", "/api/mishaps/status/400", null, KEY, key).json(400));
    assertEquals(List.of(), tasks());
  }

  @Test
  public void aResponseThatWasWrittenByHandIsRepeatedWithoutItsCookies() {
    Reply first = ada.send("POST", "/api/mishaps/by-hand", null, KEY, key);
    Reply repeat = ada.send("POST", "/api/mishaps/by-hand", null, KEY, key);

    assertEquals("Zoë", repeat.expect(200).text());
    assertEquals(tasks().get(0).get("id").toString(), repeat.header("X-Task"));
    assertEquals("once=only", first.header("Set-Cookie"));
    assertEquals("", repeat.header("Set-Cookie"));
  }

  @Test
  public void anUploadIsTheSameUnderAnotherBoundary() {
    Json first = upload("one", "bytes").json(200);

    assertEquals(first, upload("two", "bytes").json(200));
    upload("two", "other").problem(422);
    assertEquals(List.of(first), tasks());
  }

  @Test
  public void aChangeMayBePublishedAsTheTransactionCommits() {
    String log = ada.changesOf(TASKS);

    ada.send("POST", "/api/mishaps/event", null).expect(200);

    assertEquals(tasks().get(0), ada.catchUp(log).get(0).get("record"));
  }

  @Test
  public void beanValidationNamesFieldsAsTheJsonDoes() {
    Json form = ada.send("POST", TASKS, "{'name':'','group_id':-1}").problem(422).get("errors");
    Json entity =
        ada.send("POST", TASKS, "{'name':'A','code':'too long'}").problem(422).get("errors");

    assertEquals(json("{'name':'must not be blank','group_id':'must be greater than 0'}"), form);
    assertEquals(json("{'code':'size must be between 0 and 5'}"), entity);
  }

  @Test
  public void aDuplicateIsARefusalAndNotAReasonToRetry() {
    String coded = "{'name':'A','code':'" + UUID.randomUUID().toString().substring(0, 5) + "'}";
    ada.send("POST", TASKS, coded).expect(201);

    ada.send("POST", TASKS, coded, KEY, key).problem(409);
  }

  @Test
  public void aModelBodyHasOnlyWhatAClientMayWrite() {
    String fleet = "/api/mishaps/fleet";

    Json echo =
        ada.send("POST", fleet, "[{'id':9007199254740993,'name':'A','version':9,'x':1}]").json(200);
    Json errors = ada.send("POST", fleet, "[{'name':'Tern'},{}]").problem(422).get("errors");

    assertEquals(json("[{'id':9007199254740993,'name':'A'}]"), echo);
    assertNotNull(errors.get("[1].name"));
    ada.send("POST", fleet, "[7]").problem(400);
  }

  @Test
  public void aPagePastTheLimitIsRefused() {
    ada.get("/api/groups?limit=10000").expect(200);

    assertTrue(ada.get("/api/groups?limit=10001").problem(400).toString().contains("10000"));
  }

  @Test
  public void theSiteIsServedWithItsFallbackAndItsCacheHeaders() {
    for (String path : List.of("/", "/index.html", "/tasks/7/edit", "/tasks/a%20b")) {
      Reply page = ada.get(path).expect(200);
      assertTrue(path, page.text().contains("The page"));
      assertTrue(page.header("Content-Type").startsWith("text/html"));
      assertEquals("no-cache", page.header("Cache-Control"));
      ada.get(path, "If-None-Match", page.header("ETag")).expect(304);
    }
    assertEquals(
        "application/manifest+json", ada.get("/manifest.webmanifest").header("Content-Type"));
    ada.get("/app.9876543210.js").expect(404);
    ada.get("/api/none", "Accept", "text/html").expect(404);
    assertEquals(4, ada.get("/%2e%2e/outside.txt").status() / 100);
  }

  @Test
  public void aHashedFileIsCachedForGoodAndSentCompressed() {
    String script = "/app.0123456789.js";

    for (String coding : List.of("br", "gzip", "")) {
      Reply file = ada.get(script, "Accept-Encoding", coding).expect(200);
      assertEquals(coding, file.header("Content-Encoding"));
      assertEquals("max-age=31536000, immutable", file.header("Cache-Control"));
      assertTrue(file.header("Content-Type").startsWith("text/javascript"));
    }
  }

  @Test
  public void actuatorShowsHealthAndCounts() {
    List<String> meters =
        List.of(
            "writes?tag=outcome:applied",
            "writes?tag=outcome:replayed",
            "writes?tag=outcome:refused",
            "batches",
            "changes");
    List<Double> before = meters.stream().map(this::meter).toList();
    Json write = ada.write("POST", TASKS, "{'name':'A'}", null);

    ada.batch(write, write, ada.write("POST", TASKS, "{}", null));

    assertEquals(
        before.stream().map(count -> count + 1).toList(),
        meters.stream().map(this::meter).toList());
    Json health = ada.get("/actuator/health").json(200).get("components").get("vertebra");
    assertEquals(Json.of("UP"), health.get("status"));
  }

  private double meter(String name) {
    Json meter = ada.get("/actuator/metrics/vertebra." + name).json(200);
    return meter.get("measurements").elements().get(0).get("value").asDouble();
  }

  private List<Json> tasks() {
    return ada.get(TASKS).json(200).elements();
  }

  private Reply upload(String boundary, String content) {
    String body =
        "--%s\r\nContent-Disposition: form-data; name='file'; filename='a'\r\n\r\n%s\r\n--%s--\r\n"
            .formatted(boundary, content, boundary);
    String type = "multipart/form-data; boundary=" + boundary;
    return ada.send("POST", "/api/mishaps/upload", body, KEY, key, "Content-Type", type);
  }

  private static String basic(String name) {
    return "Basic " + Base64.getEncoder().encodeToString((name + ":open").getBytes(UTF_8));
  }

  private static int refusedHandshake(ThrowingRunnable connecting) {
    Throwable cause = assertThrows(CompletionException.class, connecting).getCause();
    return ((WebSocketHandshakeException) cause).getResponse().statusCode();
  }
}
