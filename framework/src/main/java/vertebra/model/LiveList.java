package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Listener;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.internal.Lists;
import vertebra.model.internal.Placement;
import vertebra.model.internal.Results;
import vertebra.model.internal.Sequence;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.state.internal.Callbacks;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Signal;

/**
 * An ordered, observable list of models: a {@link Collection}, or a list derived from one.
 *
 * <pre>{@code
 * LiveList<Todo> active = own(todos.filter(todo -> !todo.completed.get()));
 * text(".count", active::size);
 * }</pre>
 *
 * <p>Every read is observable. A derived list follows its source, and whatever its function reads,
 * until it is closed; it ends with its source unless you give it another owner. An operation fires
 * its removals, additions, sort and update in that order, once all members are in place. When a
 * listener starts another operation, that takes effect at once and its events follow the first's.
 *
 * @param <M> the type of the members
 */
public abstract class LiveList<M extends Model> extends Emitter implements Iterable<M> {
  final ListMembers<M> members = new ListMembers<>(this);
  final Signal signal = new Signal();
  final Callbacks<Update<M>> followers = new Callbacks<>();

  /** Null until a relation involves this list, so that other apps ship none of this. */
  List<ListRelation<M>> relations;

  /** Events that wait for those of an earlier operation; null when none are being fired. */
  private ArrayList<Runnable> waitingEvents;

  /** The member whose event is being fired again here, or null for the list's own event. */
  private M relaying;

  LiveList() {}

  /** The number of members. */
  public final int size() {
    read();
    return members.size();
  }

  /** Whether there are no members. */
  public final boolean isEmpty() {
    return size() == 0;
  }

  /** The member at {@code index}, where -1 is the last; null if out of range. */
  public final M at(int index) {
    int size = size();
    return index < -size || index >= size ? null : members.at(index < 0 ? index + size : index);
  }

  /** The member with this id, found in constant time; null if there is none. */
  public final M get(String id) {
    M found = member(id);
    return found != null || id == null ? found : notFound(id);
  }

  /** The member with this id, or else what {@code fallback} gives for the id. */
  public final M get(String id, Function<String, ? extends M> fallback) {
    M found = member(id);
    return found != null ? found : fallback.apply(id);
  }

  /** The members with these ids, in the order asked. An id that has none is skipped. */
  public final List<M> getAll(Iterable<String> ids) {
    List<M> found = new ArrayList<>();
    for (String id : ids) {
      M member = member(id);
      if (member != null) {
        found.add(member);
      }
    }
    return found;
  }

  /** The member with this {@link Model#clientId}, found in linear time; null if there is none. */
  public final M getByClientId(int clientId) {
    List<M> found = Lists.select(toList(), model -> model.clientId() == clientId);
    return found.isEmpty() ? null : found.get(0);
  }

  /** A copy of the first {@code count} members, or of all if there are fewer. */
  public final List<M> first(int count) {
    read();
    return members.range(0, count);
  }

  /** A copy of the last {@code count} members, or of all if there are fewer. */
  public final List<M> last(int count) {
    int size = size();
    return members.range(size - Math.max(count, 0), size);
  }

  /** Whether this very instance is a member. */
  public final boolean contains(M model) {
    read();
    return members.has(model);
  }

  /** The index of this very instance, found in logarithmic time, or -1. */
  public final int indexOf(M model) {
    read();
    return members.positionOf(model);
  }

  /** A copy of the members as they are now. */
  public final List<M> toList() {
    read();
    return members.toList();
  }

  /** Iterates over the members as they are now, so the loop may change the list. */
  @Override
  public final Iterator<M> iterator() {
    return toList().iterator();
  }

  /** Streams the members as they are now. */
  public final Stream<M> stream() {
    return toList().stream();
  }

  /** An array of the members' JSON. */
  public final Json toJson() {
    List<Json> records = new ArrayList<>();
    read();
    for (Sequence.Node<M> entry = members.first(); entry != null; entry = members.after(entry)) {
      records.add(entry.model.toJson());
    }
    return Json.array(records);
  }

  /** The members that pass {@code test}, kept current. A change tests one member again, not all. */
  public final LiveList<M> filter(Predicate<? super M> test) {
    return own(new ListProjection<>(this, test, null));
  }

  /**
   * The members in {@code order}, kept current, with ties in this list's order. One member that
   * moves is reported as a removal and an addition.
   */
  public final LiveList<M> sorted(Comparator<? super M> order) {
    return own(ListProjection.sorted(this, order));
  }

  /**
   * The members from index {@code from} up to but without {@code to}, kept current as they and the
   * bounds change. A negative bound counts from the end; one out of range stops at the end.
   */
  public final LiveList<M> slice(Value<Integer> from, Value<Integer> to) {
    return own(new ListSlice<>(this, from, to));
  }

  /**
   * Destroys each member, in one batch. The result comes when every delete is answered, and fails
   * with the first failure. Any further failure goes to {@link vertebra.state.Failures}.
   */
  public final Async<Void> destroyAll() {
    return Results.ofEach(toList(), Model::destroy);
  }

  /** Hears each member that joins, with its final index. */
  public final Listener onAdd(ObjIntConsumer<? super M> listener) {
    return onPlacement(ListEvents.ADD, listener);
  }

  /** Hears each member that leaves, with the index it has if those before it have left. */
  public final Listener onRemove(ObjIntConsumer<? super M> listener) {
    return onPlacement(ListEvents.REMOVE, listener);
  }

  /** Hears that the list was put in order. */
  @SuppressWarnings("unchecked") // This list fires updates of its own member type.
  public final Listener onSort(Consumer<? super Update<M>> listener) {
    return on(ListEvents.SORT, update -> listener.accept((Update<M>) update));
  }

  /** Hears, once for each operation, what it added, removed and merged. */
  @SuppressWarnings("unchecked") // This list fires updates of its own member type.
  public final Listener onUpdate(Consumer<? super Update<M>> listener) {
    return on(ListEvents.UPDATE, update -> listener.accept((Update<M>) update));
  }

  /** Hears an event of any member, together with that member. */
  public final <T> Listener onMember(EventType<T> type, BiConsumer<? super M, ? super T> listener) {
    return on(type, payload -> relaying != null, payload -> listener.accept(relaying, payload));
  }

  /**
   * Tells a mirror of this list, such as a list view, of every change of members or order, resets
   * included. It runs before any listener, and should take note and change nothing.
   */
  public final Subscription follow(Consumer<? super Update<M>> follower) {
    refresh();
    return followers.add(follower);
  }

  @Override
  public final <T> void fire(EventType<T> type, T payload) {
    fireFor(null, type, payload);
  }

  /** Lets go of the members, without an event, and ends what the list owns. */
  @Override
  protected void onClose() {
    Graph graph = Graph.begin();
    try {
      Graph.isolate(super::onClose);
      Update<M> update = new Update<>();
      members.arrange(new ArrayList<>(), update);
      tellFollowers(update);
    } finally {
      graph.end();
    }
  }

  /** What {@link #get(String)} gives for an id that no member has: null, unless overridden. */
  protected M notFound(String id) {
    return null;
  }

  /** The member that the collection behind this list has under {@code key}, or null. */
  abstract M withKey(String key);

  final Subscription relate(ListRelation<M> relation) {
    // Each change makes another list, so that a loop over the former one goes on.
    relations = relations == null ? new ArrayList<>() : new ArrayList<>(relations);
    relations.add(relation);
    return Subscription.of(() -> relations = Lists.select(relations, each -> each != relation));
  }

  /** Throws {@link JsonException} if a record that {@code record} embeds does not fit its model. */
  final void checkEmbedded(Model model, Json record) {
    try {
      if (relations != null && record != null && record.isObject()) {
        relations.forEach(relation -> relation.offered(model, record));
      }
    } catch (JsonException e) {
      throw e.about(model.describe());
    }
  }

  /** Applies changes that wait for the end of the batch. */
  void refresh() {}

  void joined(ListEntry<M> entry) {}

  void left(ListEntry<M> entry) {}

  /** Lets go of a member that is destroyed or replaced. A derived list follows its source. */
  void removeInstance(M member) {}

  /** A member has new values. What runs listeners must wait for {@link AttributeChange#then}. */
  void memberChanged(ListEntry<M> entry, AttributeChange changes) {}

  <T> void relay(M member, EventType<T> type, T payload) {
    fireFor(member, type, payload);
  }

  /** Fires the events of an operation that is complete. */
  final void announce(Update<M> update, boolean sorted) {
    announce(update, () -> fireEvents(update, sorted));
  }

  final void announce(Update<M> update, Runnable events) {
    Graph graph = Graph.begin();
    try {
      tellFollowers(update);
      if (hasListeners() || relations != null) {
        fireInTurn(update, events);
      }
    } finally {
      graph.end();
    }
  }

  private void fireInTurn(Update<M> update, Runnable events) {
    boolean first = waitingEvents == null;
    if (first) {
      waitingEvents = new ArrayList<>();
    }
    if (hasListeners()) {
      waitingEvents.add(events);
    }
    for (int i = 0; relations != null && i < update.additions.size(); i++) {
      M member = update.additions.get(i).model;
      if (member.unknownFields != null) {
        Graph.isolate(() -> relations.forEach(relation -> relation.received(member)));
      }
    }
    if (first) {
      for (int i = 0; i < waitingEvents.size(); i++) {
        Graph.isolate(waitingEvents.get(i));
      }
      waitingEvents = null;
    }
  }

  /** Runs {@code event} after the events of all operations so far. */
  final void inTurn(Runnable event) {
    if (waitingEvents == null) {
      event.run();
    } else {
      waitingEvents.add(event);
    }
  }

  private void fireEvents(Update<M> update, boolean sorted) {
    update.removals.forEach(removal -> emit(ListEvents.REMOVE, removal));
    update.additions.forEach(addition -> emit(ListEvents.ADD, addition));
    if (sorted) {
      emit(ListEvents.SORT, update);
    }
    if (update.changedMembers() || update.hasMerges()) {
      emit(ListEvents.UPDATE, update);
    }
  }

  /** A batch must be open. */
  private void tellFollowers(Update<M> update) {
    if (update.changedMembers() || update.isReordered()) {
      signal.changed();
      Graph.isolate(() -> followers.call(update, e -> Graph.current().fail(e)));
    }
  }

  final <T> void emit(EventType<T> type, T payload) {
    Graph.isolate(() -> fire(type, payload));
  }

  private M member(String id) {
    read();
    return withKey(id);
  }

  private void read() {
    refresh();
    signal.track();
  }

  private <T> void fireFor(M member, EventType<T> type, T payload) {
    M outer = relaying;
    relaying = member;
    try {
      super.fire(type, payload);
    } finally {
      relaying = outer;
    }
  }

  @SuppressWarnings("unchecked") // This list fires placements of its own members.
  private Listener onPlacement(EventType<Placement<?>> type, ObjIntConsumer<? super M> listener) {
    return on(type, placement -> listener.accept((M) placement.model, placement.index));
  }
}
