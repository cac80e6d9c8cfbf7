package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import vertebra.internal.Table;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Observer;

/**
 * A filtered or sorted list. Each member of the source has a watch on what the test read for it. A
 * change only queues that watch; the list catches up when it is read or the batch ends.
 */
final class Projection<M extends Model> extends LiveList<M> {
  private final LiveList<M> source;
  private final Predicate<? super M> test;

  /** Null to keep the source's order. */
  private final Comparator<? super M> order;

  private final Table<M, Watch> watches = Table.create();
  private ArrayList<Watch> queued = new ArrayList<>();
  private boolean sourceReordered;

  Projection(LiveList<M> source, Predicate<? super M> test, Comparator<? super M> order) {
    this.source = source;
    this.test = test;
    this.order = order;
    Graph graph = Graph.begin();
    own(source.follow(this::sourceChanged));
    queueAll(source.members.toList());
    graph.end();
  }

  @Override
  M withKey(String key) {
    return source.withKey(key);
  }

  @Override
  void refresh() {
    source.refresh();
    if ((!queued.isEmpty() || sourceReordered) && !isClosed()) {
      Graph.isolate(this::catchUp);
    }
  }

  @Override
  protected void onClose() {
    watches.values().forEach(Watch::close);
    super.onClose();
  }

  private void sourceChanged(Update<M> update) {
    queueAll(update.removed());
    queueAll(update.added());
    if (update.reordered) {
      schedule();
      sourceReordered = true;
    }
  }

  private void queueAll(List<M> models) {
    for (int i = 0; i < models.size(); i++) {
      M model = models.get(i);
      Watch watch = watches.get(model);
      if (watch == null) {
        watch = new Watch(model);
        watches.put(model, watch);
      }
      watch.onStale();
    }
  }

  private void schedule() {
    if (queued.isEmpty() && !sourceReordered) {
      Graph.current().derive(this::refresh);
    }
  }

  private void catchUp() {
    ArrayList<Watch> due = queued;
    boolean single = due.size() == 1 && !sourceReordered;
    queued = new ArrayList<>();
    sourceReordered = false;
    due.forEach(Watch::evaluate);
    Update<M> update = new Update<>();
    if (single) {
      place(due.get(0), update);
    } else {
      placeAll(due, update);
    }
    announce(update, update.reordered);
  }

  /** Moves one member in logarithmic time. */
  private void place(Watch watch, Update<M> update) {
    M model = watch.model;
    Entry<M> entry = members.entryOf(model);
    if (entry != null) {
      int index = members.indexOf(entry);
      if (watch.passes
          && (index == 0 || compare(members.at(index - 1), model) < 0)
          && (index == members.size() - 1 || compare(model, members.at(index + 1)) < 0)) {
        return;
      }
      members.remove(entry, update);
    }
    if (watch.passes) {
      members.insert(members.placeFor(model, this::compare), model, update);
    }
  }

  /** Starts from the present order, which leaves the merge sort little to do. */
  private void placeAll(List<Watch> due, Update<M> update) {
    ArrayList<M> target = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Watch watch = watches.get(members.at(i));
      if (watch != null && watch.passes) {
        target.add(watch.model);
      }
    }
    for (int i = 0; i < due.size(); i++) {
      Watch watch = due.get(i);
      if (watch.passes && members.entryOf(watch.model) == null) {
        target.add(watch.model);
      }
    }
    target.sort(this::compare);
    members.arrange(target, update);
  }

  private int compare(M a, M b) {
    int chosen = order == null ? 0 : order.compare(a, b);
    if (chosen != 0 || a == b) {
      return chosen;
    }
    return source.members.entryOf(a).rank < source.members.entryOf(b).rank ? -1 : 1;
  }

  private final class Watch extends Observer {
    final M model;
    boolean passes;
    private boolean waiting;

    Watch(M model) {
      this.model = model;
    }

    @Override
    protected void onStale() {
      if (!waiting) {
        waiting = true;
        schedule();
        queued.add(this);
      }
    }

    /** A member for which the test throws is left out, and the batch ends with the exception. */
    void evaluate() {
      waiting = false;
      passes = false;
      if (source.members.entryOf(model) == null) {
        watches.remove(model);
        close();
        return;
      }
      Observer outer = beginRun();
      try {
        passes = test.test(model);
      } catch (Throwable e) {
        Graph.current().fail(e);
      }
      endRun(outer);
    }
  }
}
