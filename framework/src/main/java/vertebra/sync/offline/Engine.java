package vertebra.sync.offline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.model.Adapter;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.state.Clock;
import vertebra.state.Failures;
import vertebra.state.Variable;
import vertebra.sync.KeyValueStore;
import vertebra.sync.StorageAdapter;
import vertebra.sync.StorageException;
import vertebra.sync.SyncException;

/** The parts of one tab's outbox, and what they share: the store, and the state of the network. */
final class Engine extends Owner {
  final KeyValueStore store;
  final Environment environment;
  final Format format;
  final Stamps stamps = new Stamps();
  final double started = stamps.next();
  final Serial serial = new Serial();
  final Aliases aliases = new Aliases();
  final Queue queue = new Queue(aliases);
  final Ledger ledger = new Ledger(this);
  final Journal journal = new Journal(this);
  final Follower follower = new Follower(this);
  final Sender sender = new Sender(this);
  final Backoff backoff = new Backoff(this);
  final Decisions decisions = new Decisions(this);
  final Problems problems = new Problems(this);
  final PendingWrites pending = new PendingWrites(this);
  final Verdicts verdicts = new Verdicts(this);
  final SignOut signOut = new SignOut(this);

  final Variable<Boolean> reachable = new Variable<>(true);
  final Credentials credentials = new Credentials();
  final Variable<Throwable> lastFailure = new Variable<>(null);

  private final Map<String, Replica> replicas = new LinkedHashMap<>();
  private final ArrayDeque<Runnable> deferred = new ArrayDeque<>();
  private boolean deviceOnline;
  private boolean cacheFailureReported;

  Engine(StorageAdapter storage, Environment environment) {
    this.environment = environment;
    store =
        storage.store().spreadsLate()
            ? new FencedStore(storage.store(), environment)
            : storage.store();
    format = new Format(storage, stamps);
    deviceOnline = environment.isOnline();
    reachable.set(deviceOnline);
    own(store.watch(follower::notice));
    own(environment.onChange(this::environmentChanged));
    soon(this::rescan);
  }

  Replica add(String name, Adapter remote) {
    if (name.isEmpty() || name.contains("/") || replicas.containsKey(name)) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" cannot name a collection of this outbox. Give each its own name, with no slash.");
    }
    replicas.put(name, new Replica(this, name, remote));
    sender.wake();
    return replicas.get(name);
  }

  /** Null if this tab has no collection of that name. Its writes then wait for a tab that has. */
  Replica replica(String name) {
    return replicas.get(name);
  }

  /** The replica that a key in storage belongs to, or null. */
  Replica replicaAt(String key) {
    int end = key.indexOf('/', Format.CACHE.length());
    return key.startsWith(Format.CACHE) && end > 0
        ? replicas.get(key.substring(Format.CACHE.length(), end))
        : null;
  }

  List<Replica> replicas() {
    return new ArrayList<>(replicas.values());
  }

  /** The state of a write that is queued and not set aside. Observable. */
  SyncState waitingState() {
    return reachable.get() && !credentials.areNeeded() ? SyncState.PENDING : SyncState.OFFLINE;
  }

  /** Makes a request, which ends with the outbox, and notes what it shows of the network. */
  <T> Async<T> request(Supplier<Async<T>> send) {
    if (isClosed()) {
      return Async.failed(new CancelledException());
    }
    int sentWith = credentials.renewals();
    return own(Loop.attempt(send))
        .onSuccess(
            answer -> {
              reached(true);
              // With writes to send, only their fate counts: reads may be open to everyone.
              if (queue.size() == queue.setAside()) {
                credentials.accepted();
              }
            })
        .onFailure(
            failure -> {
              if (failure instanceof SyncException) {
                reached(!Outcomes.isUnreachable(failure));
              }
              if (Outcomes.needsSignIn(failure) && sentWith == credentials.renewals()) {
                credentials.refused(failure);
              } else if (Outcomes.needsSignIn(failure)) {
                soon(this::proceed);
              }
            });
  }

  /** Whether the device says that it has no network, and no answer has shown otherwise. */
  boolean seemsOffline() {
    return !environment.isOnline() && !reachable.get();
  }

  void reached(boolean answered) {
    boolean back = answered && !reachable.get();
    reachable.set(answered);
    if (back) {
      proceed();
    }
  }

  /** Ends a pause for credentials, and any back-off that the server did not ask for. */
  void resume() {
    credentials.renew();
    sender.hurryStalled();
    proceed();
  }

  /** Succeeds once this tab is sure to see all that other tabs have stored. */
  Async<Void> catchUpWithStorage() {
    return store instanceof FencedStore ? ((FencedStore) store).catchUp() : Loop.done();
  }

  /** Runs {@code task} after the running code has returned, unless the outbox is closed by then. */
  void soon(Runnable task) {
    deferred.add(task);
    if (deferred.size() == 1) {
      own(Clock.current().after(0, this::runDeferred));
    }
  }

  /** Reports that storage failed where the app can go on without it. Once is enough. */
  Async<Void> reportCacheFailure(Throwable failure) {
    if (!cacheFailureReported || !(failure instanceof StorageException)) {
      cacheFailureReported |= failure instanceof StorageException;
      Failures.report(failure);
    }
    return Loop.done();
  }

  private void runDeferred() {
    List<Runnable> tasks = new ArrayList<>(deferred);
    deferred.clear();
    for (Runnable task : tasks) {
      try {
        task.run();
      } catch (RuntimeException e) {
        Failures.report(e);
      }
    }
  }

  private void proceed() {
    backoff.hurry();
    sender.wake();
    replicas().forEach(replica -> replica.reader.catchUp());
  }

  private void rescan() {
    serial.run(follower::rescan).recover(this::reportCacheFailure).onDone(this::proceed);
  }

  private void environmentChanged() {
    boolean online = environment.isOnline();
    if (online != deviceOnline) {
      deviceOnline = online;
      reachable.set(online);
      if (online) {
        replicas().forEach(replica -> replica.reader.refreshAll());
      }
    }
    rescan();
  }
}
