package vertebra.state.internal;

/**
 * Makes a piece of state observable: call {@link #track} on reads and {@link #changed} on writes.
 */
public class Signal {
  int version;
  Link firstObserver;

  /** The last run that read this, so that a loop of reads makes one link. */
  private int lastRun;

  /** A signal that nobody observes. */
  public Signal() {}

  /**
   * Tracks a signal that is made only once someone observes it, and returns what to keep in its
   * field: {@code signal = Signal.tracked(signal)}.
   */
  public static Signal tracked(Signal signalOrNull) {
    return Graph.current().observer == null ? signalOrNull : trackedNow(signalOrNull);
  }

  // Apart, so that engines inline the common case above.
  private static Signal trackedNow(Signal signalOrNull) {
    Signal signal = signalOrNull == null ? new Signal() : signalOrNull;
    signal.track();
    return signal;
  }

  /** Reports a change to a signal kept by {@link #tracked}. */
  public static void changedIfTracked(Signal signalOrNull) {
    if (signalOrNull != null) {
      signalOrNull.changed();
    }
  }

  /** Marks the observers stale, and runs them unless a batch is open. */
  public final void changed() {
    version++;
    Graph.WRITES.next();
    if (firstObserver != null) {
      Graph graph = Graph.begin();
      try {
        markObserversStale();
      } finally {
        graph.end();
      }
    }
  }

  /** Makes the running observer, if there is one, depend on this. */
  public final void track() {
    Observer observer = Graph.current().observer;
    if (observer != null && lastRun != observer.run) {
      lastRun = observer.run;
      observer.read(this);
    }
  }

  /** Whether anything is subscribed to this. */
  public final boolean isObserved() {
    return firstObserver != null;
  }

  final void markObserversStale() {
    for (Link link = firstObserver; link != null; link = link.nextObserver) {
      link.observer.markStale();
    }
  }

  /** Whether this may have changed since it had the version {@code seen}. */
  boolean changedSince(int seen) {
    return version != seen;
  }

  void addObserver(Link link) {
    link.nextObserver = firstObserver;
    if (firstObserver != null) {
      firstObserver.previousObserver = link;
    }
    firstObserver = link;
  }

  void removeObserver(Link link) {
    if (link.nextObserver != null) {
      link.nextObserver.previousObserver = link.previousObserver;
    }
    if (link.previousObserver != null) {
      link.previousObserver.nextObserver = link.nextObserver;
    } else {
      firstObserver = link.nextObserver;
    }
    link.previousObserver = null;
    link.nextObserver = null;
  }
}
