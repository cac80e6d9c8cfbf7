package vertebra.route;

import java.util.ArrayList;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Subscription;
import vertebra.state.Value;
import vertebra.state.Variable;

/**
 * The list of addresses that a user has visited, and where in it they are. Routers follow one.
 *
 * <pre>{@code
 * History history = new MemoryHistory("contacts/7");
 * history.on(History.NOT_FOUND, address -> main.show(new NotFoundView(address)));
 * Router router = new Router(history);
 * }</pre>
 *
 * <p>{@code vertebra.browser} has the histories that use the address bar. A subclass says only how
 * entries are read and written; matching, guards and events are the same for all.
 */
public abstract class History extends Emitter {
  /**
   * Fires with an address that no route matches, that is malformed, or that is outside the root.
   */
  public static final EventType<String> NOT_FOUND = EventType.named("notFound");

  final ArrayList<Router> routers = new ArrayList<>();

  /** Null until the first guard is added. */
  Gate gate;

  /** The last navigation to run routes. An earlier one that is still running has been overtaken. */
  Navigation latest;

  /** As {@link #address}, for reads that must not be followed. */
  String routed;

  /** Null unless started. */
  Subscription listening;

  private final Variable<String> address = new Variable<>(null);
  private double routedPosition;

  /** For a history of your own. */
  protected History() {}

  /** The address last routed, still encoded; null before that and once stopped. Observable. */
  public final String address() {
    return address.get();
  }

  /** The title set by the innermost open match that has one, or null. Observable. */
  public final String title() {
    String title = null;
    for (int i = address() == null ? -1 : routers.size() - 1; i >= 0 && title == null; i--) {
      Match match = routers.get(i).current();
      title = match == null ? null : match.title();
    }
    return title;
  }

  /** What the {@code href} of a link to {@code address} must be. */
  public final String href(String address) {
    return link(Addresses.normalize(address));
  }

  /** The current entry's address. One that starts with a slash is outside the application. */
  protected abstract String read();

  /** Adds an entry after the current one, or overwrites it, without calling {@link #moved}. */
  protected abstract void write(String address, boolean replace);

  /** The {@code href} for an address that has no leading slash. */
  protected abstract String link(String address);

  /** A whole number for the current entry, one more than that of the entry before it. */
  protected abstract double position();

  /** Moves by {@code steps} entries, backwards if negative, then calls {@link #moved}. */
  protected abstract void move(int steps);

  /** Calls {@link #moved} whenever the user changes the entry, until the result is closed. */
  protected abstract Subscription listen();

  /** Has the user confirm before the whole application goes away while {@code unsaved} is true. */
  protected Subscription guardUnloading(Value<Boolean> unsaved) {
    return Subscription.of(() -> {});
  }

  /** Called once the guards have accepted the current entry, and before its routes run, if any. */
  protected void onArrival(boolean silent) {}

  /** Routes the current entry, after the user has moved to it. */
  protected final void moved() {
    new Navigation(this, read()).begin();
  }

  /** Does what {@link Router#navigate} does, as for a click on a link. */
  protected final boolean navigate(String address) {
    return Navigation.to(this, address, false).begin();
  }

  @Override
  protected void onClose() {
    stop();
    super.onClose();
  }

  final boolean start(boolean silent) {
    if (listening != null) {
      throw new IllegalStateException("Routing has started already. Call start once.");
    }
    listening = listen();
    routedPosition = position();
    return new Navigation(this, read()).silent(silent).begin();
  }

  final void stop() {
    if (listening != null) {
      listening.close();
      listening = null;
      latest = null;
      routed = null;
      if (gate != null) {
        gate.dropPending();
      }
      address.set(null);
      for (int i = routers.size() - 1; i >= 0; i = Math.min(i, routers.size()) - 1) {
        routers.get(i).leaveFor(null);
      }
    }
  }

  /** Takes the current entry as the routed one. */
  final void arrive(boolean silent) {
    routed = read();
    routedPosition = position();
    address.set(routed);
    onArrival(silent);
  }

  /** Undoes a move of the user's that a guard refused. */
  final void returnToRouted() {
    int steps = (int) (routedPosition - position());
    if (steps != 0) {
      move(steps);
    }
  }
}
