package vertebra.sync;

import vertebra.event.Subscription;

/**
 * How a {@link LiveConnection} reaches its server. {@code vertebra.browser} has one for WebSocket
 * and one for server-sent events; a test can have its own.
 *
 * <pre>{@code
 * LiveTransport transport = (cursor, receiver) -> server.accept(cursor, receiver);
 * }</pre>
 */
@FunctionalInterface
public interface LiveTransport {
  /**
   * Makes one attempt to connect, asking for the changes after {@code cursor} unless that is null.
   * It never reconnects by itself. Closing the result ends the connection.
   */
  Subscription connect(String cursor, Receiver receiver);

  /** Runs {@code listener} whenever the network comes or goes, until the result is closed. */
  default Subscription onNetworkChange(Runnable listener) {
    return Subscription.of(() -> {});
  }

  /**
   * Hears what happens on one connection.
   *
   * <pre>{@code
   * receiver.opened();
   * receiver.received("{\"type\": \"ready\"}");
   * }</pre>
   */
  interface Receiver {
    /** The connection is open. */
    void opened();

    /** One frame or event has arrived. */
    void received(String text);

    /** The attempt has failed, or the connection has ended. */
    void closed();
  }
}
