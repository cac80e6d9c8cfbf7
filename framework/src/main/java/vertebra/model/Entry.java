package vertebra.model;

import vertebra.event.EventType;
import vertebra.state.internal.Graph;

/**
 * One model's place in one list: a node of the list's {@link Sequence}. The model links its
 * entries, so membership needs no lookup.
 */
final class Entry<M extends Model> {
  final LiveList<M> list;
  final M model;

  /** The model's next entry. It outlives removal, since a relay may be standing here. */
  Entry<?> next;

  /** The key under which a collection has indexed the model. */
  String key;

  Entry<M> parent;
  Entry<M> left;
  Entry<M> right;

  /** The number of entries in this subtree; zero once the model has left the list. */
  int size = 1;

  Entry(LiveList<M> list, M model) {
    this.list = list;
    this.model = model;
    linkAfter(before(null), this);
  }

  void unlink() {
    size = 0;
    linkAfter(before(this), next);
  }

  void memberChanged(Changes changes) {
    list.memberChanged(this, changes);
  }

  void evict() {
    list.removeInstance(model);
  }

  <T> void relay(EventType<T> type, T payload) {
    if (size > 0 && (list.hasListeners() || type == ModelEvents.DESTROY)) {
      relayNow(type, payload);
    }
  }

  // Apart, since engines make room for a closure's variables whether or not it is reached.
  private <T> void relayNow(EventType<T> type, T payload) {
    Graph.isolate(() -> list.relay(model, type, payload));
  }

  private void linkAfter(Entry<?> previous, Entry<?> entry) {
    if (previous == null) {
      model.firstEntry = entry;
    } else {
      previous.next = entry;
    }
  }

  private Entry<?> before(Entry<?> wanted) {
    Entry<?> previous = null;
    for (Entry<?> each = model.firstEntry; each != wanted; each = each.next) {
      previous = each;
    }
    return previous;
  }
}
