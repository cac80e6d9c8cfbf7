package vertebra.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import vertebra.event.Subscription;

/**
 * Watches the end of the log, and wakes each {@link Follower} when it moves. It looks soon after a
 * commit on this instance, and at intervals for those of the others.
 */
final class LiveFeed implements AutoCloseable {
  /** How many changes one frame holds, and how many a returning client may have missed. */
  static final int PAGE = 1000;

  /** Commits within this time share a round, which is itself a commit. */
  private static final int GATHERING_MILLIS = 10;

  /** The log's end, and what leads up to it from each place that a follower has asked about. */
  record Head(Cursor cursor, Map<Cursor, Optional<List<Logged>>> pages) {}

  final ChangeLog log;
  final Map<String, Topic> topics;

  private final Statistics statistics;
  private final Set<Follower> followers = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(Backend.threads("vertebra-log"));
  private final ExecutorService senders =
      Executors.newCachedThreadPool(Backend.threads("vertebra-live"));
  private final AtomicBoolean committed = new AtomicBoolean();
  private volatile Head head;
  private boolean failing;

  LiveFeed(ChangeLog log, Map<String, Topic> topics, Statistics statistics) {
    this.log = log;
    this.topics = topics;
    this.statistics = statistics;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It throws nothing, and ends with the executor.
  void start(Duration interval) {
    long millis = interval.toMillis();
    watcher.scheduleWithFixedDelay(this::look, millis, millis, MILLISECONDS);
    // Heartbeats and checks of logins go on however seldom that is.
    watcher.scheduleWithFixedDelay(this::wakeAll, 1, 1, SECONDS);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It throws nothing.
  void noteCommit() {
    if (!committed.getAndSet(true) && !followers.isEmpty()) {
      try {
        watcher.schedule(this::look, GATHERING_MILLIS, MILLISECONDS);
      } catch (RejectedExecutionException expected) {
        // Closed. The change is in the log all the same.
      }
    }
  }

  Subscription follow(Caller caller, String since, LiveClient client) {
    Follower follower = new Follower(this, caller, since, client);
    followers.add(follower);
    statistics.listeners.increment();
    follower.wake(senders);
    return Subscription.of(() -> remove(follower));
  }

  boolean remove(Follower follower) {
    boolean removed = followers.remove(follower);
    if (removed) {
      statistics.listeners.decrement();
    }
    return removed;
  }

  boolean has(Follower follower) {
    return followers.contains(follower);
  }

  boolean hasNewsFor(Cursor position) {
    return head != null && position.isBefore(head.cursor());
  }

  Head head() {
    return head;
  }

  /** Followers that keep up all ask for the same page, so the database is read once for them. */
  Optional<List<Logged>> page(Cursor from, Head to) {
    return to.pages().computeIfAbsent(from, start -> log.read(start, to.cursor(), null, PAGE));
  }

  private void look() {
    if (!committed.getAndSet(false) && followers.isEmpty()) {
      return;
    }
    try {
      head = new Head(log.head(), new ConcurrentHashMap<>());
      failing = false;
    } catch (RuntimeException e) {
      if (!failing) {
        Backend.LOG.log(System.Logger.Level.WARNING, "Cannot read the change log for now.", e);
      }
      failing = true;
    }
    wakeAll();
  }

  private void wakeAll() {
    followers.forEach(follower -> follower.wake(senders));
  }

  @Override
  public void close() {
    watcher.shutdown();
    followers.forEach(Follower::drop);
    senders.shutdown();
  }
}
