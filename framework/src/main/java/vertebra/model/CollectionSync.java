package vertebra.model;

import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.CancelledException;
import vertebra.state.Failures;
import vertebra.state.internal.Signal;

/** What a collection's reads and writes share, and where changes made elsewhere come in. */
final class CollectionSync<M extends Model> implements Feed {
  final Adapter adapter;
  final Collection<M> collection;

  /** Former members whose delete is out. No reply or push brings them back. */
  final Table<String, Model> deleting = Table.create();

  /** The fetch asked for last, or null. */
  Listing<M> latest;

  /** The fetch answered last, which knows the total and the next page, or null. */
  Listing<M> loaded;

  /** Counts the records known to be deleted, any of which a read that is out may still bring. */
  int deletions;

  /** Why a record was last left out since the first page was asked for, or null. */
  JsonException misfit;

  private Signal signal;

  CollectionSync(Collection<M> collection, Adapter adapter) {
    this.collection = collection;
    this.adapter = adapter;
  }

  Async<Void> fetch(Query query) {
    return new Listing<>(this, adapter, query, Merge.all()).run();
  }

  Async<Void> fetchMore() {
    if (isLoading()) {
      return latest.result;
    }
    if (!hasMore()) {
      return Async.succeeded(null);
    }
    Query query = loaded.query.atPage(loaded.next);
    Listing<M> more = new Listing<>(this, loaded.adapter, query, Merge.all().withoutRemoving());
    more.belongs = loaded.belongs;
    more.firstRules = loaded.firstRules;
    more.total = loaded.total;
    return more.run();
  }

  boolean isLoading() {
    signal = Signal.tracked(signal);
    return latest != null && latest.result.isPending();
  }

  Throwable loadFailure() {
    signal = Signal.tracked(signal);
    Throwable failure = latest == null ? null : latest.result.failure();
    return failure == null || failure instanceof CancelledException ? misfit : failure;
  }

  boolean hasMore() {
    signal = Signal.tracked(signal);
    return loaded != null && loaded.next != null;
  }

  int total() {
    signal = Signal.tracked(signal);
    return loaded == null ? -1 : loaded.total;
  }

  void changed() {
    Signal.changedIfTracked(signal);
  }

  Async<M> create(M model) {
    if (!model.validate()) {
      return Async.failed(new ValidationException(model));
    }
    M member = model.sync().destroyed ? model : collection.add(model);
    Save save = new Save(member);
    save.adapter = member.sync().adapter(null, this);
    return save.run().map(saved -> member);
  }

  /** Notes news of a record, which a fetch that is out must not undo. */
  void wrote(String id) {
    if (latest != null && latest.newer != null && id != null) {
      latest.newer.put(id, id);
    }
  }

  /**
   * Looks for a member that has the id which {@code model} is about to get. Run the result then.
   */
  Runnable expect(Model model, Json id) {
    M twin = collection.withKey(Ids.text(id));
    return () -> identified(model, twin);
  }

  private void identified(Model model, M twin) {
    if (model.sync().destroyed && model.hasPendingWrites() && model.id != null) {
      // Only the end of a delete takes the id out again.
      if (model.sync().willDelete()) {
        deleting.put(model.id, model);
      }
      if (twin != null && twin != model) {
        twin.sync().discard();
      }
    } else if (twin != null && twin != model) {
      absorb(model, twin);
    }
  }

  /** A twin came by a push or fetch, which is no older than the reply to the create. */
  private void absorb(Model model, M twin) {
    // What equals a default may never have been sent, and must not replace a real value.
    M blank = collection.newModel(twin.toJson());
    Json stored =
        twin.record(
            each -> {
              Attribute<?> initial = blank.attributeNamed(each.name);
              boolean told = initial == null || !Attribute.same(initial.toJson(), each.savedJson());
              return told && each != twin.idAttribute ? each.savedJson() : null;
            });
    blank.close();
    new Incoming(model, stored).apply(Origin.SERVER);
    Json edited =
        twin.record(
            each -> {
              // An edit that is being saved anyway would outlast the model's, as an unsaved one.
              Attribute<?> own = model.attributeNamed(each.name);
              boolean yields = own != null && own.edited && twin.sync().willUpdate(each);
              return each.differsFromSaved() && !yields ? each.toJson() : null;
            });
    new Incoming(model, edited).apply(Origin.LOCAL);
  }

  @Override
  public String idName() {
    M blank = collection.newModel(Json.object().build());
    blank.close();
    return blank.idAttribute().name;
  }

  @Override
  public boolean has(String id) {
    return collection.withKey(id) != null;
  }

  @Override
  public Json asSent(Json record) {
    M model = collection.newModel(record);
    try {
      Filling.fill(model, model.parse(record), Origin.SERVER);
      if (collection.relations != null) {
        collection.relations.fire(ListEvents.SENDING, model);
      }
      return new Edits(model).toWrite().body;
    } finally {
      model.close();
    }
  }

  @Override
  public Query query() {
    return latest == null || latest.adapter != adapter ? null : latest.query.atPage(null);
  }

  @Override
  public void refetch() {
    if (latest != null) {
      Listing<M> interrupted = latest;
      // Its caller is waiting for that fetch, so it is not cancelled but followed.
      interrupted.result.onDone(
          () -> {
            if (latest == interrupted && !collection.isClosed()) {
              Relisting.of(latest).run();
            }
          });
    }
  }

  @Override
  public void refresh(Page page) {
    if (query() != null) {
      Listing<M> again = Relisting.of(latest);
      again.known = page;
      if (latest.result.isClosed()) {
        again.run();
      } else {
        Batch.batch(() -> again.receive(page));
      }
    }
  }

  @Override
  public void put(Json record, Origin origin) {
    Batch.batch(() -> push(record, origin, false));
  }

  @Override
  public void replace(Json record, Origin origin) {
    Batch.batch(() -> push(record, origin, true));
  }

  @Override
  public void remove(String id) {
    deletions++;
    wrote(id);
    M member = collection.withKey(id);
    Model gone = member != null ? member : deleting.get(id);
    if (gone != null) {
      gone.sync().deleted = true;
      Batch.batch(gone.sync()::discard);
    }
  }

  @Override
  public void rename(String formerId, Json id) {
    M member = collection.withKey(formerId);
    M twin = collection.withKey(Ids.text(id));
    if (member != null) {
      Json record = Json.object().put(member.idAttribute().name, id).build();
      Batch.batch(
          () -> {
            // The values go first, so that no listener finds the twin's id without them.
            identified(member, twin);
            new Incoming(member, record).apply(Origin.SERVER);
          });
      wrote(formerId);
      wrote(member.id);
    }
  }

  @Override
  public void fail(String id, Throwable failure) {
    M member = collection.withKey(id);
    if (member != null) {
      Batch.batch(
          () -> {
            if (failure instanceof Refusal) {
              ((Refusal) failure).showOn(member);
            }
            member.fire(ModelEvents.ERROR, failure);
          });
    }
  }

  private void push(Json raw, Origin origin, boolean whole) {
    M model = collection.newModel(raw);
    Json record = decode(model, raw, origin);
    M member = collection.memberFor(model);
    if (record == null || deleting.get(model.id) != null || (member == null && !belongs(model))) {
      model.close();
      return;
    }
    wrote(model.id);
    if (member != null && member.sync != null) {
      member.sync.pushesHeard++;
    }
    Reconciliation<M> put = new Reconciliation<>(collection, Merge.all().withoutRemoving(), origin);
    put.takesWholeRecords = whole;
    put.offer(model, record);
    put.apply();
    if (member != null && !member.hasPendingWrites() && !belongs(member)) {
      collection.remove(member);
    }
  }

  private boolean belongs(M model) {
    return latest == null || latest.belongs == null || latest.belongs.test(model);
  }

  /**
   * Fills {@code model}. A record that does not fit is reported and gives null, and the model then
   * has its id alone, so that the member which it stands for can be kept.
   */
  Json decode(M model, Json raw, Origin origin) {
    Json record = null;
    try {
      record = model.parse(raw);
      Filling.fill(model, record, origin);
      return record == null || record.isNull() ? null : record;
    } catch (JsonException e) {
      boolean readable = record != null && record.isObject();
      model.id = readable ? Ids.text(record.get(model.idAttribute().name)) : null;
      misfit = e;
      changed();
      Failures.report(e);
      return null;
    }
  }
}
