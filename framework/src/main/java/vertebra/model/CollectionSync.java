package vertebra.model;

import java.util.ArrayList;
import java.util.List;
import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Failures;

/** One collection's traffic with its adapter: fetches, and changes made elsewhere. */
final class CollectionSync<M extends Model> implements Feed {
  final Adapter adapter;
  private final Collection<M> collection;

  /** Members whose delete is out. No reply or push brings them back. */
  private final Table<String, Model> deleting = Table.create();

  private Async<Void> fetching;

  /** While a fetch is out, the ids of which we have had later news than its reply will bring. */
  private Table<String, String> newerThanFetch;

  CollectionSync(Collection<M> collection, Adapter adapter) {
    this.collection = collection;
    this.adapter = adapter;
  }

  Async<Void> fetch(Query query, Merge rules) {
    if (fetching != null) {
      fetching.close();
    }
    newerThanFetch = Table.create();
    collection.emit(ModelEvents.REQUEST, null);
    Async<Void> result = collection.own(adapter.list(query).map(page -> receive(page, rules)));
    fetching = result;
    return result.onDone(
        () -> {
          newerThanFetch = null;
          if (result.failure() == null) {
            collection.emit(ModelEvents.SYNC, null);
          } else {
            collection.emit(ModelEvents.ERROR, result.failure());
          }
        });
  }

  Async<M> create(M model) {
    if (!model.validate()) {
      return Async.failed(new ValidationException(model));
    }
    M member = collection.add(model);
    return member.save().map(saved -> member);
  }

  void wrote(String id) {
    if (newerThanFetch != null && id != null) {
      newerThanFetch.put(id, id);
    }
  }

  void keepOutUntil(Async<Void> delete, Model model) {
    String id = model.id;
    if (id != null) {
      deleting.put(id, model);
    }
    delete.onDone(
        () -> {
          deleting.remove(id);
          wrote(model.id);
        });
  }

  @Override
  public String idName() {
    return collection.newModel(Json.object().build()).idAttribute().name;
  }

  @Override
  public void put(Json record, Origin origin) {
    push(record, origin, false);
  }

  @Override
  public void replace(Json record, Origin origin) {
    push(record, origin, true);
  }

  @Override
  public void remove(String id) {
    wrote(id);
    M member = collection.withKey(id);
    if (member != null) {
      member.sync().discard();
    }
  }

  @Override
  public void rename(String formerId, Json id) {
    M member = collection.withKey(formerId);
    if (member != null) {
      Json record = Json.object().put(member.idAttribute().name, id).build();
      new Incoming(member, record).apply(Origin.SERVER);
      wrote(member.id);
    }
  }

  @Override
  public void fail(String id, Throwable failure) {
    M member = collection.withKey(id);
    if (member != null) {
      if (failure instanceof Refusal) {
        ((Refusal) failure).showOn(member);
      }
      member.fire(ModelEvents.ERROR, failure);
    }
  }

  private void push(Json raw, Origin origin, boolean whole) {
    M model = collection.newModel(raw);
    Json record = decode(model, raw, origin);
    if (record == null || deleting.get(model.id) != null) {
      return;
    }
    wrote(model.id);
    M member = collection.memberFor(model);
    if (whole && member != null) {
      new Incoming(member, record).whole(record).apply(origin);
    }
    Reconciliation<M> put = new Reconciliation<>(collection, Merge.all().withoutRemoving(), origin);
    put.offer(model, record);
    put.apply();
  }

  private Void receive(Page page, Merge rules) {
    Json records = collection.parse(page.records());
    if (records == null || records.isNull()) {
      return null;
    }
    Reconciliation<M> set = new Reconciliation<>(collection, rules, page.origin());
    List<Json> elements = records.elements();
    for (int i = 0; i < elements.size(); i++) {
      M model = collection.newModel(elements.get(i));
      Json record = decode(model, elements.get(i), page.origin());
      M member = collection.memberFor(model);
      if (record != null && deleting.get(model.id) == null && !isNewer(model)) {
        set.offer(model, record);
      } else if (member != null) {
        set.offer(member, null);
      }
    }
    // A member whose write has not arrived is not missing from the store: it is on its way there.
    ArrayList<M> members = collection.members.toList();
    for (int i = 0; i < members.size(); i++) {
      M member = members.get(i);
      if (member.hasPendingWrites()
          || (member.sync != null && member.sync.failed)
          || isNewer(member)) {
        set.offer(member, null);
      }
    }
    set.apply();
    return null;
  }

  private boolean isNewer(M model) {
    return newerThanFetch != null && newerThanFetch.get(model.id) != null;
  }

  /** Fills {@code model}. A record that does not fit is reported, and costs only itself. */
  private Json decode(M model, Json raw, Origin origin) {
    try {
      Json record = model.parse(raw);
      new Incoming(model, record).fill(origin);
      return record;
    } catch (JsonException e) {
      Failures.report(e);
      return null;
    }
  }
}
