package chat;

import static org.junit.Assert.assertEquals;

import io.vertebra.testing.Browser;
import io.vertebra.testing.ExampleServer;
import io.vertebra.testing.SiteServer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Rule;
import vertebra.json.Json;

/** A browser and a server, and what someone else says in the first channel. */
public abstract class ChatFixture {
  @Rule(order = 1)
  public final ExampleServer server = new ExampleServer(SiteServer.builtSite());

  @Rule(order = 2)
  public final Browser browser = new Browser();

  ChatPage visit(String url) {
    return new ChatPage(browser.open(url)).ready();
  }

  void post(String... texts) {
    for (String text : texts) {
      Json message =
          Json.object().put("channel_id", 1).put("author", "Grace").put("text", text).build();
      assertEquals(201, server.send("POST", "/api/messages", message.toString()).statusCode());
    }
  }

  void expectOnServer(String... texts) {
    List<Json> stored = Json.parse(server.send("GET", "/api/messages", null).body()).elements();
    assertEquals(List.of(texts), stored.stream().map(each -> each.get("text").asString()).toList());
  }

  static String[] numbered(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(i -> "Message " + i).toArray(String[]::new);
  }
}
