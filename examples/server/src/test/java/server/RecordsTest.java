package server;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static server.Client.assertRefused;
import static server.Client.expect;
import static server.Client.header;
import static server.Client.idIn;
import static server.Client.texts;

import io.vertebra.testing.ExampleServer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.ClassRule;
import org.junit.Test;
import vertebra.json.Json;

public class RecordsTest {
  @ClassRule public static final ExampleServer SERVER = Client.newServer();
  private final Client api = new Client(SERVER);

  @Test
  public void aNameAndAnEmailMakeAContactThatThePlainListShows() {
    var created = api.send("POST", "/api/contacts", "{'name':'Ada','email':'ada@example.org'}");

    Json ada = expect(201, created);
    assertEquals("ada@example.org", ada.get("email").asString());
    assertEquals("\"1\"", header(created, "ETag"));
    assertEquals(ada, api.get(header(created, "Location")));
    assertTrue(api.get("/api/contacts").elements().contains(ada));
  }

  @Test
  public void aListWithNoParametersIsWholeHoweverLong() {
    long before = api.count("contacts");
    IntStream.range(0, 250).forEach(i -> api.create("contacts", "{'name':'Crew " + i + "'}"));

    assertEquals(before + 250, api.get("/api/contacts").elements().size());
  }

  @Test
  public void patchKeepsWhatItLeavesOutAndPutClearsIt() {
    String ada = api.create("contacts", "{'name':'Ada','phone':'555'}");

    assertEquals(Json.of("555"), expect(200, api.send("PATCH", ada, "{'name':'B'}")).get("phone"));
    assertEquals(Json.ofNull(), expect(200, api.send("PUT", ada, "{'name':'C'}")).get("phone"));
  }

  @Test
  public void aClientSetsNeitherTheServersFieldsNorUnknownOnes() {
    String ada = api.create("contacts", "{'name':'Ada'}");
    Json before = api.get(ada);

    Json after =
        expect(200, api.send("PUT", ada, "{'name':'A','id':0,'version':9,'created_at':1,'x':1}"));

    assertEquals(before.get("id"), after.get("id"));
    assertEquals(before.get("created_at"), after.get("created_at"));
    assertEquals(Json.of(2), after.get("version"));
    assertNull(after.get("x"));
  }

  @Test
  public void aDeletedRecordsIdIsNotGivenOutAgain() {
    String first = api.create("groups", "{'name':'Crew'}");
    assertEquals(204, api.send("DELETE", first, null).statusCode());

    assertNotEquals(first, api.create("groups", "{'name':'Crew'}"));
    assertRefused(404, "no such record", api.send("GET", first, null));
  }

  @Test
  public void deletingAParentFreesContactsAndDeletesMessages() {
    String group = api.create("groups", "{'name':'Crew'}");
    String ada = api.create("contacts", "{'name':'Ada','group_id':" + idIn(group) + "}");
    String channel = api.create("channels", "{'name':'deck'}");
    String message = say(channel, "Ahoy");

    api.send("DELETE", group, null);
    api.send("DELETE", channel, null);

    assertEquals(Json.ofNull(), api.get(ada).get("group_id"));
    assertRefused(404, "no such record", api.send("GET", message, null));
  }

  @Test
  public void pagesHaveNoGapOrRepeatWhileRecordsArrive() {
    String channel = api.create("channels", "{'name':'deck'}");
    List.of("1", "2", "3", "4").forEach(text -> say(channel, text));
    List<List<String>> pages = new ArrayList<>();

    String next = "/api/messages?order=desc&limit=2&channel_id=" + idIn(channel);
    while (!next.isEmpty()) {
      var page = api.send("GET", next, null);
      assertEquals(String.valueOf(4 + pages.size()), header(page, "X-Total-Count"));
      pages.add(texts(expect(200, page), "text"));
      next = header(page, "Link").replaceAll("<(.*)>; rel=\"next\"", "$1");
      say(channel, "later");
    }

    assertEquals(List.of(List.of("4", "3"), List.of("2", "1")), pages);
  }

  @Test
  public void ordinaryVariationsGiveTheSameRecordAsCleanInput() {
    String id = idIn(api.create("groups", "{'name':'Crew'}"));
    String clean = "{\"name\":\"Zoë\",\"phone\":\"555\",\"group_id\":" + id + "}";
    String loose = "{\r\n\"name\":\" Zoë\\u00a0\",\"phone\":555,\"group_id\":\" " + id + "\"}\r\n";
    String marked = (char) 0xFEFF + clean;

    for (byte[] body :
        List.of(
            clean.getBytes(UTF_8),
            loose.getBytes(UTF_8),
            marked.getBytes(UTF_8),
            marked.getBytes(UTF_16LE),
            marked.getBytes(UTF_16BE))) {
      Json stored = expect(201, SERVER.sendBytes("POST", "/api/contacts", body));
      Json.parse(clean).forEach((name, value) -> assertEquals(value, stored.get(name)));
    }
  }

  @Test
  public void aCharsetInTheContentTypeIsIgnored() {
    String type = "application/json; charset=unheard-of";

    Json zoe =
        expect(201, api.send("POST", "/api/contacts", "{'name':'Zoë'}", "Content-Type", type));

    assertEquals(Json.of("Zoë"), zoe.get("name"));
  }

  @Test
  public void aBlankForeignKeyIsNone() {
    String ada = api.create("contacts", "{'name':'Ada','group_id':''}");

    assertEquals(Json.ofNull(), api.get(ada).get("group_id"));
  }

  @Test
  public void textStaysTextInSql() {
    String literal = "\"O'Brien'); DROP TABLE contacts; -- <b>?1 \\u0000 \\ud83d 🙂\"";

    var created =
        SERVER.send(
            "POST", "/api/contacts", "{\"name\":" + literal + "}", "Idempotency-Key", "' OR ''='");

    assertEquals(Json.parse(literal), api.get(header(created, "Location")).get("name"));
    assertRefused(404, "no such record", api.send("GET", "/api/contacts/0%20OR%201=1", null));
  }

  private String say(String channel, String text) {
    return api.create(
        "messages", "{'author':'Ada','text':'" + text + "','channel_id':" + idIn(channel) + "}");
  }
}
