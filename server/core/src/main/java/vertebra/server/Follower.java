package vertebra.server;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import vertebra.json.Json;

/**
 * One live connection and its place in the log. Nothing is queued for it: it reads on from that
 * place when it can, so a slow one costs no memory and misses nothing.
 */
final class Follower {
  private static final int HEARTBEAT_SECONDS = 20;
  private static final int LOGIN_CHECK_SECONDS = 5;

  private final LiveFeed feed;
  private final Caller caller;
  private final String since;
  private final LiveClient client;

  /** Whoever sets this owns the fields below until they clear it. */
  private final AtomicBoolean busy = new AtomicBoolean();

  private Cursor position;
  private long sentAt;
  private long checkedAt;

  Follower(LiveFeed feed, Caller caller, String since, LiveClient client) {
    this.feed = feed;
    this.caller = caller;
    this.since = since;
    this.client = client;
  }

  void wake(Executor senders) {
    if (!busy.compareAndSet(false, true)) {
      return;
    }
    if (position != null && !feed.hasNewsFor(position) && !isOld(checkedAt, LOGIN_CHECK_SECONDS)) {
      busy.set(false);
      return;
    }
    try {
      senders.execute(this::work);
    } catch (RejectedExecutionException closed) {
      drop();
    }
  }

  void drop() {
    if (feed.remove(this)) {
      client.disconnect();
    }
  }

  private void work() {
    try {
      if (position == null) {
        greet();
      }
      while (feed.has(this) && feed.hasNewsFor(position)) {
        readOn(feed.head());
      }
      if (isOld(sentAt, HEARTBEAT_SECONDS - LOGIN_CHECK_SECONDS - 1)) {
        send(signal("ping"));
      } else if (isOld(checkedAt, LOGIN_CHECK_SECONDS)) {
        checkLogin();
      }
    } catch (IOException gone) {
      drop();
    } catch (RuntimeException e) {
      Backend.LOG.log(System.Logger.Level.WARNING, "A live connection failed.", e);
      drop();
    } finally {
      busy.set(false);
    }
  }

  private void greet() throws IOException {
    Optional<Cursor> from = since == null ? Optional.empty() : feed.log.find(since, caller);
    Cursor head = feed.log.head();
    Optional<List<Logged>> missed =
        from.flatMap(start -> feed.log.read(start, head, null, LiveFeed.PAGE + 1))
            .filter(changes -> changes.size() <= LiveFeed.PAGE);
    position = head;
    tell(missed.orElse(List.of()));
    send(signal(since == null || missed.isPresent() ? "ready" : "reset"));
  }

  private void readOn(LiveFeed.Head head) throws IOException {
    List<Logged> changes = feed.page(position, head).orElse(null);
    boolean more = changes != null && changes.size() == LiveFeed.PAGE;
    position = more ? changes.get(changes.size() - 1).cursor() : head.cursor();
    if (changes == null) {
      send(signal("reset"));
    } else {
      tell(changes);
    }
  }

  private void tell(List<Logged> changes) throws IOException {
    List<Json> messages = new ArrayList<>();
    for (Logged change : changes) {
      Topic topic = feed.topics.get(change.topic());
      Logged seen = topic != null && client.mayFollow(topic) ? change.seenBy(caller, topic) : null;
      if (seen != null) {
        messages.add(seen.asMessage(caller));
      }
    }
    if (!messages.isEmpty()) {
      send(messages.size() == 1 ? messages.get(0) : Json.array(messages));
    }
  }

  private Json signal(String type) {
    return Json.object()
        .put("type", type)
        .put("cursor", position.textFor(caller))
        .put("heartbeat", HEARTBEAT_SECONDS)
        .build();
  }

  private void send(Json frame) throws IOException {
    checkLogin();
    client.send(frame.toString());
    sentAt = System.nanoTime();
  }

  private void checkLogin() throws IOException {
    if (!client.isSignedIn()) {
      throw new IOException("The login has ended.");
    }
    checkedAt = System.nanoTime();
  }

  private static boolean isOld(long time, int seconds) {
    return System.nanoTime() - time >= SECONDS.toNanos(seconds);
  }
}
