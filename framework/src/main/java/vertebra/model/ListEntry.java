package vertebra.model;

import vertebra.event.EventType;
import vertebra.model.internal.Sequence;
import vertebra.state.internal.Graph;

/** One model's place in one list. The model links its entries, so membership needs no lookup. */
final class ListEntry<M extends Model> extends Sequence.Node<M> {
  /** Null once the model has left. */
  LiveList<M> list;

  /** The model's next entry. It outlives removal, since a relay may be standing here. */
  ListEntry<?> next;

  private String key;

  ListEntry(LiveList<M> list, M model) {
    super(model);
    this.list = list;
    linkAfter(before(null), this);
  }

  void unlink() {
    linkAfter(before(this), next);
    list = null;
  }

  /** The key under which a collection has indexed the model. */
  String key() {
    return key;
  }

  void setKey(String indexed) {
    key = indexed;
  }

  void memberChanged(AttributeChange change) {
    try {
      list.memberChanged(this, change);
    } catch (Throwable inKeyOf) {
      Graph.current().fail(inKeyOf);
    }
  }

  void offerUnknownToRelations() {
    if (list != null && list.relations != null) {
      list.relations.forEach(relation -> relation.received(model));
    }
  }

  void evict() {
    if (list != null) {
      list.removeInstance(model);
    }
  }

  <T> void relay(EventType<T> type, T payload) {
    if (list != null && (list.hasListeners() || type == ModelEvents.DESTROY)) {
      relayNow(type, payload);
    }
  }

  // Apart, since engines make room for a closure's variables whether or not it is reached.
  private <T> void relayNow(EventType<T> type, T payload) {
    Graph.isolate(() -> list.relay(model, type, payload));
  }

  private void linkAfter(ListEntry<?> previous, ListEntry<?> entry) {
    if (previous == null) {
      model.firstEntry = entry;
    } else {
      previous.next = entry;
    }
  }

  private ListEntry<?> before(ListEntry<?> wanted) {
    ListEntry<?> previous = null;
    for (ListEntry<?> each = model.firstEntry; each != wanted; each = each.next) {
      previous = each;
    }
    return previous;
  }
}
