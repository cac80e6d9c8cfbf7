package vertebra.state.internal;

import java.util.Objects;
import java.util.function.Supplier;
import vertebra.internal.Throwables;

/** The graph node of a computed value: a signal to its readers and an observer of its inputs. */
public final class Memo<T> extends Signal {
  private final String name;
  private final Supplier<? extends T> function;
  private final Observer inputs =
      new Observer() {
        @Override
        protected void onStale() {
          markObserversStale();
        }
      };

  private T value;
  private Throwable failure;
  private boolean refreshing;

  /** The memo that was refreshing when this one began to, for naming a cycle. */
  private Memo<?> caller;

  /** The count of writes at the last refresh. Unobserved, it is all that says nothing changed. */
  private int checkedAt;

  /** A memo that has computed nothing yet. */
  public Memo(String name, Supplier<? extends T> function) {
    this.name = name;
    this.function = function;
    inputs.setSubscribed(false);
  }

  /** The current value. Throws what the function threw. */
  public T get() {
    Graph graph = Graph.current();
    if (refreshing) {
      // The reader stays linked, so that it recovers once an input opens the cycle.
      track();
      String cycle = name;
      for (Memo<?> each = graph.memo; each != null && each != this; each = each.caller) {
        cycle = each.name + " -> " + cycle;
      }
      throw new IllegalStateException(
          "A computed value depends on itself: " + name + " -> " + cycle + ". Remove one read.");
    }
    graph.settleDerived();
    refresh();
    track();
    Throwables.rethrow(failure);
    return value;
  }

  @Override
  boolean changedSince(int seen) {
    // Asked in the midst of its own refresh, it is in a cycle. The asker must run to find that out.
    if (refreshing) {
      return true;
    }
    refresh();
    return version != seen;
  }

  private void refresh() {
    int writes = Graph.WRITES.current();
    if (version > 0 && !inputs.stale && (isObserved() || checkedAt == writes)) {
      return;
    }
    Graph graph = Graph.current();
    checkedAt = writes;
    refreshing = true;
    caller = graph.memo;
    graph.memo = this;
    try {
      if (version == 0 || inputs.sourcesChanged() || failure != null) {
        compute();
      }
    } finally {
      graph.memo = caller;
      caller = null;
      refreshing = false;
    }
  }

  @Override
  void addObserver(Link link) {
    super.addObserver(link);
    inputs.setSubscribed(true);
  }

  @Override
  void removeObserver(Link link) {
    super.removeObserver(link);
    inputs.setSubscribed(isObserved());
  }

  private void compute() {
    Observer outer = inputs.beginRun();
    try {
      T next = function.get();
      if (version == 0 || failure != null || !Objects.equals(next, value)) {
        value = next;
        failure = null;
        version++;
      }
    } catch (Throwable e) {
      failure = e;
      version++;
    } finally {
      inputs.endRun(outer);
    }
  }
}
