package vertebra.browser;

import elemental2.dom.MessageEvent;
import elemental2.dom.WebSocket;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Failures;
import vertebra.sync.LiveTransport;

/**
 * Live updates over a WebSocket. Immutable: each {@code with} method returns a variant.
 *
 * <pre>{@code
 * var live = new LiveConnection(WebSocketTransport.at("/api/changes"));
 * }</pre>
 */
public final class WebSocketTransport implements LiveTransport {
  private final Supplier<String> url;
  private final UnaryOperator<String> greeting;

  private WebSocketTransport(Supplier<String> url, UnaryOperator<String> greeting) {
    this.url = url;
    this.greeting = greeting;
  }

  /** Connects to {@code url}, which may be relative to the page, or an http or https address. */
  public static WebSocketTransport at(String url) {
    return at(() -> url);
  }

  /** Asks for the address at each attempt, so that it can hold a fresh ticket. */
  public static WebSocketTransport at(Supplier<String> url) {
    return new WebSocketTransport(url, null);
  }

  /**
   * Sends a frame as each connection opens, such as a token or a request to subscribe. {@code
   * frame} is given the cursor to catch up from, or null.
   */
  public WebSocketTransport withGreeting(UnaryOperator<String> frame) {
    return new WebSocketTransport(url, frame);
  }

  @Override
  public Subscription connect(String cursor, Receiver receiver) {
    String address = Transports.resolve(url.get(), cursor);
    WebSocket socket =
        new WebSocket(address.startsWith("http") ? "ws" + address.substring(4) : address);
    Owner connection = new Owner();
    connection.own(Subscription.of(() -> socket.close()));
    connection.own(
        Listeners.on(
            socket,
            "open",
            event -> {
              if (greeting != null) {
                socket.send(greeting.apply(cursor));
              }
              receiver.opened();
            }));
    connection.own(
        Listeners.on(
            socket,
            "message",
            event -> {
              Object data = Js.<MessageEvent<Object>>uncheckedCast(event).data;
              if (data instanceof String) {
                receiver.received((String) data);
              } else {
                Failures.report(
                    new IllegalStateException(
                        "A live update came as a binary frame. Send it as text."));
              }
            }));
    connection.own(Listeners.on(socket, "close", event -> receiver.closed()));
    return connection;
  }

  @Override
  public Subscription onNetworkChange(Runnable listener) {
    return Transports.onNetworkChange(listener);
  }
}
