package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.internal.Jitter;
import vertebra.model.Adapter;
import vertebra.state.Batch;
import vertebra.state.Clock;
import vertebra.state.Failures;
import vertebra.state.Variable;

/**
 * One connection on which a server pushes changes to any number of collections.
 *
 * <pre>{@code
 * var live = new LiveConnection(WebSocketTransport.at("/api/changes"));
 * var contacts = new Collection<>(Contact::new, live.channel("contacts", Rest.at("/api/contacts")));
 * visible(".reconnecting", () -> live.state() == LiveConnection.State.DISCONNECTED);
 * }</pre>
 *
 * <p>It is connected while a collection uses it. After a drop it reconnects and catches up: by
 * cursor if the server can, otherwise by fetching again. Closing it ends it for good.
 */
public final class LiveConnection extends Subscription {
  private static final double CONNECT_MILLIS = 15_000;

  /** How long an open connection may go without "ready" before we take it that none will come. */
  private static final double READY_MILLIS = 250;

  /** A connection that drops sooner than this does not start the back-off afresh. */
  private static final double STABLE_MILLIS = 10_000;

  private final LiveTransport transport;
  private final LiveFormat format;
  private final Variable<State> state = new Variable<>(State.IDLE);
  private final List<LiveAdapter> adapters = new ArrayList<>();

  /** Holds the attempt, or the timer for the next. Null while idle. */
  private Owner current;

  private String cursor;
  private int failures;

  /** A connection whose server sends the standard format. */
  public LiveConnection(LiveTransport transport) {
    this(transport, LiveFormat.standard());
  }

  /** A connection whose server has a format of its own. */
  public LiveConnection(LiveTransport transport, LiveFormat format) {
    this.transport = transport;
    this.format = format;
  }

  /**
   * An adapter that reads and writes through {@code remote}, and follows the channel {@code name}.
   */
  public Adapter channel(String name, Adapter remote) {
    return new LiveAdapter(this, name, remote);
  }

  /** Whether changes are arriving. Observable. */
  public State state() {
    return state.get();
  }

  /** Drops any connection and connects at once, as after the user's credentials have changed. */
  public void reconnect() {
    if (current != null) {
      failures = 0;
      state.set(State.DISCONNECTED);
      connect();
    }
  }

  @Override
  protected void onClose() {
    stop();
  }

  /** Whether the first attempt is under way, so that a fetch does well to wait for it. */
  boolean isStarting() {
    return Batch.untracked(state::get) == State.CONNECTING;
  }

  void join(LiveAdapter adapter) {
    adapters.add(adapter);
    if (current == null && !isClosed()) {
      state.set(State.CONNECTING);
      connect();
    }
  }

  void leave(LiveAdapter adapter) {
    adapters.remove(adapter);
    if (adapters.isEmpty()) {
      stop();
    }
  }

  /** Between a half and the whole of a delay that doubles from 1 to 30 seconds. */
  static double backOffMillis(int failures) {
    return Jitter.spread(Math.min(30_000, 1000 * Math.pow(2, failures)));
  }

  private void stop() {
    replaceCurrent(null);
    cursor = null;
    failures = 0;
    state.set(State.IDLE);
  }

  private void connect() {
    Attempt attempt = new Attempt();
    replaceCurrent(attempt);
    attempt.expectNewsWithin(CONNECT_MILLIS);
    try {
      attempt.own(transport.connect(cursor, attempt));
    } catch (RuntimeException e) {
      Failures.report(e);
      attempt.closed();
    }
  }

  private void replaceCurrent(Owner next) {
    Owner former = current;
    current = next;
    if (former != null) {
      former.close();
    }
    if (next != null) {
      next.own(transport.onNetworkChange(this::reconnect));
    }
  }

  /** One connection, from the attempt to its end. Once closed it ignores its transport. */
  private final class Attempt extends Owner implements LiveTransport.Receiver {
    private final boolean resumes = cursor != null;
    private double openedAt = Double.POSITIVE_INFINITY;
    private double silenceMillis;
    private Subscription watchdog;
    private Subscription readyTimer;
    private boolean following;
    private boolean heardReady;

    @Override
    public void opened() {
      openedAt = Clock.current().now();
      expectNewsWithin(0);
      readyTimer = own(Clock.current().after(READY_MILLIS, () -> follow(!resumes)));
    }

    @Override
    public void received(String text) {
      if (isClosed()) {
        return;
      }
      try {
        Batch.batch(() -> format.read(text, this::handle));
      } catch (RuntimeException e) {
        Failures.report(e);
      }
      expectNewsWithin(silenceMillis);
    }

    @Override
    public void closed() {
      if (isClosed()) {
        return;
      }
      failures = Clock.current().now() - openedAt >= STABLE_MILLIS ? 0 : failures;
      Owner waiting = new Owner();
      replaceCurrent(waiting);
      waiting.own(Clock.current().after(backOffMillis(failures++), LiveConnection.this::connect));
      state.set(State.DISCONNECTED);
      new ArrayList<>(adapters).forEach(LiveAdapter::stopWaiting);
    }

    /** Zero lifts the limit. */
    void expectNewsWithin(double millis) {
      if (watchdog != null) {
        watchdog.close();
      }
      watchdog = millis > 0 ? own(Clock.current().after(millis, this::closed)) : null;
    }

    private void handle(LiveMessage message) {
      if (isClosed()) {
        return;
      }
      silenceMillis =
          message.heartbeatSeconds > 0 ? message.heartbeatSeconds * 2000 : silenceMillis;
      if (message.kind == LiveMessage.Kind.CHANGE) {
        new ArrayList<>(adapters).forEach(adapter -> adapter.receive(message));
      } else if (message.kind == LiveMessage.Kind.RESET) {
        cursor = null;
        heardReady = true;
        follow(true);
      } else if (message.kind == LiveMessage.Kind.READY && !heardReady) {
        heardReady = true;
        follow(!resumes);
      }
      // Until the gap before a first connection is dealt with, a cursor would skip it.
      if (message.cursor != null && (resumes || following) && !isClosed()) {
        cursor = message.cursor;
      }
    }

    private void follow(boolean afterGap) {
      if (readyTimer != null) {
        readyTimer.close();
      }
      following = true;
      state.set(State.CONNECTED);
      new ArrayList<>(adapters).forEach(adapter -> adapter.connected(afterGap));
    }
  }

  /**
   * The states of a connection.
   *
   * <pre>{@code
   * toggleClass("live", () -> live.state() == LiveConnection.State.CONNECTED);
   * }</pre>
   */
  public enum State {
    /** No collection uses it, or it is closed. */
    IDLE,
    /** The first attempt is under way. */
    CONNECTING,
    /** Changes are arriving. */
    CONNECTED,
    /** It has dropped or failed, and is being tried again. */
    DISCONNECTED
  }
}
