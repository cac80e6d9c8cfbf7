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

  /** Whether an attribute that a record lacks becomes absent in its member. */
  boolean takesWholeRecords;

  private final Collection<M> collection;
  private final Members<M> members;
  private final Merge rules;
  private final Origin origin;

  private final ArrayList<PendingMerge<M>> merges = new ArrayList<>();
  private final Index<M> newcomers = Index.create();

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
      PendingMerge<M> merge = new PendingMerge<>(likely, record);
      merge.checkEmbedded(collection);
      if (!rules.withoutMerging) {
        queue(merge);
      }
      listed.add(likely);
      return;
    }
    M model = collection.newModel(raw);
    record = likely == null ? model.parse(raw) : record;
    Filling.fill(model, record, origin);
    collection.checkEmbedded(model, model.unknownFields);
    offer(model, record);
  }

  /** Offers a model, and the record that it was made from, if any. */
  void offer(M model, Json record) {
    String key = collection.keyOf(present(model));
    M known = key == null || afresh ? null : collection.withKey(key);
    known = known != null || key == null ? known : newcomers.get(key);
    if (known != null) {
      if (known != model && !rules.withoutMerging) {
        queue(new PendingMerge<>(known, record != null ? record : model.toJson()));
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

  private void queue(PendingMerge<M> merge) {
    if (takesWholeRecords) {
      merge.decode().takeAsWhole();
    }
    if (!rules.validates || Rule.validate(merge.member, merge.decode().assignments)) {
      merges.add(merge);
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
    try {
      for (int i = 0; i < merges.size(); i++) {
        merges.get(i).apply(origin);
        Ordering<M> ordering = collection.order;
        if (ordering != null && ordering.isAffectedBy(merges.get(i).member)) {
          orderAffected = true;
        }
      }
    } finally {
      following.close();
    }
    if (!afresh) {
      relist(removed);
    }
    int seen = Members.MARKS.next();
    for (int i = 0; i < merges.size(); i++) {
      M member = merges.get(i).member;
      if (member.mark != seen && members.has(member)) {
        member.mark = seen;
        update.merges.add(member);
      }
    }
    return orderAffected;
  }

  /** Lists the members that stand for the entries now that listeners have run. */
  private void relist(Table<M, M> removed) {
    boolean gaps = false;
    for (int i = 0; i < listed.size(); i++) {
      M member = collection.memberFor(listed.get(i));
      if (member != null || removed.get(listed.get(i)) != null) {
        listed.set(i, member);
        gaps = gaps || member == null;
      }
    }
    if (gaps) {
      listed = Members.select(listed, model -> model != null);
    }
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
