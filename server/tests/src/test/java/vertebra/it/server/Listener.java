package vertebra.it.server;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;

import io.vertebra.testing.Wait;
import java.net.URI;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import vertebra.json.Json;

/** A live connection, whose end counts as a message of the type "closed". */
final class Listener implements WebSocket.Listener, AutoCloseable {
  private static final Json CLOSED = Json.object().put("type", "closed").build();

  private final BlockingQueue<Json> messages = new LinkedBlockingQueue<>();
  private final StringBuilder frame = new StringBuilder();
  private final WebSocket socket;

  Listener(WebSocket.Builder builder, URI address) {
    socket = builder.buildAsync(address, this).join();
  }

  /** The next message but a ping, which must have this type. */
  Json next(String type) throws InterruptedException {
    Json message;
    int pings = 0;
    do {
      message = messages.poll(40, SECONDS);
      assertNotNull("No message came", message);
    } while (message.get("type").equals(Json.of("ping")) && ++pings < 3);
    assertEquals(message.toString(), type, message.get("type").asString());
    return message;
  }

  /** Waits for a message of this type, whatever comes first. */
  void skipTo(String type) {
    Wait.until(
        "a message is " + type,
        Duration.ofMinutes(1),
        () -> messages.stream().anyMatch(message -> message.get("type").equals(Json.of(type))));
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean ends) {
    from.request(1);
    frame.append(text);
    if (ends) {
      Json parsed = Json.parse(frame.toString());
      frame.setLength(0);
      messages.addAll(parsed.isObject() ? List.of(parsed) : parsed.elements());
    }
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    messages.add(CLOSED);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable failure) {
    messages.add(CLOSED);
  }

  @Override
  public void close() {
    socket.abort();
  }
}
