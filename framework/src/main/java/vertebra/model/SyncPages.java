package vertebra.model;

import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.CancelledException;
import vertebra.state.internal.Signal;

/** What a collection has asked its adapter to list, and how far the answers have come. */
final class SyncPages<M extends Model> {
  /** The fetch asked for last, and the one that brought the last page. Either may be null. */
  private SyncPageFetch<M> latest;

  private SyncPageFetch<M> loaded;
  private int total = -1;
  private String next;

  /** Why a record was last left out since the first page was asked for, or null. */
  private JsonException misfit;

  private Signal signal;

  boolean isLoading() {
    signal = Signal.tracked(signal);
    return latest != null && latest.result().isPending();
  }

  Throwable loadFailure() {
    signal = Signal.tracked(signal);
    Throwable failure = latest == null ? null : latest.result().failure();
    return failure == null || failure instanceof CancelledException ? misfit : failure;
  }

  boolean hasMore() {
    signal = Signal.tracked(signal);
    return next != null;
  }

  int total() {
    signal = Signal.tracked(signal);
    return total;
  }

  /** The first page's query in the latest fetch, if that went through {@code adapter}; or null. */
  Query firstQuery(Adapter adapter) {
    return latest == null || latest.options.adapter != adapter ? null : latest.query.atPage(null);
  }

  /** Whether a pushed record matches the latest query. */
  boolean admits(M model) {
    return latest == null || latest.options.belongs == null || latest.options.belongs.test(model);
  }

  Async<Void> fetchMore() {
    if (isLoading()) {
      return latest.result();
    }
    return hasMore() ? loaded.following(next).run(null) : Async.succeeded(null);
  }

  /**
   * Repeats the latest fetch. If that is out its caller waits, so it is followed and not cancelled.
   */
  void refetch(Collection<M> collection) {
    SyncPageFetch<M> interrupted = latest;
    if (interrupted != null) {
      interrupted
          .result()
          .onDone(
              () -> {
                if (latest == interrupted && !collection.isClosed()) {
                  latest.again(loaded != null).run(null);
                }
              });
    }
  }

  /** Takes a newer answer to the latest query. */
  void refresh(Page page) {
    SyncPageFetch<M> again = latest.again(loaded != null);
    if (latest.result().isClosed()) {
      again.run(page);
    } else {
      Batch.batch(
          () -> {
            if (!latest.switchTo(page)) {
              again.receive(page);
            }
          });
    }
  }

  void began(SyncPageFetch<M> fetch) {
    SyncPageFetch<M> overtaken = latest;
    latest = fetch;
    misfit = fetch.query.page() == null ? null : misfit;
    changed();
    if (overtaken != null) {
      overtaken.result().close();
    }
  }

  boolean isLatest(SyncPageFetch<M> fetch) {
    return latest == fetch;
  }

  /** A later page that is out would bring back the cursor that {@code fetch} is about to drop. */
  void startOver(SyncPageFetch<M> fetch) {
    if (latest != fetch) {
      latest.result().close();
    }
  }

  /** Takes the cursor from the page that the list now ends with. */
  void endWith(SyncPageFetch<M> fetch, Page page, boolean continues) {
    loaded = fetch;
    next = page.next();
    total = continues ? total : -1;
  }

  void received(Page page) {
    // Some servers count only for the first page.
    total = page.total() >= 0 ? page.total() : total;
    changed();
  }

  void leftOut(JsonException cause) {
    misfit = cause;
    changed();
  }

  void changed() {
    Signal.changedIfTracked(signal);
  }
}
