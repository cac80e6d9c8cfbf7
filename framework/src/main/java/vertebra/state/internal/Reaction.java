package vertebra.state.internal;

/**
 * Code that runs again, when the outermost batch ends, if something that it read has changed. View
 * bindings extend this directly, so that each is a single object.
 */
public abstract class Reaction extends Observer {
  /** Older reactions run first, so a parent can close its children before they see a change. */
  final int age = Graph.RUNS.next();

  private boolean forced;

  /** A reaction that has not run yet. */
  protected Reaction() {}

  /** The work. What it reads becomes its sources. */
  protected abstract void react();

  /** Runs for the first time. If that throws, the reaction is closed, since nobody holds it yet. */
  public final Reaction start() {
    Graph graph = Graph.begin();
    int depth = graph.depth();
    boolean started = false;
    try {
      graph.settleDerived();
      runTracked();
      started = true;
    } finally {
      graph.unwindTo(depth);
      if (!started) {
        close();
      }
      graph.end();
    }
    return this;
  }

  /** Asks for a run when the outermost batch ends, though no source has changed. */
  public final void schedule() {
    forced = true;
    Graph graph = Graph.begin();
    markStale();
    graph.end();
  }

  @Override
  protected final void onStale() {
    Graph.current().enqueue(this);
  }

  final void runIfNeeded() {
    if (!isClosed() && (forced || sourcesChanged())) {
      forced = false;
      runTracked();
    }
  }

  private void runTracked() {
    Observer outer = beginRun();
    try {
      react();
    } finally {
      endRun(outer);
    }
  }
}
