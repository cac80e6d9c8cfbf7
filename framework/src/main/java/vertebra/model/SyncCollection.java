package vertebra.model;

import vertebra.internal.Table;
import vertebra.json.Json;
import vertebra.model.internal.Ids;
import vertebra.model.internal.News;
import vertebra.state.Batch;
import vertebra.state.Failures;

/** A collection's tie to its adapter, and the way in for changes made elsewhere. */
final class SyncCollection<M extends Model> implements Feed {
  /** How far a create looks for a stored neighbour, so that saving many stays linear. */
  private static final int NEIGHBOURHOOD = 64;

  final Adapter adapter;
  final Collection<M> collection;
  final News news = new News();
  final SyncPages<M> pages = new SyncPages<>();

  /** Former members whose delete is out. */
  private final Table<String, Model> deleting = Table.create();

  SyncCollection(Collection<M> collection, Adapter adapter) {
    this.collection = collection;
    this.adapter = adapter;
  }

  /** Stops replies and pushes from bringing the record back, until {@link #deleteEnded}. */
  void keepOut(Model model) {
    if (model.id != null) {
      deleting.put(model.id, model);
    }
  }

  boolean isKeptOut(String id) {
    return deleting.get(id) != null;
  }

  void deleteEnded(Model model) {
    deleting.remove(model.id);
    news.outdateReads();
  }

  Json latest(String id, Json seen) {
    return isKeptOut(id) ? null : adapter.latest(id, seen);
  }

  /** The id of the nearest member that has one, looking from {@code model} by {@code step}. */
  String neighbourOf(Model model, int step) {
    ListMembers<M> members = collection.members;
    int index = members.has(model) ? members.positionOf(model) : members.size();
    for (int i = 0; i < NEIGHBOURHOOD; i++) {
      index += step;
      if (index < 0 || index >= members.size()) {
        break;
      }
      if (members.at(index).id != null) {
        return members.at(index).id;
      }
    }
    return null;
  }

  /** Reads a record from the adapter. One that does not fit is reported, and has no fields. */
  ListRecord<M> read(ListMerge<M> merge, Json raw) {
    ListRecord<M> record = merge.read(raw, Model::parse);
    if (record.misfit != null) {
      pages.leftOut(record.misfit);
      Failures.report(record.misfit);
    }
    return record;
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
      AttributeRecord.fill(model, model.parse(record), Origin.SERVER);
      if (collection.relations != null) {
        collection.relations.forEach(relation -> relation.sending(model));
      }
      return model.record(each -> each.forSending(each.toJson()));
    } finally {
      model.close();
    }
  }

  @Override
  public Query query() {
    return pages.firstQuery(adapter);
  }

  @Override
  public void refetch() {
    pages.refetch(collection);
  }

  @Override
  public void refresh(Page page) {
    if (query() != null) {
      pages.refresh(page);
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
    news.outdateReads();
    news.heardOf(id);
    Model gone = has(id) ? collection.withKey(id) : deleting.get(id);
    if (gone != null) {
      gone.sync().setDeleted(true);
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
            SyncTwin.merge(this, member, twin);
            AttributeRecord.decode(member, record).apply(Origin.SERVER);
          });
      news.heardOf(formerId);
      news.heardOf(member.id);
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
    ListMerge<M> put = new ListMerge<>(collection, Merge.all().withoutRemoving(), origin);
    ListRecord<M> record = read(put, raw);
    M member = collection.memberFor(record.model);
    if (record.fields == null
        || isKeptOut(record.model.id)
        || (member == null && !pages.admits(record.model))) {
      record.discard();
      return;
    }
    news.heardOf(record.model.id);
    if (member != null && member.sync != null) {
      member.sync.tellReads(News::doubtReads);
    }
    if (whole) {
      put.takeWholeRecords();
    }
    put.offer(record);
    put.apply();
    if (member != null && !member.hasPendingWrites() && !pages.admits(member)) {
      collection.remove(member);
    }
  }
}
