package vertebra.model;

import vertebra.event.EventType;
import vertebra.state.internal.Graph;

/** One model's place in one list. The model links its entries, so membership needs no lookup. */
final class Entry<M extends Model> {
  final LiveList<M> list;
  final M model;

  /** The model's next entry. It outlives removal, since a relay may be standing here. */
  Entry<?> next;

  /** Rises along the list. Unlike an index it stays true when others come and go. */
  double rank;

  /** The key under which a collection has indexed the model. */
  String key;

  private boolean linked = true;

  Entry(LiveList<M> list, M model) {
    this.list = list;
    this.model = model;
    Entry<?> last = before(null);
    if (last == null) {
      model.firstEntry = this;
    } else {
      last.next = this;
    }
  }

  void unlink() {
    linked = false;
    Entry<?> previous = before(this);
    if (previous == null) {
      model.firstEntry = next;
    } else {
      previous.next = next;
    }
  }

  /** Tells the list of new values. Returns what it must do once every index is right, or null. */
  Runnable memberChanged() {
    return list.memberChanged(this);
  }

  <T> void relay(EventType<T> type, T payload) {
    if (linked) {
      Graph.isolate(() -> list.relay(model, type, payload));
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
