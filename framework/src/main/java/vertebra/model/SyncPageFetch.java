package vertebra.model;

import java.util.List;
import java.util.function.Supplier;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.internal.Lists;
import vertebra.model.internal.News;
import vertebra.state.Async;

/** The loading of one page into a collection. A later one cancels it. */
final class SyncPageFetch<M extends Model> {
  final CollectionRequest<M> options;
  final Query query;
  private final SyncCollection<M> sync;
  private final Collection<M> collection;
  private final SyncCall call;

  /** Whether members that the page does not list stay. */
  private boolean keeps;

  /** Whether this adds to the pages before it. */
  private boolean continues;

  /** Whether this asks an earlier query again, though the app has not. */
  private boolean repeats;

  /** Whether it goes over pages loaded before, and so leaves their cursor alone. */
  private boolean revisits;

  /** Null unless the request is out. */
  private News.Read read;

  /** Null unless the answer is coming in parts. */
  private SyncPageParts<M> parts;

  SyncPageFetch(SyncCollection<M> sync, CollectionRequest<M> options, Query query) {
    this.sync = sync;
    this.options = options;
    this.query = query;
    collection = sync.collection;
    call = new SyncCall(null, collection);
    keeps = options.keeps;
  }

  SyncPageFetch<M> following(String page) {
    SyncPageFetch<M> more = new SyncPageFetch<>(sync, options, query.atPage(page));
    more.keeps = true;
    more.continues = true;
    return more;
  }

  SyncPageFetch<M> again(boolean anyLoaded) {
    // A first page says nothing about the members that came with later ones.
    boolean paged = query.page() != null || revisits;
    SyncPageFetch<M> again = new SyncPageFetch<>(sync, options, query.atPage(null));
    again.keeps = paged || keeps;
    again.repeats = true;
    again.revisits = paged && anyLoaded;
    return again;
  }

  Async<Void> result() {
    return call.result;
  }

  /** {@code known} is the reply if there is no need to ask, and otherwise null. */
  Async<Void> run(Page known) {
    if (known == null && LocalOnly.isActive()) {
      return Async.succeeded(null);
    }
    Supplier<Async<Void>> work =
        () -> {
          sync.pages.began(this);
          return known != null ? take(known) : options.adapter.afterWrites(this::send);
        };
    return collection.own(call.start(work, this::end));
  }

  private Async<Void> send() {
    read = sync.news.read();
    call.announceRequest();
    // A listener may have started a later fetch.
    return call.result.isClosed()
        ? Async.failed(call.result.failure())
        : options.adapter.list(query).then(this::take);
  }

  /** If this is taking an answer in parts, has it go on with a newer one, and says so. */
  boolean switchTo(Page page) {
    if (parts != null) {
      parts.switchTo(page);
    }
    return parts != null;
  }

  private Async<Void> take(Page page) {
    if (page.nextPart == null || revisits || resets()) {
      receive(page);
      return Async.succeeded(null);
    }
    read = read == null ? sync.news.read() : read;
    parts = new SyncPageParts<>(page, this::applyPart);
    return parts
        .takeAll()
        .map(
            last -> {
              ListMerge<M> merge = new ListMerge<>(collection, rules(), last.origin());
              finish(merge.offerModels(Lists.select(parts.listed(), collection.members::has)));
              note(last);
              return null;
            });
  }

  private List<M> applyPart(Json part, Origin origin) {
    ListMerge<M> merge = new ListMerge<>(collection, Merge.all().withoutRemoving(), origin);
    List<Json> records = collection.recordsIn(part);
    if (records != null) {
      offerAll(records, merge);
    }
    return merge.apply();
  }

  /** Applies a page all at once. */
  void receive(Page page) {
    List<Json> records = collection.recordsIn(page.records());
    if (revisits
        && records != null
        && page.next() != null
        && endsWithStranger(records, page.origin())) {
      // Records may lie between this page and the others, where no cursor leads.
      revisits = false;
      keeps = options.keeps;
      sync.pages.startOver(this);
    }
    if (records != null) {
      ListMerge<M> merge =
          resets()
              ? ListMerge.afresh(collection, page.origin())
              : new ListMerge<>(collection, rules(), page.origin());
      offerAll(records, merge);
      finish(merge);
    }
    note(page);
  }

  private void note(Page page) {
    if (!revisits) {
      sync.pages.endWith(this, page, continues);
    }
    sync.pages.received(page);
  }

  private boolean endsWithStranger(List<Json> records, Origin origin) {
    ListMerge<M> trial = new ListMerge<>(collection, Merge.all(), origin);
    for (int i = records.size() - 1; i >= 0; i--) {
      ListRecord<M> record = sync.read(trial, records.get(i));
      M member = collection.memberFor(record.model);
      record.discard();
      // An outbox adds its unsent records to the page, and they say nothing of where it ends.
      if (record.fields != null && (member == null || member.syncState() == SyncState.SAVED)) {
        return member == null;
      }
    }
    return false;
  }

  private boolean resets() {
    return options.resets && !continues && !repeats;
  }

  private Merge rules() {
    return keeps ? Merge.all().withoutRemoving() : Merge.all();
  }

  private void offerAll(List<Json> records, ListMerge<M> merge) {
    for (int i = 0; i < records.size(); i++) {
      offer(sync.read(merge, records.get(i)), merge);
    }
  }

  private void finish(ListMerge<M> merge) {
    if (!keeps) {
      merge.offerModels(Lists.select(collection.members.toList(), this::stays));
    }
    if (resets()) {
      merge.reset();
    } else {
      merge.apply();
    }
  }

  /** Offers the record or, if it is no news, the member as it stands. */
  private void offer(ListRecord<M> record, ListMerge<M> merge) {
    String id = record.model.id;
    if (record.fields != null && id == null && record.fields.get("_links") != null) {
      throw new JsonException("A HAL record has no id. Use withIdsFromLinks on the REST adapter.");
    }
    M member = collection.memberFor(record.model);
    boolean stale =
        isStale(id) || sync.isKeptOut(id) || (resets() && member != null && isOnItsWay(member));
    if (record.fields != null && !stale) {
      merge.offer(record);
      return;
    }
    record.discard();
    if (member != null) {
      merge.offer(member, null);
    }
  }

  /** Whether a member is kept although the page may not list it. */
  private boolean stays(M member) {
    // The user may be filling in one that is not saved yet, and has not asked for a repeat.
    return isOnItsWay(member)
        || isStale(member.id)
        || (repeats && (member.id == null || member.unstored));
  }

  /** A member whose write has not arrived is not missing from the store. */
  private boolean isOnItsWay(M member) {
    return member.hasPendingWrites() || (member.sync != null && member.sync.writes.hasFailed());
  }

  private boolean isStale(String id) {
    return read != null && read.isStaleFor(id);
  }

  private void end(Throwable failure) {
    parts = null;
    if (read != null) {
      read.close();
      read = null;
    }
    sync.pages.changed();
    if (sync.pages.isLatest(this) || failure == null) {
      call.end(failure);
    } else {
      call.result.fail(failure);
    }
  }
}
