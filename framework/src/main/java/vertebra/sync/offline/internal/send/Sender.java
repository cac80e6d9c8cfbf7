package vertebra.sync.offline.internal.send;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.model.Adapter;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;
import vertebra.sync.offline.internal.cache.Replicas;
import vertebra.sync.offline.internal.format.Outcomes;
import vertebra.sync.offline.internal.format.QueuedWrite;
import vertebra.sync.offline.internal.format.Stamps;
import vertebra.sync.offline.internal.network.Backoff;
import vertebra.sync.offline.internal.network.Network;
import vertebra.sync.offline.internal.outbox.OutboxReader;
import vertebra.sync.offline.internal.outbox.OutboxWriter;
import vertebra.sync.offline.internal.queue.Queue;
import vertebra.sync.offline.internal.tabs.FencedStore;
import vertebra.sync.offline.internal.tabs.Lease;
import vertebra.sync.offline.internal.tabs.Loop;
import vertebra.sync.offline.internal.tabs.Tab;
import vertebra.sync.offline.internal.tabs.TabStorage;

/**
 * Decides when this tab sends. It holds the lock only while it has something to send, so a tab that
 * waits, for the network or for credentials, keeps no other from trying.
 */
public final class Sender {
  private static final int GROWTH = 8;
  private static final int LONGEST_RUN = 1000;

  private final Tab tab;
  private final TabStorage storage;
  private final Stamps stamps;
  private final Queue queue;
  private final Network network;
  private final Backoff backoff;
  private final Replicas replicas;
  private final OutboxReader loader;
  private final OutboxWriter writer;
  private final Function<QueuedWrite, Delivery> deliveries;
  private Subscription timer;
  private boolean running;
  private boolean woken;

  /**
   * How many writes the next run may have. It starts at one and grows with each success, so that a
   * network which is down, or a server which refuses much, leaves few writes in doubt.
   */
  private int reach;

  /** Whether the app has asked to try the stalled writes now. */
  private boolean hurried;

  public Sender(
      Tab tab,
      TabStorage storage,
      Stamps stamps,
      Queue queue,
      Network network,
      Backoff backoff,
      Replicas replicas,
      OutboxReader loader,
      Function<QueuedWrite, Delivery> deliveries,
      OutboxWriter writer) {
    this.writer = writer;
    this.tab = tab;
    this.storage = storage;
    this.stamps = stamps;
    this.queue = queue;
    this.network = network;
    this.backoff = backoff;
    this.replicas = replicas;
    this.loader = loader;
    this.deliveries = deliveries;
  }

  /** Says that there may be something to send. It starts later, never within this call. */
  public void wake() {
    woken = true;
    if (!running) {
      startAfter(backoff.remainingMillis());
    }
  }

  public void hurryStalled() {
    hurried = queue.stalled() > 0;
  }

  private void startWhenStalledAreDue() {
    double wait = untilStalledAreDue();
    if (wait >= 0) {
      startAfter(wait);
    }
  }

  private void startAfter(double millis) {
    if (timer != null) {
      timer.close();
    }
    timer = tab.own(Clock.current().after(millis, this::start));
  }

  private void start() {
    if (network.isPaused() || !queue.hasPending()) {
      return;
    }
    running = true;
    reach = 1;
    Owner turn = tab.own(new Owner());
    Loop.attempt(() -> acquire("vertebra-outbox:" + storage.name(), turn))
        .then(this::drain)
        .recover(this::pause)
        .onDone(
            () -> {
              turn.close();
              running = false;
              if (woken) {
                wake();
              } else {
                startWhenStalledAreDue();
              }
            });
  }

  private Async<Subscription> acquire(String name, Owner turn) {
    Deferred<Void> granted = turn.own(new Deferred<>());
    Runnable grant = () -> granted.succeed(null);
    Subscription lock = tab.lock(name, grant);
    Subscription held = turn.own(lock != null ? lock : new Lease(storage, tab.randomId(), grant));
    return granted.map(nothing -> held);
  }

  /** Reads the outbox afresh before each pass, since news from other tabs can be late or lost. */
  private Async<Void> drain(Subscription lock) {
    return Loop.whileTrue(
        () ->
            settle()
                .then(
                    horizon ->
                        storage
                            .inTurn(loader::rescan)
                            .then(
                                current -> {
                                  woken = backoff.remainingMillis() > 0 || lock.isClosed();
                                  return woken ? Async.succeeded(false) : pass(lock, horizon);
                                })));
  }

  /**
   * Gives the stamp up to which a reading of storage will lack no write. A tab that closes gives up
   * its locks at once, while its last changes may still be spreading.
   */
  private Async<Double> settle() {
    if (!storage.spreadsLate()) {
      return Async.succeeded(Double.POSITIVE_INFINITY);
    }
    double horizon = stamps.next();
    return tab.own(Loop.after(FencedStore.SPREAD_MILLIS)).map(spread -> horizon);
  }

  /**
   * Sends, in order, each write that waits for no other, and gives whether there was any. Stalled
   * writes are all tried together, so that they keep their order when the server recovers.
   */
  private Async<Boolean> pass(Subscription lock, double horizon) {
    ArrayDeque<QueuedWrite> remaining = new ArrayDeque<>(queue.inOrder());
    boolean withStalled = hurried || untilStalledAreDue() == 0;
    hurried = false;
    boolean[] progressed = {false};
    return Loop.whileTrue(
            () -> {
              if (remaining.isEmpty() || lock.isClosed()) {
                return Async.succeeded(false);
              }
              QueuedWrite write = queue.get(remaining.remove().key);
              if (write == null || !isReady(write) || (write.isStalled() && !withStalled)) {
                return Async.succeeded(true);
              }
              progressed[0] = true;
              if (write.stamp > horizon) {
                return Async.succeeded(false);
              }
              return deliver(write, remaining, lock, horizon)
                  .onSuccess(answered -> network.accepted())
                  .then(goesOn -> backoff.succeeded().map(noted -> goesOn));
            })
        .map(done -> progressed[0] || lock.isClosed());
  }

  /** Delivers {@code first}, and those after it that can share a run. Gives whether to go on. */
  private Async<Boolean> deliver(
      QueuedWrite first, ArrayDeque<QueuedWrite> after, Subscription lock, double horizon) {
    Adapter remote = replicas.named(first.collection).remote;
    int most = Math.min(reach, remote.batchLimit() > 1 ? remote.batchLimit() : Run.MOST_SINGLES);
    Run run = new Run(remote, queue, network, writer, lock);
    List<QueuedWrite> taken = new ArrayList<>(List.of(first));
    boolean runs =
        most > 1
            && !after.isEmpty()
            && !network.seemsOffline()
            && run.add(first, deliveries.apply(first));
    while (runs && run.size() < most && !after.isEmpty()) {
      QueuedWrite next = queue.get(after.peek().key);
      runs =
          next != null
              && next.collection.equals(first.collection)
              && next.stamp <= horizon
              && isReady(next)
              && run.add(next, deliveries.apply(next));
      if (runs) {
        taken.add(after.remove());
      }
    }
    Async<Boolean> arrived =
        taken.size() > 1
            ? run.send()
            : deliveries.apply(first).run().map(done -> queue.get(first.key) == null);
    return arrived.map(
        all -> {
          reach = all ? Math.min(reach * GROWTH, LONGEST_RUN) : 1;
          boolean goesOn = true;
          for (int i = taken.size() - 1; i >= 0; i--) {
            if (isUnsettled(taken.get(i).key)) {
              after.addFirst(taken.get(i));
              goesOn &= i > 0;
            }
          }
          return goesOn;
        });
  }

  /** A delivery also ends if another tab changes the entry. Nothing may pass the write then. */
  private boolean isUnsettled(String key) {
    QueuedWrite write = queue.get(key);
    return write != null && !write.isSetAside() && !write.isStalled();
  }

  /** Negative if no stalled write could be sent. */
  private double untilStalledAreDue() {
    double soonest = -1;
    if (queue.stalled() > 0) {
      for (QueuedWrite write : queue.inOrder()) {
        if (write.isStalled() && isReady(write)) {
          double wait = Backoff.untilDue(write);
          soonest = soonest < 0 ? wait : Math.min(soonest, wait);
        }
      }
    }
    return soonest;
  }

  private boolean isReady(QueuedWrite write) {
    return !write.isSetAside()
        && replicas.named(write.collection) != null
        && queue.chain(write).writes.first() == write
        && queue.prerequisitesOf(write).isEmpty();
  }

  private Async<Void> pause(Throwable failure) {
    if (tab.isClosed()) {
      return Loop.done();
    }
    woken = true;
    network.setLastFailure(failure);
    return Outcomes.pauses(failure) ? Loop.done() : backoff.failed(failure);
  }
}
