package vertebra.sync.offline.internal.network;

import java.util.function.Supplier;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Variable;
import vertebra.sync.SyncException;
import vertebra.sync.offline.internal.format.Outcomes;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;

/**
 * What requests have shown: whether the server can be reached, and whether the user is signed in.
 */
public final class Network {
  private final Tab tab;
  private final Queue queue;
  private final Runnable proceed;
  private final Variable<Boolean> reachable;
  private final Variable<Boolean> needed = new Variable<>(false);
  private final Variable<Throwable> lastFailure = new Variable<>(null);
  private boolean deviceOnline;
  private boolean paused;

  /** Counted, so that the refusal of a request with the old credentials does not pause again. */
  private int renewals;

  /** {@code proceed} runs when what has failed is worth trying again. */
  public Network(Tab tab, Queue queue, Runnable proceed) {
    this.tab = tab;
    this.queue = queue;
    this.proceed = proceed;
    deviceOnline = tab.isOnline();
    reachable = new Variable<>(deviceOnline);
  }

  /** Observable. */
  public boolean isReachable() {
    return reachable.get();
  }

  /** Why the last try to send must be repeated, or null. Observable. */
  public Throwable lastFailure() {
    return queue.hasPending() ? lastFailure.get() : null;
  }

  public void setLastFailure(Throwable failure) {
    lastFailure.set(failure);
  }

  /** Takes the device's word if that has changed, and says whether it has come online. */
  public boolean followDevice() {
    boolean changed = deviceOnline != tab.isOnline();
    if (changed) {
      deviceOnline = !deviceOnline;
      reachable.set(deviceOnline);
    }
    return changed && deviceOnline;
  }

  /** The state of a write that is queued and not set aside. Observable. */
  public SyncState waitingState() {
    return reachable.get() && !needed.get() ? SyncState.PENDING : SyncState.OFFLINE;
  }

  /** Makes a request, which ends with the outbox, and notes what it shows of the network. */
  public <T> Async<T> request(Supplier<Async<T>> send) {
    if (tab.isClosed()) {
      return Async.failed(new CancelledException());
    }
    int sentWith = renewals;
    return tab.own(Loop.attempt(send))
        .onSuccess(
            answer -> {
              reached(true);
              // With writes to send, only their fate counts: reads may be open to everyone.
              if (!queue.hasPending()) {
                accepted();
              }
            })
        .onFailure(
            failure -> {
              if (failure instanceof SyncException) {
                reached(!Outcomes.isUnreachable(failure));
              }
              if (Outcomes.needsSignIn(failure) && sentWith == renewals) {
                paused |= Outcomes.pauses(failure);
                needed.set(true);
              } else if (Outcomes.needsSignIn(failure)) {
                tab.soon(proceed);
              }
            });
  }

  /** Whether the device says that it has no network, and no answer has shown otherwise. */
  public boolean seemsOffline() {
    return !tab.isOnline() && !reachable.get();
  }

  public void reached(boolean answered) {
    boolean back = answered && !reachable.get();
    reachable.set(answered);
    if (back) {
      proceed.run();
    }
  }

  /** Observable. */
  public boolean needsCredentials() {
    return needed.get();
  }

  /** Whether this tab sends nothing until the user has signed in. */
  public boolean isPaused() {
    return paused;
  }

  /** Notes that the API has been reached. */
  public void accepted() {
    needed.set(paused);
  }

  public void renewCredentials() {
    renewals++;
    paused = false;
    needed.set(false);
  }
}
