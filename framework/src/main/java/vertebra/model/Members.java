package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import vertebra.internal.Counter;

/**
 * The ordered members of a {@link LiveList}. Each change runs no listener, and writes what it did
 * into an {@link Update} for the list to announce afterwards.
 */
final class Members<M extends Model> extends Sequence<M> {
  static final Counter MARKS = Counter.create();

  private final LiveList<M> list;

  Members(LiveList<M> list) {
    this.list = list;
  }

  /** {@code models} without nulls and repeats. */
  static <M extends Model> ArrayList<M> distinct(List<M> models) {
    int seen = MARKS.next();
    ArrayList<M> distinct = new ArrayList<>();
    for (int i = 0; i < models.size(); i++) {
      M model = models.get(i);
      if (model != null && model.mark != seen) {
        model.mark = seen;
        distinct.add(model);
      }
    }
    return distinct;
  }

  static <M> List<M> select(List<M> models, Predicate<M> test) {
    ArrayList<M> chosen = new ArrayList<>();
    for (int i = 0; i < models.size(); i++) {
      if (test.test(models.get(i))) {
        chosen.add(models.get(i));
      }
    }
    return chosen;
  }

  ArrayList<M> toList() {
    ArrayList<M> models = new ArrayList<>();
    for (Entry<M> entry = first(); entry != null; entry = after(entry)) {
      models.add(entry.model);
    }
    return models;
  }

  ArrayList<M> range(int from, int to) {
    ArrayList<M> models = new ArrayList<>();
    for (int i = Math.max(from, 0); i < Math.min(to, size()); i++) {
      models.add(at(i));
    }
    return models;
  }

  @Override
  @SuppressWarnings("unchecked") // An entry has its list's member type.
  Entry<M> entryOf(Model model) {
    Entry<?> entry = model == null ? null : model.firstEntry;
    while (entry != null && entry.list != list) {
      entry = entry.next;
    }
    return (Entry<M>) entry;
  }

  boolean has(Model model) {
    return entryOf(model) != null;
  }

  /** The index of {@code model}, or -1. */
  int positionOf(Model model) {
    Entry<M> entry = entryOf(model);
    return entry == null ? -1 : indexOf(entry);
  }

  /** Those of {@code models} that are members, with their indexes, in order. */
  ArrayList<Placement<M>> locate(List<M> models) {
    ArrayList<Placement<M>> found = new ArrayList<>();
    for (int i = 0; i < models.size(); i++) {
      int index = positionOf(models.get(i));
      if (index >= 0) {
        found.add(new Placement<>(models.get(i), index));
      }
    }
    found.sort((a, b) -> a.index - b.index);
    return found;
  }

  void insert(int index, M model, Update<M> update) {
    attach(index, join(model, index, update));
  }

  /** Inserts each of {@code models} where {@code order} wants it. The members are in that order. */
  void insertInOrder(List<M> models, Comparator<? super M> order, Update<M> update) {
    // In rising order, no insertion shifts an earlier one, so each index reported is final.
    models.sort(order);
    for (int i = 0; i < models.size(); i++) {
      insert(placeFor(models.get(i), order), models.get(i), update);
    }
  }

  void remove(M member, Update<M> update) {
    Entry<M> entry = entryOf(member);
    int index = indexOf(entry);
    detach(entry);
    leave(entry, index, update);
  }

  /** Makes the members exactly {@code target}, which has no repeats, in linear time. */
  void arrange(List<M> target, Update<M> update) {
    int wanted = MARKS.next();
    for (int i = 0; i < target.size(); i++) {
      target.get(i).mark = wanted;
    }
    int kept = 0;
    int next = 0;
    for (Entry<M> entry = first(); entry != null; entry = after(entry)) {
      if (entry.model.mark != wanted) {
        leave(entry, kept, update);
        continue;
      }
      kept++;
      while (!has(target.get(next))) {
        next++;
      }
      if (target.get(next++) != entry.model) {
        update.order = target;
      }
    }
    for (int i = 0; i < target.size(); i++) {
      if (!has(target.get(i))) {
        join(target.get(i), i, update);
      }
    }
    rebuild(target);
  }

  /** Like {@link #arrange}, and quicker, for a {@code target} that is the members in any order. */
  void reorder(List<M> target, Update<M> update) {
    Entry<M> entry = first();
    for (int i = 0; entry != null && entry.model == target.get(i); i++) {
      entry = after(entry);
    }
    if (entry != null) {
      update.order = target;
      rebuild(target);
    }
  }

  private Entry<M> join(M model, int index, Update<M> update) {
    Entry<M> entry = new Entry<>(list, model);
    list.joined(entry);
    update.additions.add(new Placement<>(model, index));
    return entry;
  }

  private void leave(Entry<M> entry, int index, Update<M> update) {
    entry.unlink();
    list.left(entry);
    update.removals.add(new Placement<>(entry.model, index));
  }
}
