package vertebra.sync.offline;

import vertebra.event.Subscription;
import vertebra.model.Adapter;
import vertebra.model.LiveList;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.sync.StorageAdapter;

/**
 * One durable queue of writes, and the cached records, for collections that work offline.
 *
 * <pre>{@code
 * Outbox outbox = Offline.outbox(IndexedDb.named("crm-" + userId));
 * var groups = new Collection<>(Group::new, outbox.adapter("groups", Rest.at("/api/groups")));
 * var people = new Collection<>(Person::new, outbox.adapter("people", Rest.at("/api/people")));
 * text(".status", () -> outbox.state() == SyncState.SAVED ? "Saved" : outbox.size() + " to send");
 * }</pre>
 *
 * <p>Writes go out one at a time, in the order made, from one tab at a time. Each is applied
 * exactly once if the server honours {@code Idempotency-Key}, and otherwise at least once, unless
 * it is set aside in {@link #refused} or {@link #conflicts}. Closing the outbox stops this tab's
 * work and leaves the queue in storage.
 */
public final class Outbox extends Subscription {
  private final Engine engine;

  private Outbox(Engine engine) {
    this.engine = engine;
  }

  /** An outbox kept in {@code storage}, which it needs to itself. */
  public static Outbox over(StorageAdapter storage, Environment environment) {
    return new Outbox(new Engine(storage, environment));
  }

  /**
   * An adapter that caches {@code remote} and queues its writes here. The data is stored under
   * {@code name}, which must stay the same from one release of the app to the next.
   */
  public OfflineAdapter adapter(String name, Adapter remote) {
    return new OfflineAdapter(this, engine, engine.add(name, remote));
  }

  /** How far all the writes have come: failed if any is set aside. Observable. */
  public SyncState state() {
    if (engine.queue.setAside() > 0) {
      return SyncState.FAILED;
    } else if (engine.queue.ahead() > 0) {
      return SyncState.PENDING;
    }
    return size() == 0 ? SyncState.SAVED : engine.waitingState();
  }

  /**
   * How many writes the server does not have yet, from all tabs. One made in this tab counts from
   * the call, before storage has it. Observable.
   */
  public int size() {
    return engine.queue.size() + engine.queue.ahead();
  }

  /**
   * False from a request with no answer, or the loss of the network, until its return. Observable.
   */
  public boolean isOnline() {
    return engine.reachable.get();
  }

  /** Why this tab's last try to send must be repeated, or null. Observable. */
  public Throwable lastFailure() {
    return engine.queue.size() == engine.queue.setAside() ? null : engine.lastFailure.get();
  }

  /**
   * The writes that will be sent without the app's help, oldest first: all that are stored, but for
   * those in {@link #refused} and {@link #conflicts}.
   */
  public LiveList<PendingWrite> pending() {
    return engine.pending.list();
  }

  /** The writes that were refused for good, oldest first. */
  public LiveList<RefusedWrite> refused() {
    engine.problems.refusedShown = true;
    return engine.problems.refused;
  }

  /** The attributes that were changed both here and elsewhere, oldest first. */
  public LiveList<Conflict> conflicts() {
    engine.problems.conflictsShown = true;
    return engine.problems.conflicts;
  }

  /**
   * Whether the user must sign in again. After a 401, or an answer that the adapter is told means
   * the same, this tab sends no write until {@link #resume}. After a redirect to a login page it
   * goes on trying, and this also ends once it gets through. Observable.
   */
  public boolean needsCredentials() {
    return engine.credentials.areNeeded();
  }

  /**
   * Tries again now, stalled writes too: after the credentials are renewed, or for a "retry now"
   * button. It does not cut short a wait that the server asked of the queue with {@code
   * Retry-After}.
   */
  public void resume() {
    engine.resume();
  }

  /**
   * Deletes the cached records and every queued write, sent or not, and empties the collections in
   * every tab. Check {@link #size} first. The outbox can then serve the next user.
   */
  public Async<Void> signOut() {
    return engine.signOut.perform();
  }

  @Override
  protected void onClose() {
    engine.close();
  }
}
