package vertebra.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import vertebra.internal.Sorter;
import vertebra.internal.Table;
import vertebra.model.internal.Lists;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Observer;

/**
 * A filtered or sorted list. Each member of the source has a watch on what the test read for it. A
 * list in the order of a {@link Sort} hears of its members' own changes instead, and so mostly
 * needs none, which saves a tenth of a record's memory.
 */
final class ListProjection<M extends Model> extends ListDerivation<M> {
  private final Predicate<? super M> test;

  /** Null to keep the source's order. */
  private final Comparator<? super M> order;

  private final Table<M, Watch> watches = Table.create();

  ListProjection(LiveList<M> source, Predicate<? super M> test, Comparator<? super M> order) {
    super(source);
    this.test = test;
    this.order = order;
    followSource();
  }

  static <M extends Model> ListProjection<M> sorted(
      LiveList<M> source, Comparator<? super M> order) {
    Predicate<M> reading =
        model -> {
          if (order instanceof Sort) {
            ((Sort<? super M>) order).readOutside(model);
            return true;
          }
          // A member ties with itself on every key, so this reads all that its place depends on.
          return order.compare(model, model) == 0;
        };
    return new ListProjection<>(source, reading, order);
  }

  @Override
  void memberChanged(ListEntry<M> entry, AttributeChange changes) {
    if (hearsMembers()) {
      touch(entry.model);
    }
  }

  @Override
  void readInputs() {
    for (M model = nextTouched(); model != null; model = nextTouched()) {
      retest(model);
    }
  }

  @Override
  boolean wants(M model) {
    Watch watch = watches.get(model);
    return watch != null ? watch.passes : hearsMembers() && source.members.has(model);
  }

  @Override
  List<M> fromScratch() {
    List<M> passing = Lists.select(source.members.toList(), this::wants);
    if (order != null && members.size() > passing.size() / 2) {
      // The members are nearly in order, and so sort in linear time.
      List<M> joining = Lists.select(passing, model -> !members.has(model));
      passing = Lists.select(members.toList(), this::wants);
      passing.addAll(joining);
      Sorter.sort(passing, this::compare);
    } else if (order != null) {
      Sorter.sort(passing, this::compareByOrder);
    }
    return passing;
  }

  @Override
  int compare(M a, M b) {
    int chosen = order == null ? 0 : compareByOrder(a, b);
    return chosen != 0 ? chosen : super.compare(a, b);
  }

  @Override
  protected void onClose() {
    watches.values().forEach(Watch::close);
    super.onClose();
  }

  private boolean hearsMembers() {
    return order != null && order instanceof Sort;
  }

  private int compareByOrder(M a, M b) {
    try {
      return order.compare(a, b);
    } catch (Throwable e) {
      Graph.current().fail(e);
      return 0;
    }
  }

  private void retest(M model) {
    Watch watch = watches.get(model);
    if (source.members.has(model)) {
      if (watch == null) {
        watch = new Watch(model);
        watches.put(model, watch);
      }
      watch.evaluate();
      if (hearsMembers() && watch.passes && !watch.hasSources()) {
        watches.remove(model);
      }
    } else if (watch != null) {
      watches.remove(model);
      watch.close();
    }
  }

  private final class Watch extends Observer {
    private final M model;
    private boolean passes;

    Watch(M model) {
      this.model = model;
    }

    @Override
    protected void onStale() {
      touch(model);
    }

    /** A member for which the test throws is left out, and the batch ends with the exception. */
    void evaluate() {
      passes = false;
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
