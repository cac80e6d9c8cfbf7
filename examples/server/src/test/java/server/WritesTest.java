package server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static server.Client.assertRefused;
import static server.Client.expect;
import static server.Client.header;

import io.vertebra.testing.ExampleServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.ClassRule;
import org.junit.Test;
import vertebra.json.Json;

public class WritesTest {
  @ClassRule public static final ExampleServer SERVER = Client.newServer();
  private static final String KEY = "Idempotency-Key";
  private static final String ADA = "{\"name\":\"Ada\"}";

  private final Client api = new Client(SERVER);
  private final long contactsBefore = api.count("contacts");

  @Test
  public void copiesOfOneCreateMakeOneRecordAndGetOneAnswer() {
    var answers = atOnce(() -> api.send("POST", "/api/contacts", ADA, KEY, "copies"));

    assertEquals(1, answers.stream().map(each -> expect(201, each).toString()).distinct().count());
    assertEquals(contactsBefore + 1, api.count("contacts"));
  }

  @Test
  public void aRepeatedUpdateIsAnsweredBeforeIfMatchIsChecked() {
    String ada = api.create("contacts", ADA);
    Json first = expect(200, api.send("PUT", ada, "{'name':'B'}", KEY, "put", "If-Match", "\"1\""));
    api.send("PUT", ada, "{'name':'C'}");

    var repeat = api.send("PUT", ada, "{'name':'B'}", KEY, "put", "If-Match", "\"1\"");

    assertEquals(first, expect(200, repeat));
    assertEquals("\"2\"", header(repeat, "ETag"));
    assertEquals(Json.of("C"), api.get(ada).get("name"));
  }

  @Test
  public void aRepeatedDeleteSucceedsAgain() {
    String ada = api.create("contacts", ADA);

    assertEquals(204, api.send("DELETE", ada, null, KEY, "delete").statusCode());
    assertEquals(204, api.send("DELETE", ada, null, KEY, "delete").statusCode());
    assertRefused(404, "no such record", api.send("DELETE", ada, null, KEY, "other delete"));
  }

  @Test
  public void aKeyServesOneRequestOnly() {
    api.send("POST", "/api/contacts", ADA, KEY, "used");

    assertRefused(422, "new key", api.send("POST", "/api/contacts", "{'name':'B'}", KEY, "used"));
    assertRefused(422, "new key", api.send("POST", "/api/groups", ADA, KEY, "used"));
    assertEquals(contactsBefore + 1, api.count("contacts"));
  }

  @Test
  public void aRefusedWriteStaysRefusedUnderItsKey() {
    String inFirstGroup = "{'name':'Ada','group_id':1}";
    Json refusal = expect(422, api.send("POST", "/api/contacts", inFirstGroup, KEY, "early"));
    api.create("groups", "{'name':'Crew'}");

    assertEquals(
        refusal, expect(422, api.send("POST", "/api/contacts", inFirstGroup, KEY, "early")));
    expect(201, api.send("POST", "/api/contacts", inFirstGroup, KEY, "late"));
  }

  @Test
  public void ofWritesToOneVersionOnlyOneSucceeds() {
    String ada = api.create("contacts", ADA);

    var answers = atOnce(() -> api.send("PATCH", ada, "{'phone':'1'}", "If-Match", "\"1\""));

    assertEquals(
        List.of(200, 412, 412, 412),
        answers.stream().map(HttpResponse::statusCode).sorted().toList());
    assertRefused(412, "\"2\"", api.send("DELETE", ada, null, "If-Match", "\"1\""));
    expect(200, api.send("PUT", ada, ADA, "If-Match", "\"7\", \"2\""));
    expect(200, api.send("PUT", ada, ADA, "If-Match", "*"));
  }

  @Test
  public void aWriteThatWasCommittedButNotAnsweredIsKeptOnce() {
    crashDuringCreate(ExampleServer.Moment.COMMITTED);
    assertEquals(contactsBefore + 1, api.count("contacts"));

    expect(201, api.send("POST", "/api/contacts", ADA, KEY, "COMMITTED"));

    assertEquals(contactsBefore + 1, api.count("contacts"));
  }

  @Test
  public void aWriteThatWasInFlightAtACrashIsKeptOnce() {
    crashDuringCreate(ExampleServer.Moment.IN_FLIGHT);

    expect(201, api.send("POST", "/api/contacts", ADA, KEY, "IN_FLIGHT"));

    assertEquals(contactsBefore + 1, api.count("contacts"));
  }

  private static void crashDuringCreate(ExampleServer.Moment moment) {
    HttpRequest create =
        HttpRequest.newBuilder(URI.create(SERVER.url("api/contacts")))
            .version(HttpClient.Version.HTTP_1_1)
            .headers("Content-Type", "application/json", KEY, moment.name())
            .POST(HttpRequest.BodyPublishers.ofString(ADA))
            .build();
    HttpClient client = HttpClient.newHttpClient();
    SERVER.killDuringNextWrite(
        moment,
        () ->
            assertThrows(
                IOException.class,
                () -> client.send(create, HttpResponse.BodyHandlers.discarding())));
    SERVER.start();
  }

  private static List<HttpResponse<String>> atOnce(Supplier<HttpResponse<String>> request) {
    var started =
        Stream.generate(
                () -> CompletableFuture.supplyAsync(request, task -> new Thread(task).start()))
            .limit(4)
            .toList();
    return started.stream().map(CompletableFuture::join).toList();
  }
}
