package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import vertebra.internal.Counter;

/**
 * The ordered entries of a {@link LiveList}. Each change runs no listener, and writes what it did
 * into an {@link Update} for the list to announce afterwards.
 */
final class Members<M extends Model> {
  static final Counter MARKS = Counter.create();

  private final LiveList<M> list;
  private ArrayList<Entry<M>> entries = new ArrayList<>();

  Members(LiveList<M> list) {
    this.list = list;
  }

  int size() {
    return entries.size();
  }

  M at(int index) {
    return entries.get(index).model;
  }

  ArrayList<M> toList() {
    ArrayList<M> models = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      models.add(at(i));
    }
    return models;
  }

  @SuppressWarnings("unchecked") // An entry has its list's member type.
  Entry<M> entryOf(Model model) {
    Entry<?> entry = model == null ? null : model.firstEntry;
    while (entry != null && entry.list != list) {
      entry = entry.next;
    }
    return (Entry<M>) entry;
  }

  int indexOf(Entry<M> entry) {
    int low = 0;
    for (int high = size() - 1; low < high; ) {
      int middle = (low + high) >> 1;
      if (entries.get(middle).rank < entry.rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The index that keeps sorted members sorted, after any that tie with {@code model}. */
  int placeFor(M model, Comparator<? super M> order) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >> 1;
      if (order.compare(at(middle), model) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void insert(int index, M model, Update<M> update) {
    Entry<M> entry = join(model, index, update);
    boolean crowded = false;
    if (index == size()) {
      entry.rank = index == 0 ? 0 : entries.get(index - 1).rank + 1;
      entries.add(entry);
    } else {
      double above = entries.get(index).rank;
      double below = index == 0 ? above - 2 : entries.get(index - 1).rank;
      entry.rank = (below + above) / 2;
      crowded = entry.rank == below || entry.rank == above;
      entries.add(index, entry);
    }
    for (int i = 0; crowded && i < size(); i++) {
      entries.get(i).rank = i;
    }
  }

  void remove(Entry<M> entry, Update<M> update) {
    int index = indexOf(entry);
    entries.remove(index);
    leave(entry, index, update);
  }

  /** Makes the members exactly {@code target}, which has no repeats, in linear time. */
  void arrange(List<M> target, Update<M> update) {
    int wanted = MARKS.next();
    for (int i = 0; i < target.size(); i++) {
      target.get(i).mark = wanted;
    }
    for (int i = 0, kept = 0; i < size(); i++) {
      if (at(i).mark == wanted) {
        kept++;
      } else {
        leave(entries.get(i), kept, update);
      }
    }
    entries = new ArrayList<>();
    double lastRank = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < target.size(); i++) {
      Entry<M> entry = entryOf(target.get(i));
      if (entry == null) {
        entry = join(target.get(i), i, update);
      } else {
        update.reordered |= entry.rank < lastRank;
        lastRank = entry.rank;
      }
      entry.rank = i;
      entries.add(entry);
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
