package vertebra.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Listener;
import vertebra.event.Subscription;
import vertebra.json.Json;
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
 * its removals, additions, sort and update in that order, once all members are in place.
 *
 * @param <M> the type of the members
 */
public abstract class LiveList<M extends Model> extends Emitter implements Iterable<M> {
  final Members<M> members = new Members<>(this);
  final Signal signal = new Signal();
  private final Emitter followers = new Emitter();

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
    read();
    M found = id == null ? null : withKey(id);
    return members.entryOf(found) == null ? null : found;
  }

  /** Whether this very instance is a member. */
  public final boolean contains(M model) {
    read();
    return members.entryOf(model) != null;
  }

  /** The index of this very instance, found in logarithmic time, or -1. */
  public final int indexOf(M model) {
    return contains(model) ? members.indexOf(members.entryOf(model)) : -1;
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
    for (M model : this) {
      records.add(model.toJson());
    }
    return Json.array(records);
  }

  /** The members that pass {@code test}, kept current. A change tests one member again, not all. */
  public final LiveList<M> filter(Predicate<? super M> test) {
    return own(new Projection<>(this, test, null));
  }

  /**
   * The members in {@code order}, kept current, with ties in this list's order. One member that
   * moves is reported as a removal and an addition.
   */
  public final LiveList<M> sorted(Comparator<? super M> order) {
    // A member ties with itself on every key, so this reads all that its place depends on.
    return own(new Projection<>(this, model -> order.compare(model, model) == 0, order));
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
  public final Listener onSort(Runnable listener) {
    return on(ListEvents.SORT, update -> listener.run());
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
  @SuppressWarnings("unchecked") // This list fires updates of its own member type.
  public final Subscription follow(Consumer<? super Update<M>> follower) {
    refresh();
    return followers.on(ListEvents.UPDATE, update -> follower.accept((Update<M>) update));
  }

  @Override
  public final <T> void fire(EventType<T> type, T payload) {
    fireFor(null, type, payload);
  }

  /** Lets go of the members, without an event, and ends what the list owns. */
  @Override
  protected void onClose() {
    followers.removeListeners();
    members.arrange(new ArrayList<>(), new Update<>());
    super.onClose();
  }

  /** The model under {@code key} in the collection behind this list, or null. */
  abstract M withKey(String key);

  /** Applies changes that wait for the end of the batch. */
  void refresh() {}

  void joined(Entry<M> entry) {}

  void left(Entry<M> entry) {}

  /** See {@link Entry#memberChanged}. */
  Runnable memberChanged(Entry<M> entry) {
    return null;
  }

  <T> void relay(M member, EventType<T> type, T payload) {
    fireFor(member, type, payload);
  }

  /** Fires the events of an operation that is complete. */
  final void announce(Update<M> update, boolean sorted) {
    Graph graph = Graph.begin();
    tellFollowers(update);
    if (hasListeners()) {
      update.removals.forEach(removal -> emit(ListEvents.REMOVE, removal));
      update.additions.forEach(addition -> emit(ListEvents.ADD, addition));
      if (sorted) {
        emit(ListEvents.SORT, update);
      }
      if (update.changedMembers() || !update.merges.isEmpty()) {
        emit(ListEvents.UPDATE, update);
      }
    }
    graph.end();
  }

  /** A batch must be open. */
  final void tellFollowers(Update<M> update) {
    if (update.changedMembers() || update.reordered) {
      signal.changed();
      Graph.isolate(() -> followers.fire(ListEvents.UPDATE, update));
    }
  }

  final <T> void emit(EventType<T> type, T payload) {
    Graph.isolate(() -> fire(type, payload));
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
