package contacts;

import static vertebra.view.Events.CLICK;

import elemental2.dom.DomGlobal;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.sync.offline.Outbox;
import vertebra.view.View;

/** Says whether the server has everything, and if not, why. */
final class StatusBar extends View {
  private final Store store;
  private final Outbox outbox;
  private Async<Void> review;

  StatusBar(Store store) {
    super(".status");
    this.store = store;
    outbox = store.outbox;
    text(".summary", this::summary);
    text(".waiting", () -> outbox.size() == 0 ? null : Words.count(outbox.size(), "unsent change"));
    toggleClass("busy", () -> outbox.size() > 0 || !store.isOnline() || outbox.needsCredentials());
    toggleClass("failed", () -> outbox.state() == SyncState.FAILED);
    visible(".sign-in", outbox::needsCredentials);
    // The login is the host's, which asks for it when the page is loaded. The outbox outlasts that.
    on(CLICK, ".sign-in", e -> DomGlobal.location.reload());
    visible(".reconnect", () -> !store.isOnline() || outbox.lastFailure() != null);
    on(CLICK, ".reconnect", e -> store.reconnect());
    visible(".review", () -> !outbox.conflicts().isEmpty());
    on(CLICK, ".review", e -> reviewConflicts());
    Value<Integer> conflicts = outbox.conflicts()::size;
    own(conflicts.watch(count -> reviewConflicts()));

    visible("progress", store.photos::isUploading);
    property("progress", "value", store.photos::progress);
  }

  /** The mark on one contact, or null if the server has it. */
  static String labelOf(SyncState state) {
    return state == SyncState.SAVED ? null : state == SyncState.FAILED ? "Not saved" : "Unsent";
  }

  private void reviewConflicts() {
    if (!outbox.conflicts().isEmpty() && (review == null || review.isClosed())) {
      review = own(new ConflictDialog(store).open());
    }
  }

  private String summary() {
    if (outbox.needsCredentials() && outbox.isOnline()) {
      return "Signed out";
    } else if (!store.isOnline()) {
      return "Offline";
    } else if (outbox.state() == SyncState.FAILED) {
      return "Needs your attention";
    } else if (outbox.lastFailure() != null || !store.stalled.isEmpty()) {
      return "Waiting for the server";
    }
    return outbox.size() > 0 || store.isLoading() ? "Syncing…" : "All changes saved";
  }
}
