package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.model.internal.Placement;

/**
 * What one operation did to a {@link LiveList}.
 *
 * <pre>{@code
 * own(inbox.onUpdate(update -> announce(update.added().size() + " new")));
 * }</pre>
 *
 * @param <M> the type of the members
 */
public final class Update<M extends Model> {
  final ArrayList<Placement<M>> additions = new ArrayList<>();
  final ArrayList<Placement<M>> removals = new ArrayList<>();

  /** Null if there were none. */
  private List<M> merges;

  /** All members as the operation left them, if it reordered any; otherwise null. */
  private List<M> order;

  Update() {}

  /** The members that joined, in list order. */
  public List<M> added() {
    return models(additions);
  }

  /** The members that left, in their former order. */
  public List<M> removed() {
    return models(removals);
  }

  /** The members that were given data, whether or not it differed from theirs. */
  public List<M> merged() {
    return merges == null ? new ArrayList<>() : new ArrayList<>(merges);
  }

  /** Whether the members that stayed have changed their order. */
  public boolean isReordered() {
    return order != null;
  }

  /** If {@link #isReordered}, all members in the order that the operation left; else empty. */
  public List<M> order() {
    return order == null ? new ArrayList<>() : new ArrayList<>(order);
  }

  void merged(List<M> members) {
    merges = members;
  }

  boolean hasMerges() {
    return merges != null && !merges.isEmpty();
  }

  void reordered(List<M> members) {
    order = members;
  }

  boolean changedMembers() {
    return !additions.isEmpty() || !removals.isEmpty();
  }

  private static <M> List<M> models(List<Placement<M>> placements) {
    List<M> models = new ArrayList<>();
    for (int i = 0; i < placements.size(); i++) {
      models.add(placements.get(i).model);
    }
    return models;
  }
}
