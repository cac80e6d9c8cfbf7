package server;

import static org.junit.Assert.assertEquals;
import static server.Client.assertRefused;
import static server.Client.expect;
import static server.Client.header;
import static server.Client.texts;

import io.vertebra.maven.support.FileTrees;
import io.vertebra.testing.ExampleServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import vertebra.json.Json;

/** Opens format-1.db, which the server of commit 59d05e3 wrote for the requests repeated here. */
public class FirstFormatTest {
  @ClassRule public static final ExampleServer SERVER = Client.newServer();
  private static final String KEY = "Idempotency-Key";
  private static final String CURSOR_OF_THE_CREATE = "2e42d4be-a9d8-432e-8e90-6aa5f5f77025";
  private static final Json ZOE =
      Json.parse(
          """
          {"id": 1, "name": "Zoë L.", "email": null, "group_id": 1,
           "created_at": "2026-12-21T08:42:47.969Z", "version": 2}
          """);

  private final Client api = new Client(SERVER);

  @BeforeClass
  public static void openItTwice() throws IOException {
    SERVER.kill();
    FileTrees.delete(SERVER.data());
    Files.copy(
        Path.of("src/test/resources/format-1.db"),
        Files.createDirectories(SERVER.data()).resolve("vertebra.db"));
    SERVER.start();
    SERVER.kill();
    SERVER.start();
  }

  @Test
  public void everyRecordAndPhotoIsThere() {
    assertEquals(List.of(ZOE), api.get("/api/contacts?group_id=1").elements());
    assertEquals(List.of("general", "design", "random"), texts(api.get("/api/channels"), "name"));
    assertEquals(List.of("Ahoy"), texts(api.get("/api/messages?channel_id=1"), "text"));
    assertEquals(Json.of("Crew"), api.get("/api/groups/1").get("name"));
    String photo = "/api/photos/462b1facbdb2939a3a00d924b716b4d139a59bcded495851845e8c3e4689d108";
    assertEquals("GIF89a-fixture", api.send("GET", photo, null).body());
  }

  @Test
  public void eachKeyStillGetsItsFirstAnswer() {
    String zoe = "{'name':'Zoë','email':'zoe@example.org','group_id':1}";
    var created = api.send("POST", "/api/contacts", zoe, KEY, "\"create\"");
    String edit = "{'name':'Zoë L.','group_id':1}";
    var updated = api.send("PUT", "/api/contacts/1", edit, KEY, "\"update\"", "If-Match", "\"1\"");

    assertEquals(Json.of("Zoë"), expect(201, created).get("name"));
    assertEquals("/api/contacts/1", header(created, "Location"));
    assertEquals(ZOE, expect(200, updated));
    assertEquals("\"2\"", header(updated, "ETag"));
    assertEquals(204, api.send("DELETE", "/api/contacts/2", null, KEY, "\"delete\"").statusCode());
    assertRefused(422, "new key", api.send("POST", "/api/contacts", "{}", KEY, "\"create\""));
    assertEquals(1, api.count("contacts"));
  }

  @Test
  public void aKeyIsKnownInABatchToo() {
    String batch =
        "{'writes':[{'method':'POST','url':'/api/groups','body':{'name':'Crew'},"
            + "'headers':{'Idempotency-Key':'\\'group\\''}}]}";

    Json answer =
        expect(200, api.send("POST", "/api/batch", batch)).get("answers").elements().get(0);

    assertEquals(api.get("/api/groups/1"), answer.get("body"));
  }

  @Test
  public void aRefusalStandsAndNewIdsFollowTheOld() {
    assertEquals("/api/groups/2", api.create("groups", "{'name':'Late'}"));

    var repeat =
        api.send("POST", "/api/contacts", "{'name':'Early','group_id':2}", KEY, "\"refused\"");

    Json errors = expect(422, repeat).get("errors");
    assertEquals(Json.of("Does not exist, or was deleted."), errors.get("group_id"));
  }

  @Test
  public void aCursorStillLeadsToWhatFollowedIt() {
    List<Json> changes =
        api.get("/api/changes/contacts?since=" + CURSOR_OF_THE_CREATE).get("changes").elements();

    assertEquals(3, changes.size());
    assertEquals(ZOE, changes.get(0).get("record"));
    assertEquals(Json.of("\"2\""), changes.get(0).get("version"));
    assertEquals(Json.parse("{\"id\":2,\"deleted\":true}"), changes.get(2));
  }
}
