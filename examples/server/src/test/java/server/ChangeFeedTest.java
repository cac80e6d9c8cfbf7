package server;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static server.Client.expect;
import static server.Client.idIn;

import io.vertebra.testing.ExampleServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.After;
import org.junit.ClassRule;
import org.junit.Test;
import vertebra.json.Json;

public class ChangeFeedTest {
  @ClassRule public static final ExampleServer SERVER = Client.newServer();
  private final Client api = new Client(SERVER);
  private final List<WebSocket> sockets = new ArrayList<>();

  @After
  public void hangUp() {
    sockets.forEach(WebSocket::abort);
  }

  @Test
  public void eachCommittedChangeIsSentOnceInOrder() throws InterruptedException {
    Listener feed = listen("");
    feed.next("ready");

    Json ada =
        expect(201, api.send("POST", "/api/contacts", "{'name':'A'}", "Idempotency-Key", "k"));
    api.send("POST", "/api/contacts", "{'name':'A'}", "Idempotency-Key", "k");
    expect(422, api.send("POST", "/api/contacts", "{'name':'B','group_id':999}"));
    api.send("PUT", "/api/contacts/" + ada.get("id"), "{'name':'C'}");
    api.send("DELETE", "/api/contacts/" + ada.get("id"), null);

    Json created = feed.next("create");
    assertEquals(ada, created.get("record"));
    assertEquals(Json.of("k"), created.get("key"));
    assertEquals(Json.of("contacts"), created.get("channel"));
    assertEquals(Json.of(2), feed.next("update").get("version"));
    assertEquals(ada.get("id"), feed.next("destroy").get("id"));
  }

  @Test
  public void childrenAreToldOfWhenTheyLoseTheirParent() throws InterruptedException {
    String group = api.create("groups", "{'name':'Crew'}");
    api.create("contacts", "{'name':'Ada','group_id':" + idIn(group) + "}");
    Listener feed = listen("");
    feed.next("ready");

    api.send("DELETE", group, null);

    assertEquals(Json.ofNull(), feed.next("update").get("record").get("group_id"));
    assertEquals(Json.of("groups"), feed.next("destroy").get("channel"));
  }

  @Test
  public void aCursorOutlivesARestart() throws InterruptedException {
    String cursor = latestCursor();
    api.create("groups", "{'name':'Missed'}");
    SERVER.kill();
    SERVER.start();

    Listener feed = listen("?since=" + cursor);

    Json missed = feed.next("create");
    assertEquals(Json.of("Missed"), missed.get("record").get("name"));
    assertEquals(missed.get("cursor"), feed.next("ready").get("cursor"));
  }

  @Test
  public void joiningAmidWritesLeavesNoGapOrRepeat() throws InterruptedException {
    String cursor = latestCursor();
    var writing = CompletableFuture.runAsync(() -> createGroups(200));

    Listener feed = listen("?since=" + cursor);

    for (int i = 0; i < 200; i++) {
      Json message = feed.next();
      message = message.get("record") == null ? feed.next("create") : message;
      assertEquals(Json.of("Group " + i), message.get("record").get("name"));
    }
    writing.join();
  }

  @Test
  public void aCursorThatIsUnknownOrTooOldGetsAReset() throws InterruptedException {
    listen("?since=unknown").next("reset");
    String cursor = latestCursor();

    createGroups(1001);

    assertEquals(latestCursor(), listen("?since=" + cursor).next("reset").get("cursor").asString());
  }

  @Test
  public void anotherSitesPageCannotListen() {
    var refused = assertThrows(CompletionException.class, () -> listen("", "https://example.org"));

    assertEquals(
        403, ((WebSocketHandshakeException) refused.getCause()).getResponse().statusCode());
  }

  private void createGroups(int count) {
    for (int i = 0; i < count; i++) {
      api.create("groups", "{'name':'Group " + i + "'}");
    }
  }

  private String latestCursor() throws InterruptedException {
    return listen("").next("ready").get("cursor").asString();
  }

  private Listener listen(String query) {
    return listen(query, SERVER.uri("").toString());
  }

  private Listener listen(String query, String origin) {
    URI address = URI.create(SERVER.uri("/api/changes" + query).toString().replace("http", "ws"));
    Listener listener = new Listener();
    var builder = HttpClient.newHttpClient().newWebSocketBuilder().header("Origin", origin);
    sockets.add(builder.buildAsync(address, listener).join());
    return listener;
  }

  private static final class Listener implements WebSocket.Listener {
    private final BlockingQueue<Json> messages = new LinkedBlockingQueue<>();
    private final StringBuilder frame = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
      frame.append(part);
      if (last) {
        Json whole = Json.parse(frame.toString());
        messages.addAll(whole.isArray() ? whole.elements() : List.of(whole));
        frame.setLength(0);
      }
      socket.request(1);
      return null;
    }

    Json next() throws InterruptedException {
      Json message = messages.poll(15, SECONDS);
      assertNotNull("No message came", message);
      return message.get("type").equals(Json.of("ping")) ? next() : message;
    }

    Json next(String type) throws InterruptedException {
      Json message = next();
      assertEquals(message.toString(), type, message.get("type").asString());
      return message;
    }
  }
}
