package vertebra.server;

import java.io.IOException;

/**
 * One open WebSocket or event stream, to which a {@link Backend} sends changes.
 *
 * <pre>{@code
 * Subscription following = backend.follow(caller, since, new SocketClient(socket));
 * socket.onClose(following::close);
 * }</pre>
 *
 * <p>The methods are called on the backend's threads, one call at a time.
 */
public interface LiveClient {
  /**
   * Sends one frame of text. It may block, which holds up nobody else. If it throws, the client is
   * disconnected.
   */
  void send(String frame) throws IOException;

  /** Ends the connection. The browser opens another, and catches up. */
  void disconnect();

  /**
   * Asked before each frame and every few seconds. Once it is false, the client is disconnected.
   */
  default boolean isSignedIn() {
    return true;
  }

  /** Whether this client may hear of a topic at all. The topic's own rule applies as well. */
  default boolean mayFollow(Topic topic) {
    return true;
  }
}
