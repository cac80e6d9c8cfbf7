package vertebra.sync;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static vertebra.sync.Memo.texts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import vertebra.model.Adapter;
import vertebra.model.Collection;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.sync.LiveConnection.State;

public class LiveConnectionTest extends LiveFixture {
  private void dropAndReturn() {
    wire.receiver.closed();
    clock.advance(1000);
  }

  @Test
  public void afterADropItCatchesUpFromTheLastCursorWithoutFetching() {
    List<State> states = new ArrayList<>();
    Value<State> state = live::state;
    owner.own(state.watch(states::add));
    Collection<Memo> memos = connected("[]");
    push("'type':'create','cursor':41,'record':{'id':1,'text':'a'}");

    dropAndReturn();
    wire.receiver.opened();
    push("'type':'update','cursor':42,'record':{'id':1,'text':'missed'}");
    wire.send("{'type':'ready','cursor':42}");
    clock.advance(60_000);

    assertEquals(List.of("none", "41"), wire.cursors);
    assertEquals(List.of("missed"), texts(memos));
    assertEquals(0, remote.lists.size());
    assertEquals(
        List.of(State.IDLE, State.CONNECTING, State.CONNECTED, State.DISCONNECTED, State.CONNECTED),
        states);
  }

  @Test
  public void whenTheServerCannotReplayItFetchesAgainUntilThatSucceeds() {
    Collection<Memo> memos = connected("[{'id':1,'text':'gone by now'}]");

    dropAndReturn();
    wire.accept("{'type':'reset','cursor':'c9'}");
    clock.advance(0);
    remote.lists.remove(0).fail(new NetworkException(Request.of("GET", "/memos")));
    takeReported();
    clock.advance(1000);
    remote.answerList("[{'id':2,'text':'new'}]");
    clock.advance(60_000);

    assertEquals(List.of("new"), texts(memos));
    assertEquals(0, remote.lists.size());
  }

  @Test
  public void withAServerThatOnlySendsChangesItFetchesAfterEachReconnection() {
    Collection<Memo> memos = open(live.channel("memos", remote));
    wire.receiver.opened();
    clock.advance(1000);
    remote.answerList("[]");
    assertEquals(State.CONNECTED, live.state());

    dropAndReturn();
    wire.receiver.opened();
    clock.advance(1000);
    remote.answerList("[{'id':1,'text':'missed'}]");

    assertEquals(List.of("missed"), texts(memos));
    assertEquals(0, remote.lists.size());
  }

  @Test
  public void theFirstFetchWaitsForAQuickConnectionAndIsMadeOnce() {
    open(live.channel("memos", remote));
    assertEquals(0, remote.lists.size());

    wire.accept("{'type':'ready'}");
    remote.answerList("[]");
    clock.advance(60_000);

    assertEquals(0, remote.lists.size());
  }

  @Test
  public void aReadDoesNotOvertakeAFetchThatWaitsForTheConnection() {
    Adapter channel = live.channel("memos", remote);
    open(channel);
    channel.read("1");
    assertEquals(0, remote.requests.size());

    wire.accept("{'type':'ready'}");

    assertEquals(1, remote.lists.size());
    assertEquals(1, remote.requests.size());
  }

  @Test
  public void aFetchAheadOfASlowConnectionIsLeftToFinishAndThenMadeAgain() {
    Collection<Memo> memos = owner.own(new Collection<>(Memo::new, live.channel("memos", remote)));
    Async<Void> fetched = memos.fetch();
    clock.advance(2000);

    wire.accept("{'type':'ready','cursor':5}");
    clock.advance(0);
    remote.answerList("[]");
    clock.advance(0);
    remote.answerList("[{'id':1,'text':'made in the gap'}]");

    assertTrue(fetched.isClosed());
    assertNull(fetched.failure());
    assertEquals(List.of("made in the gap"), texts(memos));
  }

  @Test
  public void aCursorSeenBeforeTheFirstCatchUpIsNotTrusted() {
    open(live.channel("memos", remote));
    clock.advance(2000);
    remote.answerList("[]");

    wire.accept("{'type':'ping','cursor':5}");
    dropAndReturn();

    assertEquals(List.of("none", "none"), wire.cursors);
  }

  @Test
  public void aFetchThatFailedDuringADropIsRepeatedOnReturn() {
    Collection<Memo> memos = connected("[]");
    dropAndReturn();
    memos.fetch().onFailure(expected -> {});
    remote.lists.remove(0).fail(new NetworkException(Request.of("GET", "/memos")));

    wire.accept("{'type':'ready'}");
    clock.advance(0);

    assertEquals(1, remote.lists.size());
  }

  @Test
  public void attemptsBackOffWithJitterEvenIfEachOpensBeforeItDrops() {
    connected("[]");
    Set<Double> longest = new HashSet<>();
    for (int attempt = 0; attempt < 12; attempt++) {
      double dropped = clock.now();
      wire.receiver.closed();
      while (wire.open == 0) {
        clock.runNext();
      }
      double delay = clock.now() - dropped;
      double ceiling = Math.min(30_000, 1000 << attempt);
      assertTrue(attempt + ": " + delay, delay >= ceiling / 2 && delay <= ceiling);
      if (ceiling == 30_000) {
        longest.add(Math.rint(delay));
      }
      wire.accept("{'type':'ready'}");
    }
    assertTrue(longest.size() > 1);

    clock.advance(10_000);
    dropAndReturn();
    assertEquals(1, wire.open);
  }

  @Test
  public void theNetworksReturnCutsTheWaitShort() {
    connected("[]");
    wire.receiver.closed();

    wire.networkChanged.run();
    wire.accept("{'type':'ready'}");
    clock.advance(60_000);

    assertEquals(List.of("none", "c0"), wire.cursors);
  }

  @Test
  public void silenceEndsAnAttemptAndAConnectionThatPromisedAHeartbeat() {
    owner.own(new Collection<>(Memo::new, live.channel("memos", remote)));
    clock.advance(16_000);
    assertEquals(2, wire.cursors.size());
    wire.accept("{'type':'ready','heartbeat':20}");
    clock.advance(39_000);
    wire.send("{'type':'ping'}");
    clock.advance(39_000);
    assertEquals(State.CONNECTED, live.state());

    clock.advance(1000);

    assertEquals(State.DISCONNECTED, live.state());
  }

  @Test
  public void itEndsWithItsLastCollectionAndLeavesNoTimer() {
    Collection<Memo> first = connected("[]");
    Collection<Memo> second = owner.own(new Collection<>(Memo::new, live.channel("b", remote)));
    first.close();
    assertEquals(1, wire.open);

    second.close();
    wire.receiver.closed();

    assertEquals(State.IDLE, live.state());
    assertEquals(0, wire.open);
    assertNull(wire.networkChanged);
    assertFalse(clock.runNext());
  }

  @Test
  public void onceClosedItHearsNothingAndNeverReconnects() {
    Collection<Memo> memos = connected("[]");

    live.close();
    push("'type':'create','record':{'id':1}");
    live.reconnect();
    open(live.channel("later", remote));

    assertTrue(memos.isEmpty());
    assertEquals(0, wire.open);
  }
}
