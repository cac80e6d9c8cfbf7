package vertebra.model;

import java.util.function.Consumer;
import vertebra.model.internal.News;

/** Where one model stands with its store: which that is, and whether the record is still there. */
final class SyncModel {
  final SyncWrites writes;
  private final Model model;

  /** Null until the model is fetched. */
  private News news;

  private boolean destroyed;
  private boolean deleted;

  /** The collection that a destroyed model has left, so that a failed delete can be repeated. */
  private SyncCollection<?> formerHolder;

  SyncModel(Model model) {
    this.model = model;
    writes = new SyncWrites(model);
  }

  SyncState state() {
    if (!writes.isEmpty() || writes.hasFailed()) {
      return writes.isEmpty() ? SyncState.FAILED : SyncState.PENDING;
    }
    Adapter adapter = usualAdapter(holder());
    return adapter == null || model.id == null ? SyncState.SAVED : adapter.stateOf(model.id);
  }

  News.Read beginRead() {
    news = news == null ? new News() : news;
    return news.read();
  }

  void tellReads(Consumer<News> event) {
    if (news != null) {
      event.accept(news);
    }
  }

  /** Whether the model has left the page. */
  boolean isDestroyed() {
    return destroyed;
  }

  /** Whether the store is known to have lost the record. */
  boolean isDeleted() {
    return deleted;
  }

  void setDeleted(boolean gone) {
    deleted = gone;
  }

  /** Takes the model off the page for good. */
  void discard() {
    if (!destroyed) {
      hide();
      model.endSubscriptions();
    }
  }

  /** Takes the model off the page, and leaves open what it owns. */
  void hide() {
    destroyed = true;
    model.announceDestroyed();
  }

  void unhide() {
    destroyed = false;
    formerHolder = null;
  }

  void rememberHolder(SyncCollection<?> holder) {
    formerHolder = holder;
  }

  /** The first collection with an adapter that holds the model, or null. */
  SyncCollection<?> holder() {
    for (ListEntry<?> entry = model.firstEntry; entry != null; entry = entry.next) {
      if (entry.list instanceof Collection && ((Collection<?>) entry.list).sync != null) {
        return ((Collection<?>) entry.list).sync;
      }
    }
    return formerHolder;
  }

  /** {@code chosen}, or if that is null the usual adapter. Null while sync is skipped. */
  Adapter adapter(Adapter chosen, SyncCollection<?> holder) {
    if (LocalOnly.isActive()) {
      return null;
    }
    Adapter adapter = chosen != null ? chosen : usualAdapter(holder);
    if (adapter == null) {
      throw new IllegalStateException(
          model.describe() + " has no adapter. Add it to a collection that has one.");
    }
    return adapter;
  }

  RuntimeException alreadyDestroyed() {
    return new IllegalStateException(model.describe() + " was destroyed, so it cannot be saved.");
  }

  private Adapter usualAdapter(SyncCollection<?> holder) {
    Adapter own = model.adapter();
    return own != null || holder == null ? own : holder.adapter;
  }
}
