package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import vertebra.event.Subscription;
import vertebra.internal.Index;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.model.internal.Lists;
import vertebra.state.internal.Graph;

/**
 * One add, set or reset of a collection. Entries are first offered, which changes no member, so a
 * bad one can stop the whole. Then the merges run, and last the members move, all at once.
 */
final class ListMerge<M extends Model> {
  /** For each entry taken, the model that stands for it. It may repeat. */
  private List<M> listed = new ArrayList<>();

  private final Collection<M> collection;
  private final ListMembers<M> members;
  private final Merge rules;
  private final Origin origin;

  private final ArrayList<AttributeRecord> merges = new ArrayList<>();
  private final ArrayList<M> merged = new ArrayList<>();
  private final Index<M> newcomers = Index.create();

  /** Whether present members count as unknown, as in a reset. */
  private boolean afresh;

  private boolean takesWholeRecords;

  /** If the entries are one part of a longer list, the members of the parts before; else null. */
  private List<M> earlierParts;

  ListMerge(Collection<M> collection, Merge rules, Origin origin) {
    this.collection = collection;
    this.members = collection.members;
    this.rules = rules;
    this.origin = origin;
  }

  static <M extends Model> ListMerge<M> afresh(Collection<M> collection, Origin origin) {
    ListMerge<M> reset = new ListMerge<>(collection, Merge.all(), origin);
    reset.afresh = true;
    return reset;
  }

  static <M> M present(M model) {
    if (model == null) {
      throw new IllegalArgumentException("A collection cannot hold null. Leave it out.");
    }
    return model;
  }

  /** Has each attribute that a record lacks become absent in its member. */
  void takeWholeRecords() {
    takesWholeRecords = true;
  }

  /**
   * Has each newcomer join behind the entry before it, which may be the last of {@code earlier}.
   */
  void continueFrom(List<M> earlier) {
    earlierParts = earlier;
  }

  ListMerge<M> offerModels(Iterable<? extends M> models) {
    models.forEach(model -> offer(model, null));
    return this;
  }

  /** Finds out what {@code raw} is about, and changes nothing. */
  ListRecord<M> read(Json raw, BiFunction<M, Json, Json> parse) {
    return new ListRecord<>(
        collection, raw, afresh ? null : collection.likelyMemberFor(raw), parse, origin);
  }

  void offer(ListRecord<M> record) {
    if (record.forMember == null) {
      offer(record.model, record.fields);
    } else {
      queue(record.model, record.forMember);
      listed.add(record.model);
    }
  }

  /** Offers a model, and the record that it was made from, if any. */
  void offer(M model, Json record) {
    String key = collection.keyOf(present(model));
    M known = key == null || afresh ? null : collection.withKey(key);
    known = known != null || key == null ? known : newcomers.get(key);
    if (known != null) {
      if (known != model && !rules.withoutMerging) {
        queue(known, AttributeRecord.decodeIfNews(known, record != null ? record : model.toJson()));
      }
      listed.add(known);
    } else if (members.has(model) || (!rules.withoutAdding && isAcceptable(model))) {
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

  private void queue(M member, AttributeRecord record) {
    if (takesWholeRecords) {
      record.takeAsWhole();
    }
    if (!rules.withoutMerging
        && (!rules.validates || AttributeRule.validate(member, record.assignments()))) {
      merges.add(record);
      merged.add(member);
    }
  }

  /** Applies what was offered and fires the events. Returns the model for each entry taken. */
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
        ListOrder<M> ordering = collection.order;
        if (ordering != null && ordering.isAffectedBy(merged.get(i))) {
          orderAffected = true;
        }
      }
    } finally {
      following.close();
    }
    if (!afresh) {
      relist(removed);
    }
    update.merged(Lists.select(ListMembers.distinct(merged), members::has));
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
      listed = Lists.select(listed, model -> model != null);
    }
  }

  /** Moves the members. Returns whether that calls for a sort event. */
  private boolean rearrange(Update<M> update, boolean orderAffected) {
    List<M> wanted = ListMembers.distinct(listed);
    List<M> joining = Lists.select(wanted, model -> !members.has(model));
    ListOrder<M> ordering = !rules.withoutSorting ? collection.order : null;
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
    if (earlierParts != null && ordering == null) {
      weave(wanted, update);
      return !joining.isEmpty();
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

  private void weave(List<M> wanted, Update<M> update) {
    int index = 0;
    for (int i = earlierParts.size() - 1; i >= 0 && index == 0; i--) {
      index = members.positionOf(earlierParts.get(i)) + 1;
    }
    for (M model : wanted) {
      if (members.has(model)) {
        index = Math.max(index, members.positionOf(model) + 1);
      } else {
        members.insert(index++, model, update);
      }
    }
  }

  private List<M> survivorsWith(List<M> joining, int index, List<M> wanted) {
    int stays = ListMembers.mark(wanted);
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
