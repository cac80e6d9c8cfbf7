package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vertebra.event.EventType;
import vertebra.event.Listener;
import vertebra.internal.Index;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.internal.Ids;
import vertebra.state.Async;
import vertebra.state.internal.Graph;

/**
 * An ordered set of models, with one live instance for each id, loaded and saved by an adapter.
 *
 * <pre>{@code
 * Collection<Todo> todos = new Collection<>(Todo::new, LocalStorage.named("todos"));
 * todos.fetch();
 * todos.create(new Todo("Water the ferns"));
 * }</pre>
 *
 * <p>Adding, removing, setting and resetting change this page alone. {@link #create}, and a
 * member's {@code save} and {@code destroy}, go to the adapter.
 *
 * @param <M> the type of the members
 */
public class Collection<M extends Model> extends LiveList<M> {
  /** Null without an adapter. */
  SyncCollection<M> sync;

  /** Null without a comparator. */
  ListOrder<M> order;

  private final Supplier<? extends M> factory;
  private final Index<M> byKey = Index.create();
  private String idName;

  /** A collection in memory alone. {@code factory} makes a member for each record. */
  public Collection(Supplier<? extends M> factory) {
    this.factory = factory;
  }

  /** A collection that loads and saves through {@code adapter}, and follows its live changes. */
  @SuppressWarnings("this-escape") // Adapters call their feed later, never from watch itself.
  public Collection(Supplier<? extends M> factory, Adapter adapter) {
    this(factory);
    sync = new SyncCollection<>(this, adapter);
    own(adapter.watch(sync));
  }

  /** Override to unwrap raw input into an array of records. Null stands for no input. */
  protected Json parse(Json input) {
    return input;
  }

  /** Override to choose a subtype by the record. The collection then fills the model. */
  protected M newModel(Json record) {
    return factory.get();
  }

  /** Override to keep equal ids apart, as of two subtypes. {@link #get} takes this key. */
  protected String keyOf(M model) {
    return model.id;
  }

  /** The member that is {@code model} or has its id, or null. Observable. */
  public final M find(M model) {
    signal.track();
    return memberFor(model);
  }

  /** Adds {@code model} and returns it, or returns the member that has its id already. */
  public final M add(M model) {
    if (order != null) {
      return addOne(model, Merge.adding());
    }
    M known = memberFor(ListMerge.present(model));
    if (known != null) {
      return known;
    }
    Update<M> update = new Update<>();
    members.insert(members.size(), model, update);
    announce(update, false);
    return model;
  }

  /** Adds at {@code index}, where -1 is the end, bypassing the comparator. */
  public final M add(int index, M model) {
    return addOne(model, Merge.adding().at(index));
  }

  /** Adds those models whose id is not here yet, and returns the member for each. */
  public final List<M> addAll(Iterable<? extends M> models) {
    return set(models, Merge.adding());
  }

  /** Makes the members match {@code models}: it adds, merges and removes. */
  public final List<M> set(Iterable<? extends M> models) {
    return set(models, Merge.all());
  }

  /** Does as much of a set as {@code rules} allow, and returns the member for each model taken. */
  public final List<M> set(Iterable<? extends M> models, Merge rules) {
    return models == null
        ? new ArrayList<>()
        : new ListMerge<>(this, rules, Origin.LOCAL).offerModels(models).apply();
  }

  /** Makes the members match an array of records, or throws {@link JsonException} and does not. */
  public final List<M> set(Json records) {
    return set(records, Merge.all());
  }

  /** Does as much of a set as {@code rules} allow, and returns the member for each record taken. */
  public final List<M> set(Json records, Merge rules) {
    ListMerge<M> set = new ListMerge<>(this, rules, Origin.LOCAL);
    return offerRecords(set, records) ? set.apply() : new ArrayList<>();
  }

  /** Swaps all members for {@code models}, with one reset event and no other. */
  public final void reset(Iterable<? extends M> models) {
    ListMerge.afresh(this, Origin.LOCAL).offerModels(models).reset();
  }

  /** Swaps all members for new ones made from an array of records. */
  public final void reset(Json records) {
    ListMerge<M> reset = ListMerge.afresh(this, Origin.LOCAL);
    offerRecords(reset, records);
    reset.reset();
  }

  /** Hears a reset, with the former members. */
  @SuppressWarnings("unchecked") // This collection fires lists of its own members.
  public final Listener onReset(Consumer<? super List<M>> listener) {
    return on(ListEvents.RESET, former -> listener.accept((List<M>) former));
  }

  /** Removes {@code model}, or the member with its id. Returns what it removed, or null. */
  public final M remove(M model) {
    M member = memberFor(model);
    if (member != null) {
      Update<M> update = new Update<>();
      members.remove(member, update);
      announce(update, false);
    }
    return member;
  }

  /** Removes these models as one operation, and returns the members that it removed. */
  public final List<M> removeAll(Iterable<? extends M> models) {
    List<M> leaving = new ArrayList<>();
    for (M model : models) {
      leaving.add(memberFor(model));
    }
    Update<M> update = new Update<>();
    members
        .locate(ListMembers.distinct(leaving))
        .forEach(each -> members.remove(each.model, update));
    announce(update, false);
    return update.removed();
  }

  /**
   * Sorts now, and whenever a member joins or a merge changes one. An edit does not move its row;
   * for that, use {@link #sorted}.
   */
  public final void orderBy(Comparator<? super M> comparator) {
    useOrder(comparator);
    sort();
  }

  /** Sorts by the comparator again, as after edits. */
  public final void sort() {
    if (order == null) {
      throw new IllegalStateException("This collection has no order to sort by. Call orderBy.");
    }
    Update<M> update = new Update<>();
    order.sort(update);
    announce(update, true);
  }

  /**
   * A collection in memory with the same members, in the same order, and the same comparator and
   * hooks. Its membership is its own. Close it when done, since its members refer to it.
   */
  public final Collection<M> copy() {
    return new ListCopy<>(this);
  }

  /** Loads all records, as a set. A fetch that a later one overtakes is cancelled. */
  public final Async<Void> fetch() {
    return fetch(Query.all());
  }

  /** Loads the records that {@code query} asks for, as a set. */
  public final Async<Void> fetch(Query query) {
    return request().fetch(query);
  }

  /** Starts a fetch with options, such as keeping members that the reply does not list. */
  public final CollectionRequest<M> request() {
    return new CollectionRequest<>(sync());
  }

  /** Adds the next page, if there is one. While a fetch is out, it returns that fetch instead. */
  public final Async<Void> fetchMore() {
    return sync().pages.fetchMore();
  }

  /** Whether a page follows those loaded. Observable. */
  public final boolean hasMore() {
    return sync != null && sync.pages.hasMore();
  }

  /** How many records all the pages hold, as the store last said, or -1. Observable. */
  public final int total() {
    return sync == null ? -1 : sync.pages.total();
  }

  /** Whether a fetch of a page is waiting or out. Observable. */
  public final boolean isLoading() {
    return sync != null && sync.pages.isLoading();
  }

  /**
   * Why the latest fetch of a page failed. If it did not, or was cancelled, this is the {@link
   * JsonException} of a record that was left out because it does not fit the model, or else null.
   * Observable.
   */
  public final Throwable loadFailure() {
    return sync == null ? null : sync.pages.loadFailure();
  }

  /** Adds {@code model} at once and saves it. An invalid one is neither added nor sent. */
  public final Async<M> create(M model) {
    return SyncSave.create(model, sync());
  }

  /** Creates with options: {@code boats.create(boat, ModelRequest::waiting)}. */
  public final Async<M> create(M model, UnaryOperator<ModelRequest> options) {
    M known = memberFor(model);
    M member = known == null ? model : known;
    return options.apply(member.request()).create(member, this).map(saved -> member);
  }

  @Override
  final M withKey(String key) {
    return key == null ? null : byKey.get(key);
  }

  @Override
  final void joined(ListEntry<M> entry) {
    index(entry, keyOf(entry.model));
    if (order != null) {
      order.doubt(entry.model);
    }
    entry.model.joined(this);
  }

  @Override
  final void left(ListEntry<M> entry) {
    index(entry, null);
    if (order != null) {
      order.forget(entry.model);
    }
    entry.model.left(this);
  }

  @Override
  final void memberChanged(ListEntry<M> entry, AttributeChange changes) {
    M member = entry.model;
    if (order != null) {
      order.doubt(member);
    }
    if (relations != null) {
      relations.forEach(relation -> relation.stored(member));
    }
    String former = entry.key();
    String key = keyOf(member);
    if (Ids.same(key, former)) {
      return;
    }
    // A push can announce a record before its create is answered. The instance that the
    // application holds is the one to keep.
    M twin = key == null ? null : byKey.get(key);
    index(entry, key);
    signal.changed();
    if (relations != null) {
      changes.then(() -> relations.forEach(relation -> relation.rekeyed(member, former)));
    }
    changes.then(() -> removeInstance(twin));
  }

  @Override
  final <T> void relay(M member, EventType<T> type, T payload) {
    if (type == ModelEvents.DESTROY) {
      removeInstance(member);
      inTurn(() -> super.relay(member, type, payload));
    } else {
      super.relay(member, type, payload);
    }
  }

  /** The member that is {@code model} or has its key, or null. */
  final M memberFor(M model) {
    if (model == null || members.entryOf(model) != null) {
      return model;
    }
    String key = keyOf(model);
    return key == null ? null : byKey.get(key);
  }

  /** The member with the id that {@code raw} shows, or null if that is not sure to be its own. */
  final M likelyMemberFor(Json raw) {
    if (idName == null && members.size() > 0) {
      idName = members.at(0).idAttribute().name;
    }
    M member = idName == null ? null : withKey(Ids.of(raw, idName));
    // A subclass has hooks to decide, and they are known only to give equal records one key.
    return member == null
            || getClass() == Collection.class
            || raw.equals(member.record(Attribute::toJson))
        ? member
        : null;
  }

  /** The records in {@code input}, as the parse hook gives them. Null for no input. */
  final List<Json> recordsIn(Json input) {
    Json records = input == null ? null : parse(input);
    return records == null || records.isNull() ? null : records.elements();
  }

  /** As {@link Adapter#latest}, since an embedded copy knows nothing of writes to its record. */
  final Json latest(String id, Json seen, Origin origin) {
    return origin == Origin.LOCAL || id == null || sync == null ? seen : sync.latest(id, seen);
  }

  final void useOrder(Comparator<? super M> comparator) {
    order = new ListOrder<>(members, comparator);
  }

  @Override
  final void removeInstance(M member) {
    if (members.entryOf(member) != null) {
      Graph.isolate(() -> remove(member));
    }
  }

  private void index(ListEntry<M> entry, String key) {
    if (entry.key() != null && byKey.get(entry.key()) == entry.model) {
      byKey.remove(entry.key());
    }
    entry.setKey(key);
    if (key != null) {
      byKey.put(key, entry.model);
    }
  }

  private M addOne(M model, Merge rules) {
    ListMerge<M> add = new ListMerge<>(this, rules, Origin.LOCAL);
    add.offer(model, null);
    return add.apply().get(0);
  }

  /** Returns false if there is no input. */
  private boolean offerRecords(ListMerge<M> merge, Json input) {
    List<Json> records = recordsIn(input);
    for (int i = 0; records != null && i < records.size(); i++) {
      ListRecord<M> record = merge.read(records.get(i), Model::parse);
      try {
        checkEmbedded(record.requireFit().model, record.fields);
        merge.offer(record);
      } catch (JsonException e) {
        throw e.within("[" + i + "]").about(record.model.describe());
      }
    }
    return records != null;
  }

  private SyncCollection<M> sync() {
    if (sync == null) {
      throw new IllegalStateException(
          "This collection has no adapter. Pass one to its constructor.");
    }
    return sync;
  }
}
