package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import vertebra.internal.Counter;
import vertebra.model.internal.Placement;
import vertebra.model.internal.Sequence;

/**
 * The ordered members of a {@link LiveList}. Each change runs no listener, and writes what it did
 * into an {@link Update} for the list to announce afterwards.
 */
final class ListMembers<M extends Model> extends Sequence<M> {
  private static final Counter MARKS = Counter.create();

  private final LiveList<M> list;

  private int changes;

  ListMembers(LiveList<M> list) {
    this.list = list;
  }

  /** Counts the members that have joined and left. */
  int changes() {
    return changes;
  }

  /** Marks {@code models}, until the next call, with the number that it returns. */
  static int mark(List<? extends Model> models) {
    int mark = MARKS.next();
    for (int i = 0; i < models.size(); i++) {
      models.get(i).mark = mark;
    }
    return mark;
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

  ArrayList<M> toList() {
    ArrayList<M> models = new ArrayList<>();
    for (Node<M> entry = first(); entry != null; entry = after(entry)) {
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
  protected Node<M> nodeOf(M model) {
    return entryOf(model);
  }

  @SuppressWarnings("unchecked") // An entry has its list's member type.
  ListEntry<M> entryOf(Model model) {
    ListEntry<?> entry = model == null ? null : model.firstEntry;
    while (entry != null && entry.list != list) {
      entry = entry.next;
    }
    return (ListEntry<M>) entry;
  }

  boolean has(Model model) {
    return entryOf(model) != null;
  }

  /** The index of {@code model}, or -1. */
  int positionOf(Model model) {
    ListEntry<M> entry = entryOf(model);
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
    ListEntry<M> entry = entryOf(member);
    int index = indexOf(entry);
    detach(entry);
    leave(entry, index, update);
  }

  /** Makes the members exactly {@code target}, which has no repeats, in linear time. */
  void arrange(List<M> target, Update<M> update) {
    int wanted = mark(target);
    int kept = 0;
    int next = 0;
    for (Node<M> entry = first(); entry != null; entry = after(entry)) {
      if (entry.model.mark != wanted) {
        leave(entryOf(entry.model), kept, update);
        continue;
      }
      kept++;
      while (!has(target.get(next))) {
        next++;
      }
      if (target.get(next++) != entry.model) {
        update.reordered(target);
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
    Node<M> entry = first();
    for (int i = 0; entry != null && entry.model == target.get(i); i++) {
      entry = after(entry);
    }
    if (entry != null) {
      update.reordered(target);
      rebuild(target);
    }
  }

  private ListEntry<M> join(M model, int index, Update<M> update) {
    ListEntry<M> entry = new ListEntry<>(list, model);
    changes++;
    list.joined(entry);
    update.additions.add(new Placement<>(model, index));
    return entry;
  }

  private void leave(ListEntry<M> entry, int index, Update<M> update) {
    changes++;
    entry.unlink();
    list.left(entry);
    update.removals.add(new Placement<>(entry.model, index));
  }
}
