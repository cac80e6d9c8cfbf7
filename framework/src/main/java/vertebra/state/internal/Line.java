package vertebra.state.internal;

import vertebra.state.Async;
import vertebra.state.Deferred;

/** Lets pieces of work start one at a time, in the order in which they joined. */
public final class Line {
  private Place first;
  private Place last;
  private boolean advancing;

  /** An empty line. */
  public Line() {}

  /**
   * Takes the last place, and keeps it until {@code over} is done. The result succeeds once all who
   * joined earlier are over, so one who gives up early lets nobody overtake those ahead.
   */
  public Async<Void> join(Async<?> over) {
    Place place = new Place(over);
    if (first == null) {
      first = place;
    } else {
      last.next = place;
    }
    last = place;
    over.onDone(this::advance);
    advance();
    return place.turn;
  }

  // A loop, since recursion would overflow on a long line of work that finishes at once.
  private void advance() {
    if (advancing) {
      return;
    }
    advancing = true;
    for (; first != null; first = first.next) {
      first.turn.succeed(null);
      if (!first.over.isClosed()) {
        break;
      }
    }
    last = first == null ? null : last;
    advancing = false;
  }

  private static final class Place {
    final Deferred<Void> turn = new Deferred<>();
    final Async<?> over;
    Place next;

    Place(Async<?> over) {
      this.over = over;
    }
  }
}
