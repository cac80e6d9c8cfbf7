package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import vertebra.event.EventType;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.Async;

/** The loading of one page into a collection. A later one cancels it. */
class Listing<M extends Model> extends Operation {
  final CollectionSync<M> sync;
  final Adapter adapter;
  final Query query;
  Merge rules;

  /** The rules that the first page of this query was loaded by. */
  Merge firstRules;

  /** Which pushed records match the query. Null for all. */
  Predicate<? super M> belongs;

  /** The reply, if it is known without asking. */
  Page known;

  /** Whether this goes over pages loaded before, and so leaves their cursor alone. */
  boolean revisits;

  /** While the request is out, the ids of which we have later news than its reply will bring. */
  Table<String, String> newer;

  int total = -1;
  String next;

  Listing(CollectionSync<M> sync, Adapter adapter, Query query, Merge rules) {
    this.sync = sync;
    this.adapter = adapter;
    this.query = query;
    this.rules = rules;
    firstRules = rules;
  }

  final Async<Void> run() {
    return known == null && ModelSync.isSkipped()
        ? Async.succeeded(null)
        : sync.collection.own(start());
  }

  @Override
  final Async<Void> begin() {
    Listing<M> overtaken = sync.latest;
    sync.latest = this;
    sync.misfit = query.page() == null ? null : sync.misfit;
    sync.changed();
    if (overtaken != null) {
      overtaken.result.close();
    }
    return known != null ? Async.succeeded(receive(known)) : adapter.afterWrites(this::send);
  }

  private Async<Void> send() {
    newer = Table.create();
    fire(ModelEvents.REQUEST, null);
    // A listener may have started a later fetch.
    return result.isClosed()
        ? Async.failed(result.failure())
        : adapter.list(query).map(this::receive);
  }

  final Void receive(Page page) {
    known = null;
    apply(page);
    if (!revisits) {
      sync.loaded = this;
      next = page.next();
    }
    // Some servers count only for the first page.
    if (page.total() >= 0) {
      sync.loaded.total = page.total();
    }
    sync.changed();
    return null;
  }

  void apply(Page page) {
    Reconciliation<M> set = new Reconciliation<>(sync.collection, rules, page.origin());
    if (offer(page, set, false)) {
      set.apply();
    }
  }

  /** Offers the page's records, and the members that must stay. False if the page is no input. */
  final boolean offer(Page page, Reconciliation<M> set, boolean afresh) {
    Collection<M> collection = sync.collection;
    Json records = page.records() == null ? null : collection.parse(page.records());
    if (records == null || records.isNull()) {
      return false;
    }
    List<Json> elements = records.elements();
    for (int i = 0; i < elements.size(); i++) {
      M model = collection.newModel(elements.get(i));
      Json record = sync.decode(model, elements.get(i), page.origin());
      if (record != null && model.id == null && record.get("_links") != null) {
        throw new JsonException(
            "A HAL record has no id. Use withIdsFromLinks on the REST adapter.");
      }
      M member = collection.memberFor(model);
      boolean stale = isNewer(model) || sync.deleting.get(model.id) != null;
      if (record != null && !stale && !(afresh && member != null && isOnItsWay(member))) {
        set.offer(model, record);
      } else {
        model.close();
        if (member != null) {
          set.offer(member, null);
        }
      }
    }
    ArrayList<M> members = !rules.withoutRemoving ? collection.members.toList() : new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      if (stays(members.get(i))) {
        set.offer(members.get(i), null);
      }
    }
    return true;
  }

  /** Whether a member is kept although the page may not list it. */
  boolean stays(M member) {
    return isOnItsWay(member) || isNewer(member);
  }

  /** A member whose write has not arrived is not missing from the store. */
  private boolean isOnItsWay(M member) {
    return member.hasPendingWrites() || (member.sync != null && member.sync.latestFailed > 0);
  }

  private boolean isNewer(M model) {
    return newer != null && newer.get(model.id) != null;
  }

  @Override
  final void finish(Throwable failure) {
    newer = null;
    sync.changed();
    if (sync.latest == this || failure == null) {
      super.finish(failure);
    } else {
      result.fail(failure);
    }
  }

  @Override
  final <T> void fire(EventType<T> type, T payload) {
    sync.collection.emit(type, payload);
  }

  @Override
  final Model subject() {
    return null;
  }
}
