package vertebra.it.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static vertebra.it.server.Threads.atOnce;
import static vertebra.it.server.Visitor.KEY;
import static vertebra.it.server.Visitor.json;
import static vertebra.it.server.Visitor.newKey;
import static vertebra.it.server.Visitor.statuses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import team.TeamApp;
import vertebra.json.Json;

/**
 * docs/contract.md, over HTTP alone. Each collection has a required {@code name}, and a {@code
 * group_id} that refers to /api/groups. Contacts are a resource, tasks a JPA controller and boats a
 * JDBC controller.
 */
@RunWith(Parameterized.class)
public class ContractIT {
  private static final Pattern OFFER = Pattern.compile("(/\\S+); limit=(\\d+); bytes=(\\d+)");

  private final Visitor user;
  private final String path;

  /** A name that no other test's record has. */
  private final String name = UUID.randomUUID().toString();

  private final String body = "{'name':'" + name + "'}";
  private final String key = newKey();

  public ContractIT(Servers server, String path) {
    user = server.visitor();
    this.path = path;
  }

  @Parameterized.Parameters(name = "{0} {1}")
  public static List<Object[]> collections() {
    List<Object[]> all = new ArrayList<>();
    all.add(new Object[] {Servers.EXAMPLE, "/api/contacts"});
    all.add(new Object[] {Servers.SPRING_ON_SQLITE, "/api/contacts"});
    all.add(new Object[] {Servers.SPRING_ON_SQLITE, "/api/tasks"});
    for (Servers spring : List.of(Servers.SPRING_ON_H2, Servers.SPRING_ON_POSTGRESQL)) {
      for (String path : List.of("/api/contacts", "/api/tasks", "/api/boats")) {
        all.add(new Object[] {spring, path});
      }
    }
    return all;
  }

  @Test
  public void aCreateIsAnsweredWithTheRecordItsAddressAndItsVersion() {
    Reply created = user.create(path, name);

    Reply read = user.get(created.header("Location"));
    assertEquals(created.json(201), read.json(200));
    assertTrue(created.header("ETag"), created.header("ETag").matches("\"\\d+\""));
    assertEquals(created.header("ETag"), read.header("ETag"));
  }

  @Test
  public void copiesOfACreateThatArriveTogetherMakeOneRecord() {
    List<Reply> replies = atOnce(6, i -> user.send("POST", path, body, KEY, key));

    assertEquals(
        1,
        replies.stream()
            .map(each -> each.json(201) + each.header("Location") + each.header("ETag"))
            .distinct()
            .count());
    assertEquals(1, stored());
  }

  @Test
  public void aRepeatIsAnsweredBeforeIfMatchIsChecked() {
    Reply created = user.create(path, "First");
    String address = created.header("Location");
    String[] headers = {KEY, key, "If-Match", created.header("ETag")};
    Reply first = user.send("PUT", address, body, headers);
    user.send("PUT", address, "{'name':'Later'}").expect(200);

    Reply repeat = user.send("PUT", address, body, headers);

    assertEquals(first.json(200), repeat.json(200));
    assertEquals(first.header("ETag"), repeat.header("ETag"));
    assertEquals(Json.of("Later"), user.get(address).json(200).get("name"));
  }

  @Test
  public void aRepeatedDeleteSucceedsAgain() {
    String address = user.create(path, name).header("Location");

    user.send("DELETE", address, null, KEY, key).expect(204);
    user.send("DELETE", address, null, KEY, key).expect(204);

    user.send("DELETE", address, null, KEY, newKey()).expect(404);
  }

  @Test
  public void aKeyIsBoundToWhatItsRequestMeans() {
    Json first = user.send("POST", path, "{'name':'" + name + "','x':[1.0]}", KEY, key).json(201);

    String respelled = "\uFEFF{ 'x': ['1'],\r\n 'name': '" + name + "' }";
    assertEquals(first, user.send("POST", path, respelled, KEY, key.replace("\"", "")).json(201));
    user.send("POST", path, body, KEY, key).problem(422);
    user.send("POST", "/api/groups", respelled, KEY, key).problem(422);
    user.send("POST", path, body, KEY, "k".repeat(256)).problem(400);
    assertEquals(1, stored());
  }

  @Test
  public void aRefusalStandsThoughTheWriteWouldNowSucceed() {
    Reply created = user.create(path, "First");
    String address = created.header("Location");
    String next = "\"" + (Long.parseLong(created.header("ETag").replace("\"", "")) + 1) + "\"";
    Json refusal = user.send("PUT", address, body, KEY, key, "If-Match", next).problem(412);
    assertEquals(next, user.send("PUT", address, "{'name':'Second'}").header("ETag"));

    assertEquals(refusal, user.send("PUT", address, body, KEY, key, "If-Match", next).problem(412));
    assertEquals(0, stored());
  }

  @Test
  public void writersWhoRaceLoseNoUpdate() {
    String address = user.create(path, "0").header("Location");

    atOnce(4, writer -> Stream.generate(() -> increment(address)).limit(5).toList());

    assertEquals(Json.of("20"), user.get(address).json(200).get("name"));
  }

  @Test
  public void aRefusalNamesEachFieldAtFault() {
    assertNotNull(user.send("POST", path, "{'name':' '}").problem(422).get("errors").get("name"));
    Json errors = user.send("POST", path, "{'name':'A','group_id':[]}").problem(422).get("errors");
    assertNotNull(errors.get("group_id"));
    user.send("POST", path, "{'name':").problem(400);
    user.send("POST", path, "{'name':'" + "a".repeat(100_000) + "'}").problem(413);
  }

  @Test
  public void theLogTellsWhatFollowedAListOfThisCollectionAlone() {
    user.create(path, "Before");
    String address = user.changesOf(path + "?order=desc&limit=1");
    Reply kept = user.create(path, name);
    Reply doomed = user.create(path, "Doomed");
    user.create("/api/groups", "Elsewhere");
    user.send("POST", path, "{}", KEY, key).expect(422);
    Reply edited = user.send("PUT", kept.header("Location"), "{'name':'Edited'}");
    user.send("DELETE", doomed.header("Location"), null);

    Reply page = user.get(address);

    Json deleted = Json.object().put("id", doomed.json(201).get("id")).put("deleted", true).build();
    assertEquals(
        List.of(changeOf(kept), changeOf(doomed), changeOf(edited), deleted),
        page.json(200).get("changes").elements());
    assertEquals("no-store", page.header("Cache-Control"));
    assertFalse(page.json(200).get("more").asBoolean());
    assertEquals(List.of(), user.catchUp(page.json(200).get("next").asString()));
  }

  @Test
  public void aCursorThatTheServerDidNotGiveIsGone() {
    String address = user.changesOf(path);
    String cursor = address.substring(address.indexOf('=') + 1);

    for (String other : List.of("", "7", "%00%22", UUID.randomUUID() + cursor.substring(36))) {
      user.get(address.replace(cursor, other)).problem(410);
    }
  }

  @Test
  public void aListThatHasNotChangedIsNotSentAgain() {
    String tag = user.get(path).header("ETag");

    Reply unchanged = user.get(path, "If-None-Match", "W/" + tag).expect(304);
    user.create(path, name);

    assertEquals(1, user.catchUp(unchanged.header("Vertebra-Changes")).size());
    assertNotEquals(tag, user.get(path, "If-None-Match", tag).expect(200).header("ETag"));
  }

  @Test
  public void theLiveChannelSendsEachChangeAndWhatWasMissed() throws InterruptedException {
    String cursor;
    Reply created;
    try (Listener live = user.listen(null)) {
      live.next("ready");
      created = user.send("POST", path, body, KEY, key);
      user.send("POST", path, body, KEY, key);
      Json message = live.next("create");
      assertEquals(created.json(201), message.get("record"));
      assertEquals(path, "/api/" + message.get("channel").asString());
      assertEquals(Json.of(key), message.get("key"));
      assertEquals(created.header("ETag"), "\"" + message.get("version") + "\"");
      cursor = message.get("cursor").asString();
    }
    user.send("PUT", created.header("Location"), "{'name':'Edited'}");
    user.send("DELETE", created.header("Location"), null);

    try (Listener back = user.listen(cursor);
        Listener lost = user.listen("unknown")) {
      assertEquals(Json.of("Edited"), back.next("update").get("record").get("name"));
      assertEquals(created.json(201).get("id"), back.next("destroy").get("id"));
      back.next("ready");
      lost.next("reset");
    }
  }

  @Test
  public void everyAnswerOffersBatches() {
    Reply created = user.send("POST", path, body, KEY, key);

    for (Reply reply :
        List.of(
            created,
            user.send("POST", path, body, KEY, key),
            user.get(path),
            user.get(created.header("Location")),
            user.get(path + "/0"),
            user.send("POST", path, "{}"))) {
      Matcher offer = OFFER.matcher(reply.header("Vertebra-Batch"));
      assertTrue(reply.toString(), offer.matches());
      assertEquals(user.absolute("/api/batch"), offer.group(1));
      assertTrue(Integer.parseInt(offer.group(2)) >= 200);
    }
  }

  @Test
  public void aBatchIsAppliedInOrderWithItsTemporaryIdsResolved() {
    Json[] writes = {
      user.write("POST", "/api/groups", "{'name':'Crew'}", "tmp-g"),
      user.write("POST", path, "{'name':'tmp-g and more','group_id':'tmp-g'}", "tmp-a"),
      user.write("PUT", path + "/tmp-a", "{'name':'" + name + "','group_id':'tmp-g'}", null),
      user.write("POST", path, body, "tmp-b"),
      user.write("DELETE", path + "/tmp-b", null, null)
    };

    List<Json> answers = user.batch(writes);

    assertEquals(List.of(201, 201, 200, 201, 204), statuses(answers));
    assertEquals(Json.of("tmp-g and more"), answers.get(1).get("body").get("name"));
    Reply read = user.get(answers.get(1).get("headers").get("Location").asString());
    assertEquals(read.json(200), answers.get(2).get("body"));
    assertEquals(Json.of(read.header("ETag")), answers.get(2).get("headers").get("ETag"));
    assertEquals(answers.get(0).get("body").get("id"), read.json(200).get("group_id"));
    assertNull(answers.get(4).get("body"));
    assertEquals(answers, user.batch(writes));
    assertEquals(1, stored());
  }

  @Test
  public void aKeyThatComesTwiceInOneBatchAppliesOnce() {
    Json write = user.write("POST", path, body, null);

    List<Json> answers = user.batch(write, write);

    assertEquals(List.of(201, 201), statuses(answers));
    assertEquals(1, stored());
  }

  @Test
  public void aWriteIsTheSameInABatchAndAlone() {
    String groupKey = newKey();
    Json group = user.write("POST", "/api/groups", "{'name':'Crew'}", "tmp-g", KEY, groupKey);
    String inGroup = "{'name':'" + name + "','group_id':%s}";
    List<Json> first =
        user.batch(group, user.write("POST", path, inGroup.formatted("'tmp-g'"), null, KEY, key));
    Json id = first.get(0).get("body").get("id");

    for (String spelling : List.of(id.toString(), "'" + id + "'")) {
      Reply alone = user.send("POST", path, inGroup.formatted(spelling), KEY, key);
      assertEquals(first.get(1).get("body"), alone.json(201));
    }
    String other = newKey();
    Json alone = user.send("POST", path, inGroup.formatted("'" + id + "'"), KEY, other).json(201);
    List<Json> later =
        user.batch(group, user.write("POST", path, inGroup.formatted("'tmp-g'"), null, KEY, other));
    assertEquals(alone, later.get(1).get("body"));
    assertEquals(2, stored());
  }

  @Test
  public void afterARefusalTheRestOfABatchIsNotTried() {
    String log = user.changesOf(path);

    List<Json> answers =
        user.batch(
            user.write("POST", path, body, "tmp-a"),
            user.write("PUT", path + "/tmp-a", "{'name':'B'}", null, "If-Match", "\"99\""),
            user.write("POST", path, body, null, KEY, key));

    assertEquals(List.of(201, 412, 424), statuses(answers));
    assertEquals(Json.of(412), answers.get(1).get("body").get("status"));
    assertEquals(json("{'status':424}"), answers.get(2));
    assertEquals(1, stored());
    assertEquals(1, user.catchUp(log).size());
    user.send("POST", path, "{'name':'The key is still free'}", KEY, key).expect(201);
  }

  @Test
  public void aBatchPastALimitAppliesNothing() {
    Matcher offer = OFFER.matcher(user.get(path).header("Vertebra-Batch"));
    assertTrue(offer.matches());
    Json write = user.write("POST", path, body, null);
    String padding = "{'name':'" + "a".repeat(Integer.parseInt(offer.group(3))) + "'}";

    user.sendBatch(Collections.nCopies(Integer.parseInt(offer.group(2)) + 1, write)).problem(413);
    user.sendBatch(List.of(write, user.write("POST", path, padding, null))).problem(413);
    user.send("POST", "/api/batch", "{'writes':7}").problem(400);

    assertEquals(0, stored());
  }

  @Test
  public void aMalformedWriteInABatchIsRefusedAlone() {
    String large = "{'name':'" + "a".repeat(100_000) + "'}";

    assertEquals(List.of(413), statuses(user.batch(user.write("POST", path, large, null))));
    for (Json malformed :
        List.of(
            user.write("GET", path, null, null),
            user.write("POST", "/api/groups/../" + path.substring(5), body, null),
            user.write("POST", "/api/batch", "{'writes':[]}", null),
            json("{'method':'POST','url':'api/groups'}"),
            json("7"))) {
      Json fine = user.write("POST", path, body, null);
      assertEquals(List.of(201, 400, 424), statuses(user.batch(fine, malformed, fine)));
    }
  }

  @Test
  public void anotherOriginCanReadBothHeaders() {
    String exposed =
        user.get(path, "Origin", TeamApp.FRIENDLY_ORIGIN).header("Access-Control-Expose-Headers");
    Reply preflight =
        user.send(
            "OPTIONS",
            "/api/batch",
            null,
            "Origin",
            TeamApp.FRIENDLY_ORIGIN,
            "Access-Control-Request-Method",
            "POST");

    assertTrue(exposed, exposed.contains("Vertebra-Batch") && exposed.contains("Vertebra-Changes"));
    assertEquals(TeamApp.FRIENDLY_ORIGIN, preflight.header("Access-Control-Allow-Origin"));
  }

  private long stored() {
    return user.get(path).json(200).elements().stream()
        .filter(record -> record.get("name").asString().equals(name))
        .count();
  }

  private Reply increment(String address) {
    Reply written;
    do {
      Reply read = user.get(address);
      String next =
          "{'name':'" + (Integer.parseInt(read.json(200).get("name").asString()) + 1) + "'}";
      written = user.send("PUT", address, next, KEY, newKey(), "If-Match", read.header("ETag"));
    } while (written.status() == 412);
    return written.expect(200);
  }

  private static Json changeOf(Reply write) {
    Json record = Json.parse(write.text());
    return Json.object()
        .put("id", record.get("id"))
        .put("version", write.header("ETag"))
        .put("record", record)
        .build();
  }
}
