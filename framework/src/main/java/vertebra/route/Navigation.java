package vertebra.route;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Emitter;
import vertebra.internal.Development;
import vertebra.route.internal.Decoded;
import vertebra.state.internal.Graph;

/** One attempt to go to an address: past the guards, into the history, and on to the handlers. */
class Navigation {
  static final int MAX_REDIRECTS = 20;
  private static final int MAX_PATH = 8192;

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
  private boolean running;
  private int redirects;

  Navigation(History history, String address) {
    this.history = history;
    this.address = address;
  }

  static Navigation to(History history, String address, boolean replace) {
    if (address == null) {
      throw new IllegalArgumentException("The address is null. The home route's address is \"\".");
    }
    // A subclass, so that an application that only follows links ships no code to write entries.
    Navigation navigation =
        new Navigation(history, Addresses.normalize(address)) {
          @Override
          void write() {
            if (!Decoded.same(this.address, history.read())) {
              history.write(this.address, replace);
            }
          }
        };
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
      Graph.isolate(Development.enabled() ? this::admitCountingRedirects : this::admit);
    }
    return ran;
  }

  private void admit() {
    if (history.gate == null) {
      commit();
    } else {
      history.gate.admit(this);
    }
  }

  private void admitCountingRedirects() {
    redirects = history.latest != null && history.latest.running ? history.latest.redirects + 1 : 0;
    if (redirects > MAX_REDIRECTS) {
      throw new IllegalStateException(
          "Handlers keep redirecting, now to \"" + address + "\". Let one of them stay.");
    }
    running = true;
    try {
      admit();
    } finally {
      running = false;
    }
  }

  /** Whether going to {@code destination} runs routes. A change of anchor alone does not. */
  boolean routes(String destination) {
    return !silent
        && (reloads
            || history.routed == null
            || !Decoded.same(
                Addresses.withoutAnchor(history.routed), Addresses.withoutAnchor(destination)));
  }

  /** The match of each router that gets one, oldest router first. */
  List<Match> resolve(String destination) {
    List<Match> matches = new ArrayList<>();
    Decoded path = new Decoded(Addresses.path(destination));
    boolean routable =
        !path.malformed && path.text.length() <= MAX_PATH && !destination.startsWith("/");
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
  Match successor(Router router, List<Match> matches) {
    for (int i = 0; i < matches.size() && !reloads; i++) {
      if (matches.get(i).route.router == router) {
        return matches.get(i);
      }
    }
    return null;
  }

  /** Puts the address into the history, if it is not there. */
  void write() {}

  /** Goes ahead. A batch must be open. */
  void commit() {
    write();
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
    List<Match> matches = resolve(destination);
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
      enter(matches.get(i), latest);
    }
    if (matches.isEmpty() && history.latest == this) {
      history.fire(History.NOT_FOUND, destination);
    }
  }

  /** Enters the route of {@code router} that had to wait for its section to open. */
  void resume(Router router) {
    for (Match match : resolve(history.routed)) {
      if (match.route.router == router) {
        enter(match, this);
      }
    }
  }

  private void enter(Match match, Navigation latest) {
    if (history.latest == latest && !match.route.isClosed()) {
      ran = true;
      Graph.isolate(
          () -> {
            // An earlier router's handler may have reloaded this one.
            match.route.router.leaveFor(match);
            match.route.enter(match);
            announce(match.route, match.route, latest);
            announce(match.route.router, match.route, latest);
            announce(history, match.route, latest);
          });
    }
  }

  private void announce(Emitter source, Route route, Navigation latest) {
    Match current = route.router.current();
    if (history.latest == latest && current != null && current.route == route) {
      source.fire(Router.ROUTED, current);
    }
  }
}
