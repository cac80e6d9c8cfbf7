package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.model.internal.Lists;
import vertebra.model.internal.Placement;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Observer;

/**
 * A list that follows another. A change only notes which models it touched; the list catches up
 * when it is read or the batch ends. Untouched members are always in order among themselves, which
 * is what lets a few touched ones be placed without looking at the rest.
 */
abstract class ListDerivation<M extends Model> extends LiveList<M> {
  final LiveList<M> source;

  /** Models that may have to join, leave or move. It may repeat. */
  private ArrayList<M> touched = new ArrayList<>();

  /** How many of the touched models {@link #nextTouched} has given. */
  private int examined;

  private boolean sourceReordered;
  private boolean due;
  private boolean busy;

  ListDerivation(LiveList<M> source) {
    this.source = source;
  }

  /** Runs the application's functions that decide the contents. It may be called repeatedly. */
  abstract void readInputs();

  /** Whether {@code model} belongs here, as of {@link #readInputs}. */
  abstract boolean wants(M model);

  /** All that belongs here, in order. */
  abstract List<M> fromScratch();

  /** Orders two models that belong here. No two tie. */
  int compare(M a, M b) {
    return source.members.positionOf(a) - source.members.positionOf(b);
  }

  @Override
  final M withKey(String key) {
    M found = source.withKey(key);
    return members.has(found) ? found : null;
  }

  @Override
  final void refresh() {
    // Catching up inside the graph's own pass keeps a comparator that reads a computed value from
    // starting that pass, and with it other lists' listeners, in the middle of a sort.
    Graph.current().settleDerived();
    for (source.refresh(); due && !busy && !isClosed(); source.refresh()) {
      Graph.isolate(this::catchUp);
    }
  }

  /** Takes in the source's members, and follows its changes. */
  final void followSource() {
    Graph graph = Graph.begin();
    try {
      own(source.follow(this::sourceChanged));
      touched = source.members.toList();
      reconsiderAll();
    } finally {
      graph.end();
    }
  }

  /** A model that was touched and has not been given yet, or null. */
  final M nextTouched() {
    return examined < touched.size() && !isClosed() ? touched.get(examined++) : null;
  }

  /** Like the two methods below, this needs an open batch. */
  final void touch(M model) {
    touched.add(model);
    schedule();
  }

  final void reconsiderAll() {
    sourceReordered = true;
    schedule();
  }

  final void schedule() {
    if (!due) {
      due = true;
      Graph.current().derive(this::refresh);
    }
  }

  private void sourceChanged(Update<M> update) {
    update.removals.forEach(removal -> touch(removal.model));
    update.additions.forEach(addition -> touch(addition.model));
    if (update.isReordered()) {
      reconsiderAll();
    }
  }

  private void catchUp() {
    busy = true;
    while (due) {
      due = false;
      Graph.isolate(this::readInputs);
      source.refresh();
    }
    Update<M> update = new Update<>();
    Graph.isolate(() -> place(update));
    busy = false;
    announce(update, update.isReordered());
  }

  private void place(Update<M> update) {
    ArrayList<M> models = touched;
    boolean all =
        sourceReordered || (models.size() > 16 && models.size() > source.members.size() / 4);
    touched = new ArrayList<>();
    examined = 0;
    sourceReordered = false;
    if (isClosed()) {
      return;
    }
    if (all) {
      members.arrange(fromScratch(), update);
    } else {
      placeEach(ListMembers.distinct(withEdges(models)), update);
    }
  }

  /** Adds to {@code models} those that join or leave although nothing happened to them. */
  List<M> withEdges(List<M> models) {
    return models;
  }

  private void placeEach(List<M> models, Update<M> update) {
    ArrayList<Placement<M>> present = members.locate(models);
    // Neighbouring touched members form a run, which ends at the member with index "beyond".
    for (int i = 0, last = 0; i < present.size(); i++) {
      last = Math.max(last, i);
      while (last + 1 < present.size()
          && present.get(last + 1).index == present.get(last).index + 1) {
        last++;
      }
      M model = present.get(i).model;
      int index = present.get(i).index - update.removals.size();
      int beyond = index + last - i + 1;
      if (!wants(model)
          || (index > 0 && compare(members.at(index - 1), model) > 0)
          || (beyond < members.size() && compare(model, members.at(beyond)) > 0)) {
        members.remove(model, update);
      }
    }
    members.insertInOrder(
        Lists.select(models, model -> wants(model) && !members.has(model)), this::compare, update);
  }

  /** Has the list catch up when something changes that it read as a whole, such as a bound. */
  final class Inputs extends Observer {
    void read(Runnable reads) {
      Observer outer = beginRun();
      try {
        reads.run();
      } finally {
        endRun(outer);
      }
    }

    @Override
    protected void onStale() {
      schedule();
    }
  }
}
