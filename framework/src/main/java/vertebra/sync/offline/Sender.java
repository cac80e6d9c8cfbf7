package vertebra.sync.offline;

import java.util.ArrayDeque;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;

/**
 * Decides when this tab sends. It holds the lock only while it has something to send, so a tab that
 * waits, for the network or for credentials, keeps no other from trying.
 */
final class Sender {
  private final Engine engine;
  private Subscription timer;
  private boolean running;
  private boolean woken;

  /** Whether the app has asked to try the stalled writes now. */
  private boolean hurried;

  Sender(Engine engine) {
    this.engine = engine;
  }

  /** Says that there may be something to send. It starts later, never within this call. */
  void wake() {
    woken = true;
    if (!running) {
      startAfter(engine.backoff.remainingMillis());
    }
  }

  void hurryStalled() {
    hurried = engine.queue.stalled() > 0;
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
    timer = engine.own(Clock.current().after(millis, this::start));
  }

  private void start() {
    if (engine.credentials.isPaused() || engine.queue.size() == engine.queue.setAside()) {
      return;
    }
    running = true;
    Owner turn = engine.own(new Owner());
    Loop.attempt(() -> acquire("vertebra-outbox:" + engine.store.name(), turn))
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
    Subscription lock = engine.environment.lock(name, grant);
    Subscription held =
        turn.own(
            lock != null ? lock : new Lease(engine.store, engine.environment.randomId(), grant));
    return granted.map(nothing -> held);
  }

  /** Reads the outbox afresh before each pass, since news from other tabs can be late or lost. */
  private Async<Void> drain(Subscription lock) {
    return Loop.whileTrue(
        () ->
            settle()
                .then(
                    horizon ->
                        engine
                            .serial
                            .run(engine.follower::rescan)
                            .then(
                                current -> {
                                  woken = engine.backoff.remainingMillis() > 0 || lock.isClosed();
                                  return woken ? Async.succeeded(false) : pass(lock, horizon);
                                })));
  }

  /**
   * Gives the stamp up to which a reading of storage will lack no write. A tab that closes gives up
   * its locks at once, while its last changes may still be spreading.
   */
  private Async<Double> settle() {
    if (!engine.store.spreadsLate()) {
      return Async.succeeded(Double.POSITIVE_INFINITY);
    }
    double horizon = engine.stamps.next();
    return engine.own(Loop.after(FencedStore.SPREAD_MILLIS)).map(spread -> horizon);
  }

  /**
   * Sends, in order, each write that waits for no other, and gives whether there was any. Stalled
   * writes are all tried together, so that they keep their order when the server recovers.
   */
  private Async<Boolean> pass(Subscription lock, double horizon) {
    ArrayDeque<QueuedWrite> remaining = new ArrayDeque<>(engine.queue.inOrder());
    boolean withStalled = hurried || untilStalledAreDue() == 0;
    hurried = false;
    boolean[] progressed = {false};
    return Loop.whileTrue(
            () -> {
              if (remaining.isEmpty() || lock.isClosed()) {
                return Async.succeeded(false);
              }
              QueuedWrite write = engine.queue.get(remaining.remove().key);
              if (write == null || !isReady(write) || (write.isStalled() && !withStalled)) {
                return Async.succeeded(true);
              }
              progressed[0] = true;
              if (write.stamp > horizon) {
                return Async.succeeded(false);
              }
              return new Delivery(engine, write)
                  .run()
                  .onSuccess(answered -> engine.credentials.accepted())
                  .then(answered -> engine.backoff.succeeded())
                  .map(noted -> !isUnsettled(write.key));
            })
        .map(done -> progressed[0] || lock.isClosed());
  }

  /** A delivery also ends if another tab changes the entry. Nothing may pass the write then. */
  private boolean isUnsettled(String key) {
    QueuedWrite write = engine.queue.get(key);
    return write != null && !write.isSetAside() && !write.isStalled();
  }

  /** Negative if no stalled write could be sent. */
  private double untilStalledAreDue() {
    double soonest = -1;
    if (engine.queue.stalled() > 0) {
      for (QueuedWrite write : engine.queue.inOrder()) {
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
        && engine.replica(write.collection) != null
        && engine.queue.chain(write).writes.first() == write
        && engine.queue.prerequisitesOf(write).isEmpty();
  }

  private Async<Void> pause(Throwable failure) {
    if (engine.isClosed()) {
      return Loop.done();
    }
    woken = true;
    engine.lastFailure.set(failure);
    return Outcomes.pauses(failure) ? Loop.done() : engine.backoff.failed(failure);
  }
}
