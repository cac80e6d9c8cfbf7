package vertebra.route;

import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Subscription;
import vertebra.internal.Development;
import vertebra.internal.Table;
import vertebra.route.internal.Decoded;
import vertebra.state.Variable;
import vertebra.state.internal.Graph;

/**
 * Runs the first of its routes that matches the address.
 *
 * <pre>{@code
 * Router router = own(new Router(HashHistory.create()));
 * Route inbox = router.route("", match -> main.show(new InboxView()));
 * Route mail = router.route("mail/:id", match -> main.show(new MailView(match.param("id"))));
 * router.start();
 * }</pre>
 *
 * <p>In a pattern, {@code :name} takes text within one segment, {@code *name} takes any text, and
 * parentheses mark an optional part. Handlers run in a batch, after the address has changed.
 *
 * <p>Routers may share a history. Then one route runs, from the newest router that has a match.
 * Closing a router removes its routes, and closing the last one stops the history.
 */
public final class Router extends Emitter {
  /** Fires after a handler has run: on its route, then on the router, then on the history. */
  public static final EventType<Match> ROUTED = EventType.named("routed");

  final History history;
  final ArrayList<Route> routes = new ArrayList<>();
  boolean independent;

  private final Variable<Match> current = new Variable<>(null);

  /** A router with no routes yet. */
  public Router(History history) {
    this.history = history;
    history.routers.add(this);
  }

  /** A router that runs its own match whatever the other routers of {@code history} do. */
  public static Router independent(History history) {
    Router router = new Router(history);
    router.independent = true;
    return router;
  }

  /** The history that this router follows. */
  public History history() {
    return history;
  }

  /** Adds a route, which is tried after those added before it. */
  public Route route(String pattern, Consumer<Match> handler) {
    return add(routes.size(), new Route(this, Addresses.normalize(pattern), handler));
  }

  /** Adds a route for the paths that {@code regex} matches whole. Its groups are the parameters. */
  public Route routeByRegex(String regex, Consumer<Match> handler) {
    Route route = new RegexRoute(this, regex, handler);
    routes.add(route);
    return own(route);
  }

  /** Adds a route that others nest in. They receive what {@code handler} returns. */
  public <V> Section<V> section(String pattern, Function<Match, V> handler) {
    return add(routes.size(), new Section<>(this, Addresses.normalize(pattern), handler));
  }

  /** Consults {@code guard} before each navigation to a route of this router. */
  public Subscription guard(Function<Match, Verdict> guard) {
    return own(Gate.of(history).guardEntering(this, guard));
  }

  /** The innermost open match, or null if none of this router's routes is current. Observable. */
  public Match current() {
    return current.get();
  }

  /**
   * Starts the history, for all of its routers, and routes the address it has now. Returns whether
   * a route ran.
   *
   * @throws IllegalStateException if the history has started already
   */
  public boolean start() {
    return history.start(false);
  }

  /** As {@link #start}, but runs no route: for a page that arrived already rendered. */
  public void startSilently() {
    history.start(true);
  }

  /** Stops following the history and closes every open match, until the next {@link #start}. */
  public void stop() {
    history.stop();
  }

  /**
   * Adds a history entry for {@code address}, which is already encoded, and runs its route. Does
   * nothing before {@link #start}, or if that is the current address. Returns whether a route ran,
   * so false while a guard has yet to answer.
   */
  public boolean navigate(String address) {
    return history.navigate(address);
  }

  /** As {@link #navigate}, but overwrites the current entry, so Back will not return to it. */
  public boolean replace(String address) {
    return Navigation.to(history, address, true).begin();
  }

  /** Adds a history entry without consulting a guard or running a route. */
  public void navigateSilently(String address) {
    Navigation.to(history, address, false).silent(true).begin();
  }

  /** Overwrites the current entry without consulting a guard or running a route. */
  public void replaceSilently(String address) {
    Navigation.to(history, address, true).silent(true).begin();
  }

  /**
   * Routes the current address afresh, guards and sections included, and returns whether a route
   * ran. An independent router does so for itself alone, which is how one made late catches up.
   */
  public boolean reload() {
    return history.routed != null && Navigation.again(this).begin();
  }

  @Override
  protected void onClose() {
    history.routers.remove(this);
    if (history.routers.isEmpty()) {
      history.stop();
    }
    leaveFor(null);
    super.onClose();
  }

  <R extends Route> R add(int index, R route) {
    if (Development.enabled()) {
      PatternSyntax.check(route.pattern);
    }
    routes.add(index, route);
    return own(route);
  }

  void remove(Route route) {
    routes.remove(route);
    Graph.isolate(
        () -> {
          while (route.isActive()) {
            closeInnermost();
          }
        });
  }

  Match find(String address, Decoded path) {
    for (int i = 0; i < routes.size(); i++) {
      Table<String, String> params = routes.get(i).match(path);
      if (params != null) {
        return new Match(routes.get(i), address, params);
      }
    }
    return null;
  }

  /** Closes, from the inside out, the open matches that {@code next} does not keep. */
  void leaveFor(Match next) {
    Graph.isolate(
        () -> {
          while (current() != null && (next == null || !current().route.keeps(current(), next))) {
            closeInnermost();
          }
        });
  }

  void open(Match match) {
    match.entered = true;
    current.set(match);
  }

  private void closeInnermost() {
    Match innermost = current();
    current.set(innermost.parent);
    Graph.isolate(innermost::close);
  }
}
