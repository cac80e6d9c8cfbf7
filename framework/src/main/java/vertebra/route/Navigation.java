package vertebra.route;

import java.util.ArrayList;
import vertebra.event.Emitter;
import vertebra.state.internal.Graph;

/** One attempt to go to an address: past the guards, into the history, and on to the handlers. */
final class Navigation {
  final History history;
  final String address;

  /** False when the history is at the address already, as after Back. */
  boolean writes;

  boolean replaces;
  boolean reloads;

  /** The only router concerned, or null for all. */
  Router only;

  /** Whether a route has run. */
  boolean ran;

  private boolean silent;

  Navigation(History history, String address) {
    this.history = history;
    this.address = address;
  }

  static Navigation to(History history, String address, boolean replace) {
    if (address == null) {
      throw new IllegalArgumentException("The address is null. The home route's address is \"\".");
    }
    Navigation navigation = new Navigation(history, Address.normalize(address));
    navigation.writes = true;
    navigation.replaces = replace;
    return navigation;
  }

  static Navigation again(Router router) {
    Navigation navigation = new Navigation(router.history, router.history.routed);
    navigation.reloads = true;
    navigation.only = router.independent ? router : null;
    return navigation;
  }

  Navigation silent(boolean runsNoRoute) {
    silent = runsNoRoute;
    return this;
  }

  /** Returns whether a route has run by the time it returns. */
  boolean begin() {
    if (history.listening != null) {
      Graph.isolate(
          () -> {
            if (history.gate == null) {
              commit();
            } else {
              history.gate.admit(this);
            }
          });
    }
    return ran;
  }

  /** Whether going to {@code destination} runs routes. A change of anchor alone does not. */
  boolean routes(String destination) {
    return !silent
        && (reloads
            || history.routed == null
            || !Decoded.same(
                Address.withoutAnchor(history.routed), Address.withoutAnchor(destination)));
  }

  /** The match of each router that gets one, oldest router first. */
  ArrayList<Match> resolve(String destination) {
    ArrayList<Match> matches = new ArrayList<>();
    Decoded path = new Decoded(Address.path(destination));
    boolean routable = !path.malformed && !destination.startsWith("/");
    boolean taken = false;
    for (int i = history.routers.size() - 1; routable && i >= 0; i--) {
      Router router = history.routers.get(i);
      Match match =
          concerns(router) && (router.independent || !taken)
              ? router.find(destination, path)
              : null;
      if (match != null) {
        matches.add(0, match);
        taken = taken || !router.independent;
      }
    }
    return matches;
  }

  boolean concerns(Router router) {
    return only == null || only == router;
  }

  /** The one of {@code matches} for which {@code router} may keep sections open, or null. */
  Match successor(Router router, ArrayList<Match> matches) {
    for (int i = 0; i < matches.size() && !reloads; i++) {
      if (matches.get(i).route.router == router) {
        return matches.get(i);
      }
    }
    return null;
  }

  /** Goes ahead. A batch must be open. */
  void commit() {
    if (writes && !Decoded.same(address, history.read())) {
      history.write(address, replaces);
    }
    // Reading back gives handlers the very text that they would get after a reload.
    String destination = reloads ? address : history.read();
    boolean routes = routes(destination);
    if (!reloads) {
      history.arrive(silent);
    }
    if (routes) {
      run(destination);
    }
  }

  private void run(String destination) {
    if (only == null) {
      history.latest = this;
    }
    Navigation latest = history.latest;
    ArrayList<Match> matches = resolve(destination);
    // Leaving a route can close routers, and so shorten the list.
    for (int i = history.routers.size() - 1;
        i >= 0 && history.latest == latest;
        i = Math.min(i, history.routers.size()) - 1) {
      Router router = history.routers.get(i);
      if (concerns(router)) {
        router.leaveFor(successor(router, matches));
      }
    }
    for (int i = 0; i < matches.size(); i++) {
      Match match = matches.get(i);
      if (history.latest == latest && !match.route.isClosed()) {
        ran = true;
        Graph.isolate(() -> enter(match, latest));
      }
    }
    if (matches.isEmpty() && history.latest == this) {
      history.fire(History.NOT_FOUND, destination);
    }
  }

  private void enter(Match match, Navigation latest) {
    Router router = match.route.router;
    // An earlier router's handler may have reloaded this one.
    router.leaveFor(match);
    match.route.enter(match);
    announce(match.route, router, latest);
    announce(router, router, latest);
    announce(history, router, latest);
  }

  private void announce(Emitter source, Router router, Navigation latest) {
    if (history.latest == latest && router.current() != null) {
      source.fire(Router.ROUTED, router.current());
    }
  }
}
