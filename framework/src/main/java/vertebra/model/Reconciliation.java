package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.event.Subscription;
import vertebra.internal.Index;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.state.internal.Graph;

/**
 * One add, set or reset of a collection. Entries are first offered, which changes no member, so a
 * bad one can stop the whole. Then the merges run, and last the members move, all at once.
 */
final class Reconciliation<M extends Model> {
  /** For each entry taken, the model that stands for it. It may repeat. */
  List<M> listed = new ArrayList<>();

  private final Collection<M> collection;
  private final Members<M> members;
  private final Merge rules;
  private final Origin origin;

  /** For each of {@link #merged}, its record; or null if that says nothing new. */
  private final ArrayList<Incoming> merges = new ArrayList<>();

  private final ArrayList<M> merged = new ArrayList<>();
  private final Index<M> newcomers = Index.create();

  /** A member with this mark or a later one may have been offered already. */
  private final int firstMark = Members.MARKS.next();

  /** Whether present members count as unknown, as in a reset. */
  private boolean afresh;

  Reconciliation(Collection<M> collection, Merge rules, Origin origin) {
    this.collection = collection;
    this.members = collection.members;
    this.rules = rules;
    this.origin = origin;
  }

  static <M extends Model> Reconciliation<M> afresh(Collection<M> collection, Origin origin) {
    Reconciliation<M> reset = new Reconciliation<>(collection, Merge.all(), origin);
    reset.afresh = true;
    return reset;
  }

  static <M> M present(M model) {
    if (model == null) {
      throw new IllegalArgumentException("A collection cannot hold null. Leave it out.");
    }
    return model;
  }

  Reconciliation<M> offerModels(Iterable<? extends M> models) {
    for (M model : models) {
      offer(model, null);
    }
    return this;
  }

  /** Offers one raw record. Throws {@code JsonException} if a value has the wrong type. */
  void offerRecord(Json raw) {
    // Most records of a refresh are known, and making a model just to learn its key is the larger
    // part of their cost.
    M likely = afresh ? null : collection.likelyMemberFor(raw);
    Json record = likely == null ? null : likely.parse(raw);
    if (likely != null && record == raw) {
      // A second record for one member must be able to undo the first.
      boolean repeats = likely.mark >= firstMark;
      likely.mark = firstMark;
      Incoming incoming =
          (repeats ? new Incoming(likely, record) : Incoming.newsIn(likely, record))
              .checkedBy(collection);
      if (!rules.withoutMerging) {
        merge(likely, incoming);
      }
      listed.add(likely);
      return;
    }
    M model = collection.newModel(raw);
    record = likely == null ? model.parse(raw) : record;
    Incoming.fill(model, record, origin).checkedBy(collection);
    offer(model, record);
  }

  /** Offers a model, and the record that it was made from, if any. */
  void offer(M model, Json record) {
    String key = collection.keyOf(present(model));
    M known = key == null || afresh ? null : collection.withKey(key);
    known = known != null || key == null ? known : newcomers.get(key);
    if (known != null) {
      known.mark = firstMark;
      if (known != model && !rules.withoutMerging) {
        merge(known, new Incoming(known, record != null ? record : model.toJson()));
      }
      listed.add(known);
    } else if (members.entryOf(model) != null || (!rules.withoutAdding && isAcceptable(model))) {
      if (key != null) {
        newcomers.put(key, model);
      }
      listed.add(model);
    }
    if (known != null && record != null) {
      model.close();
    }
  }

  private boolean isAcceptable(M model) {
    if (rules.validates && !model.validate()) {
      collection.emit(ModelEvents.INVALID, model);
      return false;
    }
    return true;
  }

  private void merge(M known, Incoming incoming) {
    if (!rules.validates || Rule.validate(known, incoming.assignments)) {
      merges.add(origin == Origin.LOCAL && incoming.isEmpty() ? null : incoming);
      merged.add(known);
    }
  }

  /** Applies what was offered and fires the events. Returns {@link #listed}. */
  List<M> apply() {
    Graph graph = Graph.begin();
    try {
      Update<M> update = new Update<>();
      boolean sorted = rearrange(update, applyMerges(update));
      collection.announce(update, sorted);
    } finally {
      graph.end();
    }
    return listed;
  }

  /** Applies what was offered and fires one reset. */
  void reset() {
    Graph graph = Graph.begin();
    try {
      List<M> former = members.toList();
      Update<M> update = new Update<>();
      rearrange(update, applyMerges(update) || !listed.isEmpty());
      collection.announce(update, () -> collection.emit(ListEvents.RESET, former));
    } finally {
      graph.end();
    }
  }

  /** Returns whether a merge changed what the order depends on. */
  private boolean applyMerges(Update<M> update) {
    if (merges.isEmpty()) {
      return false;
    }
    // Change listeners may change the collection. What they remove or destroy stays out.
    Table<M, M> removed = Table.create();
    Subscription following =
        collection.follow(nested -> nested.removed().forEach(gone -> removed.put(gone, gone)));
    boolean orderAffected = false;
    List<Assignment<?>> nothing = new ArrayList<>();
    try {
      for (int i = 0; i < merges.size(); i++) {
        if (merges.get(i) != null) {
          merges.get(i).apply(origin);
        } else {
          Changes.apply(merged.get(i), nothing, origin);
        }
        Ordering<M> ordering = collection.order;
        orderAffected |= ordering != null && ordering.isAffectedBy(merged.get(i));
      }
    } finally {
      following.close();
    }
    for (int i = 0; !afresh && i < listed.size(); i++) {
      M member = collection.memberFor(listed.get(i));
      if (member != null || removed.get(listed.get(i)) != null) {
        listed.set(i, member);
      }
    }
    listed = Members.select(listed, model -> model != null);
    Members.select(Members.distinct(merged), members::has).forEach(update.merges::add);
    return orderAffected;
  }

  /** Moves the members. Returns whether that calls for a sort event. */
  private boolean rearrange(Update<M> update, boolean orderAffected) {
    List<M> wanted = Members.distinct(listed);
    List<M> joining = Members.select(wanted, model -> !members.has(model));
    Ordering<M> ordering = !rules.withoutSorting ? collection.order : null;
    int size = members.size();
    int index = !rules.positioned ? size : rules.index < 0 ? size + 1 + rules.index : rules.index;
    index = Math.max(0, Math.min(index, size));
    boolean few = rules.withoutRemoving && joining.size() <= size;
    if (ordering != null && (orderAffected || !joining.isEmpty())) {
      if (!few || !ordering.tryInsert(joining, update)) {
        ordering.arrange(survivorsWith(joining, index, wanted), update);
      }
      return true;
    }
    if (ordering == null && !rules.withoutAdding && !rules.withoutRemoving && !rules.positioned) {
      members.arrange(wanted, update);
      if (collection.order != null) {
        collection.order.doubtAll();
      }
      return update.isReordered() || !joining.isEmpty();
    }
    if (few) {
      for (int i = 0; i < joining.size(); i++) {
        members.insert(index + i, joining.get(i), update);
      }
    } else {
      members.arrange(survivorsWith(joining, index, wanted), update);
    }
    return false;
  }

  private List<M> survivorsWith(List<M> joining, int index, List<M> wanted) {
    int stays = Members.MARKS.next();
    wanted.forEach(model -> model.mark = stays);
    List<M> present = members.toList();
    List<M> target = new ArrayList<>();
    for (int i = 0; i <= present.size(); i++) {
      if (i == index) {
        joining.forEach(target::add);
      }
      if (i < present.size() && (rules.withoutRemoving || present.get(i).mark == stays)) {
        target.add(present.get(i));
      }
    }
    return target;
  }
}
