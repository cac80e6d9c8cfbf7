package vertebra.route;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.route.Gate.Guard;
import vertebra.route.internal.Decoded;
import vertebra.state.Async;

/**
 * Takes one navigation past its guards, one at a time: those on leaving from the inside out, then
 * those on entering from the outside in. Closing it drops the navigation.
 */
final class Inquiry extends Owner {
  private final List<Guard> guards;
  private final List<Guard> asked = new ArrayList<>();
  private final Navigation first;
  private final Navigation latestAtStart;
  private Navigation navigation;
  private int redirects;

  Inquiry(List<Guard> guards, Navigation navigation) {
    this.guards = guards;
    this.first = navigation;
    this.navigation = navigation;
    latestAtStart = navigation.history.latest;
  }

  /** Asks the next guard, or lets the navigation through if none is left. */
  void proceed() {
    if (isClosed() || navigation.history.latest != latestAtStart) {
      close();
    } else if (!navigation.routes(navigation.address) || !(askNext() || wasRewritten())) {
      close();
      navigation.commit();
      first.ran = navigation.ran;
    }
  }

  /** A browser drops line breaks from a URL, which can turn it into that of a guarded route. */
  private boolean wasRewritten() {
    navigation.write();
    String written = first.history.read();
    if (!navigation.writes || Decoded.same(navigation.address, written)) {
      return false;
    }
    restart(new Navigation(first.history, written));
    return true;
  }

  /** Matches anew each time, since routes and guards may come and go while an answer is awaited. */
  private boolean askNext() {
    List<Match> matches = navigation.resolve(navigation.address);
    for (int i = navigation.history.routers.size() - 1; i >= 0; i--) {
      Router router = navigation.history.routers.get(i);
      Match next = navigation.successor(router, matches);
      for (Match open = navigation.concerns(router) ? router.current() : null;
          open != null && (next == null || !open.route.keeps(open, next));
          open = open.parent) {
        if (askAbout(open, open)) {
          return true;
        }
      }
    }
    for (Match match : matches) {
      if (askAbout(match.route.router, own(match)) || askFromOutside(match.route, match)) {
        return true;
      }
    }
    return false;
  }

  private boolean askFromOutside(Route route, Match match) {
    return route != null && (askFromOutside(route.section, match) || askAbout(route, match));
  }

  private boolean askAbout(Subscription scope, Match match) {
    for (Guard guard : guards) {
      if (guard.scope == scope && !asked.contains(guard)) {
        asked.add(guard);
        Verdict verdict = Verdict.deny();
        try {
          verdict =
              guard.unsaved == null || guard.unsaved.get()
                  ? guard.ask.apply(match)
                  : Verdict.allow();
        } finally {
          // A guard that throws has denied.
          follow(verdict);
        }
        return true;
      }
    }
    return false;
  }

  private void follow(Verdict verdict) {
    if (verdict == null) {
      throw refusal(
          "A guard gave no verdict on \"" + first.address + "\". Return Verdict.allow().");
    } else if (verdict.later != null) {
      Async<Verdict> answer = own(verdict.later);
      answer.onDone(() -> follow(answer.failure() == null ? answer.value() : Verdict.deny()));
    } else if (verdict.allowed) {
      proceed();
    } else if (verdict.redirect == null) {
      deny();
    } else if (!isClosed()) {
      redirect(verdict.redirect);
    }
  }

  private void redirect(String address) {
    if (++redirects > Navigation.MAX_REDIRECTS) {
      throw refusal(
          "Guards keep redirecting on the way to \""
              + first.address
              + "\". Let the guard allow \""
              + address
              + "\", where it sends the user.");
    }
    restart(Navigation.to(first.history, address, navigation.replaces || !navigation.writes));
  }

  private void restart(Navigation instead) {
    navigation = instead;
    // The user has agreed to leave already, and is not asked twice.
    asked.removeIf(guard -> guard.unsaved == null);
    proceed();
  }

  private IllegalStateException refusal(String reason) {
    deny();
    return new IllegalStateException(reason);
  }

  private void deny() {
    if (!isClosed()) {
      close();
      if (first.only == null) {
        first.history.returnToRouted();
      }
    }
  }
}
