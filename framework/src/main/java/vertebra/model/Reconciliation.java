package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.state.internal.Graph;

/**
 * One add, set or reset of a collection. Entries are first offered, which changes no member, so a
 * bad one can stop the whole. Then the merges run, and last the members move, all at once.
 */
final class Reconciliation<M extends Model> {
  /** For each entry taken, the model that stands for it. It may repeat. */
  final ArrayList<M> listed = new ArrayList<>();

  private final Collection<M> collection;
  private final Members<M> members;
  private final Merge rules;
  private final Origin origin;
  private final ArrayList<Incoming> merges = new ArrayList<>();
  private final ArrayList<M> merged = new ArrayList<>();
  private final Table<String, M> newcomers = Table.create();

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

  Reconciliation<M> offerModels(Iterable<? extends M> models) {
    for (M model : models) {
      offer(model, null);
    }
    return this;
  }

  /** Offers one raw record. Throws {@code JsonException} if a value has the wrong type. */
  void offerRecord(Json raw) {
    M model = collection.newModel(raw);
    Json record = model.parse(raw);
    new Incoming(model, record).fill(origin);
    offer(model, record);
  }

  /** Offers a model, and the record that it was made from, if any. */
  void offer(M model, Json record) {
    String key = collection.keyOf(model);
    M known = key == null || afresh ? null : collection.withKey(key);
    known = known != null || key == null ? known : newcomers.get(key);
    if (known != null) {
      if (known != model && rules.merges) {
        merge(known, record != null ? record : model.toJson());
      }
      listed.add(known);
    } else if (members.entryOf(model) != null || (rules.adds && isAcceptable(model))) {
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

  private void merge(M known, Json record) {
    Incoming incoming = new Incoming(known, record);
    if (!rules.validates || Rule.validate(known, incoming.assignments)) {
      merges.add(incoming);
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
      collection.tellFollowers(update);
      collection.emit(ListEvents.RESET, former);
    } finally {
      graph.end();
    }
  }

  /** Returns whether a merge changed what the order depends on. */
  private boolean applyMerges(Update<M> update) {
    boolean orderAffected = false;
    for (int i = 0; i < merges.size(); i++) {
      merges.get(i).apply(origin);
      orderAffected |= collection.order != null && collection.affectsOrder.test(merged.get(i));
    }
    int seen = Members.MARKS.next();
    for (int i = 0; i < merged.size(); i++) {
      M model = merged.get(i);
      if (model.mark != seen && members.entryOf(model) != null) {
        model.mark = seen;
        update.merges.add(model);
      }
    }
    return orderAffected;
  }

  /** Moves the members. Returns whether that calls for a sort event. */
  private boolean rearrange(Update<M> update, boolean orderAffected) {
    int wanted = Members.MARKS.next();
    ArrayList<M> distinct = new ArrayList<>();
    ArrayList<M> joining = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      M model = listed.get(i);
      if (model.mark != wanted) {
        model.mark = wanted;
        distinct.add(model);
        if (members.entryOf(model) == null) {
          joining.add(model);
        }
      }
    }
    Comparator<? super M> order = rules.sorts ? collection.order : null;
    boolean sorts = order != null && (orderAffected || !joining.isEmpty());
    boolean takesOrder = order == null && rules.adds && rules.removes && !rules.positioned;
    boolean inOrder = collection.inOrder;
    int size = members.size();
    int index = !rules.positioned ? size : rules.index < 0 ? size + 1 + rules.index : rules.index;
    index = Math.max(0, Math.min(index, size));
    if (!rules.removes && sorts && inOrder && joining.size() == 1) {
      members.insert(members.placeFor(joining.get(0), order), joining.get(0), update);
    } else if (!rules.removes && !sorts && (index == size || joining.size() < 2)) {
      for (int i = 0; i < joining.size(); i++) {
        members.insert(index + i, joining.get(i), update);
      }
    } else {
      ArrayList<M> target = takesOrder ? distinct : survivorsWith(joining, index, wanted);
      if (sorts) {
        target.sort(order);
      }
      members.arrange(target, update);
    }
    collection.inOrder = sorts || (inOrder && joining.isEmpty() && !update.reordered);
    return sorts || (takesOrder && (update.reordered || !joining.isEmpty()));
  }

  private ArrayList<M> survivorsWith(List<M> joining, int index, int wanted) {
    ArrayList<M> target = new ArrayList<>();
    for (int i = 0; i <= members.size(); i++) {
      for (int j = 0; i == index && j < joining.size(); j++) {
        target.add(joining.get(j));
      }
      if (i < members.size() && (!rules.removes || members.at(i).mark == wanted)) {
        target.add(members.at(i));
      }
    }
    return target;
  }
}
