package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Adapter;
import vertebra.model.Feed;
import vertebra.model.Page;
import vertebra.model.Query;
import vertebra.model.Reply;
import vertebra.model.SyncState;
import vertebra.model.Write;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;
import vertebra.state.Failures;
import vertebra.sync.internal.Answers;

/** A remote adapter joined to one channel. It sees to it that fetches and pushes leave no gap. */
final class LiveAdapter implements Adapter {
  /** A fetch made before the server follows changes has to be made again, so it waits a little. */
  private static final double WAIT_MILLIS = 500;

  private final LiveConnection connection;
  private final String channel;
  private final Adapter remote;
  private final List<Feed> feeds = new ArrayList<>();
  private final List<Deferred<Void>> waiting = new ArrayList<>();
  private final PushOrder order = new PushOrder(this::deliver);
  private String idName;
  private int listsOut;
  private int gaps;
  private boolean listed;
  private boolean waitedInVain;

  /** Whether the members may lack a change that no push will bring. */
  private boolean behind;

  /** The catch-ups that have failed in a row, or -1 if none is under way. */
  private int catchUpFailures = -1;

  private Subscription catchUpTimer;

  LiveAdapter(LiveConnection connection, String channel, Adapter remote) {
    this.connection = connection;
    this.channel = channel;
    this.remote = remote;
  }

  @Override
  public Async<Page> list(Query query) {
    return mustWait() ? turn().then(ready -> listNow(query)) : listNow(query);
  }

  @Override
  public Async<Reply> read(String id) {
    // A read that overtook a waiting list would pass for the later news of the two.
    return waiting.isEmpty() ? readNow(id) : turn().then(ready -> readNow(id));
  }

  @Override
  public Async<Reply> write(Write write) {
    return catchUpIfOutdated(() -> order.aroundWrite(write, () -> remote.write(write)));
  }

  @Override
  public int batchLimit() {
    return remote.batchLimit();
  }

  @Override
  public Async<List<Async<Reply>>> writeAll(List<Write> writes) {
    return catchUpIfOutdated(() -> order.aroundWrites(writes, () -> remote.writeAll(writes)));
  }

  @Override
  public Subscription watch(Feed feed) {
    Owner watching = new Owner();
    watching.own(remote.watch(feed));
    feeds.add(feed);
    if (feeds.size() == 1) {
      waitedInVain = false;
      connection.join(this);
    }
    watching.own(
        Subscription.of(
            () -> {
              feeds.remove(feed);
              if (feeds.isEmpty()) {
                connection.leave(this);
                catchUpAfter(-1);
              }
            }));
    return watching;
  }

  @Override
  public <T> Async<T> inTurn(Supplier<Async<T>> step) {
    return remote.inTurn(step);
  }

  @Override
  public <T> Async<T> afterWrites(Supplier<Async<T>> step) {
    return remote.afterWrites(step);
  }

  @Override
  public Async<Void> whenReadyToList() {
    return mustWait() ? turn() : remote.whenReadyToList();
  }

  @Override
  public SyncState stateOf(String id) {
    return remote.stateOf(id);
  }

  @Override
  public Json latest(String id, Json seen) {
    return remote.latest(id, seen);
  }

  void receive(LiveMessage message) {
    if (!channel.equals(message.channel) || feeds.isEmpty()) {
      return;
    }
    String id = message.id(idName());
    if (id == null) {
      Failures.report(
          new JsonException("its record has no \"" + idName() + "\"").about(LiveMessage.SUBJECT));
    } else {
      order.offer(id, message);
    }
  }

  /** The server follows changes from now. After a gap, it has not sent all those before. */
  void connected(boolean afterGap) {
    if (afterGap) {
      gaps++;
      order.forgetBeforeGap();
      behind |= listed;
    }
    stopWaiting();
    new ArrayList<>(feeds).forEach(Feed::connected);
    if (behind) {
      startCatchingUp();
    }
  }

  void stopWaiting() {
    new ArrayList<>(waiting).forEach(turn -> turn.succeed(null));
  }

  /** A reply that was on its way during a gap may be older than the fetch that caught up. */
  private <T> Async<T> catchUpIfOutdated(Supplier<Async<T>> send) {
    int gapsBefore = gaps;
    return send.get()
        .onSuccess(
            reply -> {
              if (gaps != gapsBefore && listed) {
                startCatchingUp();
              }
            });
  }

  private void startCatchingUp() {
    behind = true;
    catchUpFailures = 0;
    catchUpAfter(0);
  }

  private boolean mustWait() {
    return connection.isStarting() && !waitedInVain;
  }

  private Async<Void> turn() {
    Deferred<Void> turn = new Deferred<>();
    waiting.add(turn);
    Subscription limit =
        Clock.current()
            .after(
                WAIT_MILLIS,
                () -> {
                  waitedInVain = true;
                  stopWaiting();
                });
    turn.onDone(
        () -> {
          limit.close();
          waiting.remove(turn);
        });
    return turn;
  }

  private Async<Reply> readNow(String id) {
    return catchUpIfOutdated(() -> order.aroundRead(id, () -> remote.read(id)));
  }

  private Async<Page> listNow(Query query) {
    listed = true;
    listsOut++;
    Async<Page> result = remote.list(query);
    return result
        .onSuccess(page -> order.noteListed(page, idName()))
        .onDone(() -> listEnded(result.failure()));
  }

  private void listEnded(Throwable failure) {
    listsOut--;
    if (Answers.isPassing(failure)) {
      behind = true;
      if (catchUpFailures >= 0) {
        catchUpAfter(LiveConnection.backOffMillis(catchUpFailures++));
      }
    } else if (behind && catchUpFailures >= 0) {
      catchUpAfter(0);
    } else {
      catchUpFailures = -1;
    }
  }

  /** A negative delay calls it off. */
  private void catchUpAfter(double millis) {
    if (catchUpTimer != null) {
      catchUpTimer.close();
    }
    catchUpTimer =
        millis < 0 || feeds.isEmpty() ? null : Clock.current().after(millis, this::catchUp);
  }

  private void catchUp() {
    // Overtaking the app's own fetch would cancel it, so that one ends first and calls us back.
    if (listsOut == 0 && !connection.isClosed()) {
      behind = false;
      new ArrayList<>(feeds).forEach(Feed::refetch);
    }
  }

  private String idName() {
    if (idName == null && !feeds.isEmpty()) {
      idName = feeds.get(0).idName();
    }
    return idName == null ? "id" : idName;
  }

  private void deliver(String id, LiveMessage message) {
    for (Feed feed : new ArrayList<>(feeds)) {
      try {
        feed.pushed(id, message.record(), message.version(), message.idempotencyKey());
      } catch (RuntimeException e) {
        Failures.report(e);
      }
    }
  }
}
