package vertebra.model;

import java.util.function.Consumer;
import java.util.function.Predicate;
import vertebra.state.Async;

/**
 * A fetch of a collection that differs from the plain one. Immutable: each option returns a
 * variant.
 *
 * <pre>{@code
 * tickets.request()
 *     .admitting(ticket -> ticket.open.get())
 *     .fetch(Query.all().where("open", "true"));
 * }</pre>
 *
 * @param <M> the type of the members
 */
public final class CollectionRequest<M extends Model> {
  Adapter adapter;

  /** Which pushed records match the query. Null for all. */
  Predicate<? super M> belongs;

  boolean keeps;
  boolean resets;
  private final SyncCollection<M> sync;

  CollectionRequest(SyncCollection<M> sync) {
    this.sync = sync;
    this.adapter = sync.adapter;
  }

  /** Keeps the members that the reply does not list. */
  public CollectionRequest<M> keepingMembers() {
    return vary(
        copy -> {
          copy.keeps = true;
          copy.resets = false;
        });
  }

  /** Swaps the members for new instances, with one reset event, but for those with a write out. */
  public CollectionRequest<M> resetting() {
    return vary(
        copy -> {
          copy.resets = true;
          copy.keeps = false;
        });
  }

  /**
   * Says which records the query matches. Until the next fetch, a push that fails {@code test} adds
   * no member, and a member that a push makes fail it leaves the collection.
   */
  public CollectionRequest<M> admitting(Predicate<? super M> test) {
    return vary(copy -> copy.belongs = test);
  }

  /** Uses {@code other}: another store, or a variant with another URL, header, verb or order. */
  public CollectionRequest<M> via(Adapter other) {
    return vary(copy -> copy.adapter = other);
  }

  /** Like {@link Collection#fetch()}. */
  public Async<Void> fetch() {
    return fetch(Query.all());
  }

  /** Like {@link Collection#fetch(Query)}. */
  public Async<Void> fetch(Query query) {
    return new SyncPageFetch<>(sync, this, query).run(null);
  }

  /** Adds or merges the record with this id alone, and gives its member. */
  public Async<M> fetchOne(String id) {
    return SyncRecordFetch.into(sync, adapter, id);
  }

  /**
   * Takes {@code page}, as when it came inlined in the HTML, for the reply to {@code query}.
   * Nothing is sent, and {@link Collection#fetchMore} goes on from it.
   */
  public Async<Void> preload(Query query, Page page) {
    return new SyncPageFetch<>(sync, this, query).run(page);
  }

  private CollectionRequest<M> vary(Consumer<CollectionRequest<M>> change) {
    CollectionRequest<M> copy = new CollectionRequest<>(sync);
    copy.adapter = adapter;
    copy.belongs = belongs;
    copy.keeps = keeps;
    copy.resets = resets;
    change.accept(copy);
    return copy;
  }
}
