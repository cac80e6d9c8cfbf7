package vertebra.state.internal;

import java.util.ArrayList;
import vertebra.internal.Counter;
import vertebra.internal.PerThread;
import vertebra.internal.Sorter;
import vertebra.internal.Throwables;

/** The open batch, the running observer and the work that waits for the batch to end. */
public final class Graph {
  static final Counter WRITES = Counter.create();
  static final Counter RUNS = Counter.create();
  private static final int MAX_ROUNDS = 100;
  private static final PerThread<Graph> CURRENT = PerThread.create();

  Observer observer;
  Memo<?> memo;
  private int depth;
  private Throwable failure;
  private ArrayList<Reaction> reactions;

  /** Updates of derived lists. They go before any reaction or computed value, which read them. */
  private ArrayList<Runnable> derivations;

  private boolean deriving;

  private Graph() {}

  /** This thread's graph. */
  public static Graph current() {
    Graph graph = CURRENT.get();
    if (graph == null) {
      graph = new Graph();
      CURRENT.set(graph);
    }
    return graph;
  }

  /** Opens a batch. Call {@link #end} on the result, in a {@code finally}. */
  public static Graph begin() {
    Graph graph = current();
    graph.depth++;
    return graph;
  }

  /**
   * Runs other people's code inside a batch. Its reads are not tracked, and what it throws is kept
   * until the outermost batch ends, so that it cannot leave the caller's work half done.
   */
  public static void isolate(Runnable callback) {
    Graph graph = begin();
    int depth = graph.depth;
    Observer outer = graph.pauseTracking();
    try {
      callback.run();
    } catch (Throwable e) {
      graph.fail(e);
    }
    graph.unwindTo(depth);
    graph.resumeTracking(outer);
    graph.end();
  }

  /** Closes a batch. The outermost one runs what waits, then throws the first kept exception. */
  public void end() {
    if (depth == 1 && (reactions != null || derivations != null)) {
      flush();
    }
    if (--depth == 0 && failure != null) {
      Throwable first = failure;
      failure = null;
      Throwables.rethrow(first);
    }
  }

  /** How many batches are open. */
  public int depth() {
    return depth;
  }

  /**
   * Closes the batches that were left open above {@code level}, an earlier {@link #depth}. Whoever
   * runs other people's code calls this, since a stack overflow can strike even in a {@code
   * finally}.
   */
  public void unwindTo(int level) {
    depth = level;
  }

  /** Keeps an exception for the end of the outermost batch, which must be open. */
  public void fail(Throwable e) {
    if (failure == null) {
      failure = e;
    }
  }

  /** Stops tracking reads. Pass the result to {@link #resumeTracking}, in a {@code finally}. */
  public Observer pauseTracking() {
    Observer paused = observer;
    observer = null;
    return paused;
  }

  /** Undoes {@link #pauseTracking}. */
  public void resumeTracking(Observer paused) {
    observer = paused;
  }

  /** Queues the update of a derived list. A batch must be open. */
  public void derive(Runnable update) {
    if (derivations == null) {
      derivations = new ArrayList<>();
    }
    derivations.add(update);
  }

  /** Brings derived lists up to date, so that a read inside a batch sees the changes so far. */
  public void settleDerived() {
    if (derivations != null && !deriving) {
      deriving = true;
      try {
        for (int i = 0; i < derivations.size(); i++) {
          isolate(derivations.get(i));
        }
        derivations = null;
      } finally {
        deriving = false;
      }
    }
  }

  void enqueue(Reaction reaction) {
    if (reactions == null) {
      reactions = new ArrayList<>();
    }
    reactions.add(reaction);
  }

  private void flush() {
    Observer outer = pauseTracking();
    settleDerived();
    for (int round = 0; reactions != null; round++) {
      ArrayList<Reaction> due = reactions;
      reactions = null;
      if (due.size() > 1) {
        Sorter.sort(due, (a, b) -> a.age - b.age);
      }
      for (int i = 0; i < due.size(); i++) {
        try {
          run(due.get(i), round);
        } catch (Throwable e) {
          fail(e);
        }
        unwindTo(1);
        settleDerived();
      }
    }
    resumeTracking(outer);
  }

  private static void run(Reaction reaction, int round) {
    if (round >= MAX_ROUNDS) {
      reaction.stale = false;
      throw new IllegalStateException(
          "Watchers keep changing the values they watch. Use a computed value instead.");
    }
    reaction.runIfNeeded();
  }
}
