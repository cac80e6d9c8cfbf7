package vertebra.browser;

import elemental2.dom.EventSource;
import elemental2.dom.EventSourceInit;
import elemental2.dom.MessageEvent;
import java.util.Arrays;
import java.util.function.Supplier;
import jsinterop.base.Js;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.sync.LiveTransport;

/**
 * Live updates as server-sent events. Immutable: each {@code with} method returns a variant.
 *
 * <pre>{@code
 * var live = new LiveConnection(EventStreamTransport.at("/api/changes"));
 * }</pre>
 */
public final class EventStreamTransport implements LiveTransport {
  private final Supplier<String> url;
  private final boolean credentials;
  private final String[] eventNames;

  private EventStreamTransport(Supplier<String> url, boolean credentials, String... eventNames) {
    this.url = url;
    this.credentials = credentials;
    this.eventNames = eventNames;
  }

  /** Connects to {@code url}, which may be relative to the page. */
  public static EventStreamTransport at(String url) {
    return at(() -> url);
  }

  /** Asks for the address at each attempt, so that it can hold a fresh ticket. */
  public static EventStreamTransport at(Supplier<String> url) {
    return new EventStreamTransport(url, false, "message");
  }

  /** Sends cookies to another origin too. */
  public EventStreamTransport withCredentials() {
    return new EventStreamTransport(url, true, eventNames);
  }

  /** Listens for events with these names, in place of "message". */
  public EventStreamTransport withEvents(String... names) {
    return new EventStreamTransport(url, credentials, Arrays.copyOf(names, names.length));
  }

  @Override
  public Subscription connect(String cursor, Receiver receiver) {
    EventSourceInit options = EventSourceInit.create();
    options.setWithCredentials(credentials);
    EventSource source = new EventSource(Transports.resolve(url.get(), cursor), options);
    Owner connection = new Owner();
    connection.own(Subscription.of(() -> source.close()));
    connection.own(Listeners.on(source, "open", event -> receiver.opened()));
    for (String name : eventNames) {
      connection.own(
          Listeners.on(
              source,
              name,
              event -> receiver.received(Js.<MessageEvent<String>>uncheckedCast(event).data)));
    }
    // The browser's own retry has no back-off, keeps the old cursor, and gives up on a 503.
    connection.own(Listeners.on(source, "error", event -> receiver.closed()));
    return connection;
  }

  @Override
  public Subscription onNetworkChange(Runnable listener) {
    return Transports.onNetworkChange(listener);
  }
}
