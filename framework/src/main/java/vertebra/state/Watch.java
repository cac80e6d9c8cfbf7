package vertebra.state;

import java.util.Objects;
import java.util.function.Consumer;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Observer;
import vertebra.state.internal.Reaction;

/** The subscription behind {@link Value#watch}. */
final class Watch<T> extends Reaction {
  private final Value<T> value;
  private final Consumer<? super T> watcher;
  private boolean started;
  private T last;

  Watch(Value<T> value, Consumer<? super T> watcher) {
    this.value = value;
    this.watcher = watcher;
  }

  @Override
  protected void react() {
    T next = value.get();
    if (started && Objects.equals(next, last)) {
      return;
    }
    started = true;
    last = next;
    Graph graph = Graph.current();
    Observer paused = graph.pauseTracking();
    try {
      watcher.accept(next);
    } finally {
      graph.resumeTracking(paused);
    }
  }
}
