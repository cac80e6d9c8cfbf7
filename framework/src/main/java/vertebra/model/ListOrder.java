package vertebra.model;

import java.util.Comparator;
import java.util.List;
import vertebra.internal.Table;
import vertebra.model.internal.Lists;

/**
 * A collection's comparator. Edits and positioned adds may leave members out of order, so it notes
 * which are in doubt: if those still fit between their neighbours, no full sort is needed.
 */
final class ListOrder<M extends Model> {
  final Comparator<? super M> comparator;
  private final ListMembers<M> members;

  /** Null while all are in doubt. */
  private Table<M, M> doubtful;

  ListOrder(ListMembers<M> members, Comparator<? super M> comparator) {
    this.members = members;
    this.comparator = comparator;
  }

  void doubt(M member) {
    if (doubtful != null) {
      doubtful.put(member, member);
    }
  }

  void doubtAll() {
    doubtful = null;
  }

  void forget(M member) {
    if (doubtful != null) {
      doubtful.remove(member);
    }
  }

  /** Whether the latest set of {@code member} changed something that the comparator may read. */
  boolean isAffectedBy(M member) {
    return comparator instanceof Sort
        ? ((Sort<? super M>) comparator).isAffectedBy(member)
        : !member.changed().isEmpty();
  }

  /** Sorts the members. */
  void sort(Update<M> update) {
    List<M> sorted = members.toList();
    sortInPlace(sorted);
    members.reorder(sorted, update);
    doubtful = Table.create();
  }

  /** Sorts {@code target} and makes it the members. */
  void arrange(List<M> target, Update<M> update) {
    sortInPlace(target);
    doubtful = null;
    members.arrange(target, update);
    doubtful = Table.create();
  }

  @SuppressWarnings("unchecked") // Sorting a list of M by a supertype's order puts no other in it.
  private void sortInPlace(List<M> target) {
    int changes = members.changes();
    if (comparator instanceof Sort) {
      ((Sort<M>) comparator).sort(target);
    } else {
      target.sort(comparator);
    }
    requireUnchanged(changes);
  }

  private void requireUnchanged(int changes) {
    if (members.changes() != changes) {
      throw new IllegalStateException("A comparator changed the collection. It may only read.");
    }
  }

  /** Puts each of {@code joining} in its place, unless the members are out of order. */
  boolean tryInsert(List<M> joining, Update<M> update) {
    int changes = members.changes();
    if (doubtful == null || !Lists.select(doubtful.values(), this::isOutOfPlace).isEmpty()) {
      return false;
    }
    // Every comparison comes first, so that a comparator that throws leaves the members alone.
    joining.sort(comparator);
    int[] places = new int[joining.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = members.placeFor(joining.get(i), comparator) + i;
    }
    requireUnchanged(changes);
    for (int i = 0; i < places.length; i++) {
      members.insert(places[i], joining.get(i), update);
    }
    doubtful = Table.create();
    return true;
  }

  private boolean isOutOfPlace(M member) {
    int index = members.positionOf(member);
    return (index > 0 && comparator.compare(members.at(index - 1), member) > 0)
        || (index + 1 < members.size() && comparator.compare(member, members.at(index + 1)) > 0);
  }
}
