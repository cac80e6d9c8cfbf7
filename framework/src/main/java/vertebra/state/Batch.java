package vertebra.state;

import java.util.function.Supplier;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Observer;

/**
 * Groups changes, so that bindings and watchers run once, when the outermost batch ends.
 *
 * <pre>{@code
 * batch(() -> todos.forEach(todo -> todo.completed.set(true)));
 * }</pre>
 *
 * <p>Reads inside a batch see the changes so far, and events still fire at once. DOM handlers,
 * route handlers, timers and sync replies already run in a batch.
 */
public final class Batch {
  private Batch() {}

  /**
   * Runs {@code changes} as one batch. If it, a listener or a watcher throws, the rest still settle
   * and the outermost batch then throws the first exception.
   */
  public static void batch(Runnable changes) {
    Graph graph = Graph.begin();
    int depth = graph.depth();
    try {
      changes.run();
    } finally {
      graph.unwindTo(depth);
      graph.end();
    }
  }

  /** Reads values without making the running binding or computed value follow them. */
  public static <T> T untracked(Supplier<T> read) {
    Graph graph = Graph.current();
    Observer paused = graph.pauseTracking();
    try {
      return read.get();
    } finally {
      graph.resumeTracking(paused);
    }
  }
}
