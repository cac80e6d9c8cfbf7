package vertebra.route;

import java.util.ArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import vertebra.event.Emitter;
import vertebra.event.Subscription;
import vertebra.state.Value;

/** The guards of one history, and the navigation that is waiting on them. */
final class Gate {
  private final ArrayList<Guard> guards = new ArrayList<>();
  private Inquiry pending;

  private Gate() {}

  static Gate of(History history) {
    if (history.gate == null) {
      history.gate = new Gate();
    }
    return history.gate;
  }

  /** Guards the way into {@code scope}, a router or a route. */
  Subscription guardEntering(Emitter scope, Function<Match, Verdict> ask) {
    return add(new Guard(scope, null, ask));
  }

  Subscription guardLeaving(Match match, Value<Boolean> unsaved, Supplier<Verdict> ask) {
    return add(new Guard(match, unsaved, leaving -> ask.get()));
  }

  void admit(Navigation navigation) {
    if (navigation.only != null) {
      // One router catching up is no reason to drop where the user is going.
      new Inquiry(guards, navigation).proceed();
      return;
    }
    Inquiry overtaken = pending;
    Inquiry inquiry = new Inquiry(guards, navigation);
    pending = inquiry;
    if (overtaken != null) {
      overtaken.close();
    }
    inquiry.proceed();
  }

  void dropPending() {
    if (pending != null) {
      pending.close();
    }
  }

  private Subscription add(Guard guard) {
    guards.add(guard);
    return Subscription.of(() -> guards.remove(guard));
  }

  /** A question to put on the way into a router or route, or on the way out of a match. */
  static final class Guard {
    final Subscription scope;

    /** Null in a guard on the way in. */
    final Value<Boolean> unsaved;

    final Function<Match, Verdict> ask;

    Guard(Subscription scope, Value<Boolean> unsaved, Function<Match, Verdict> ask) {
      this.scope = scope;
      this.unsaved = unsaved;
      this.ask = ask;
    }
  }
}
