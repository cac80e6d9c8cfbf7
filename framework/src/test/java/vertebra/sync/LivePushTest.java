package vertebra.sync;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static vertebra.sync.Memo.texts;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Adapter;
import vertebra.model.Collection;
import vertebra.model.Write;

public class LivePushTest extends LiveFixture {
  @Test
  public void createUpdateAndDestroyApplyToTheCollectionAndSendNothing() {
    Collection<Memo> memos = connected("[{'id':1,'text':'a','done':true},{'id':2,'text':'b'}]");

    push("'type':'create','record':{'id':3,'text':'c'}");
    push("'type':'update','record':{'id':'1','done':null}");
    push("'type':'destroy','id':2");

    assertEquals(List.of("a", "c"), texts(memos));
    assertNull(memos.at(0).done.get());
    assertEquals(0, remote.requests.size());
  }

  @Test
  public void anEchoAheadOfTheReplyNeverMakesASecondRow() {
    Collection<Memo> memos = connected("[]");
    List<Memo> added = new ArrayList<>();
    memos.onAdd((memo, index) -> added.add(memo));
    Memo mine = Memo.of("hello");
    memos.create(mine);

    push("'type':'create','record':{'id':7,'text':'hello'}");
    push("'type':'update','record':{'id':7,'done':true}");
    remote.answer("{'id':7,'text':'hello','done':false}", null);

    assertEquals(List.of(mine), added);
    assertSame(mine, memos.get("7"));
    assertTrue(mine.done.get());
  }

  @Test
  public void whileACreateIsOutKnownRecordsChangeAtOnceAndNewOnesFollowEvenIfItFails() {
    Collection<Memo> memos = connected("[{'id':1,'text':'a'}]");
    memos.create(Memo.of("mine")).onFailure(expected -> {});

    push("'type':'create','record':{'id':2,'text':'theirs'}");
    push("'type':'update','record':{'id':1,'text':'A'}");
    assertEquals(List.of("A", "mine"), texts(memos));
    remote.requests.get(0).fail(new IllegalStateException("refused"));

    assertEquals(List.of("A", "mine", "theirs"), texts(memos));
  }

  @Test
  public void aPushWithAnotherWritesKeyDoesNotWaitForOurCreate() {
    Adapter adapter = live.channel("memos", remote);
    Collection<Memo> memos = open(adapter);
    adapter.write(Write.of(Write.Kind.CREATE, "id", null, json("{}")).withIdempotencyKey("ours"));

    push("'type':'create','key':'ours','record':{'id':1,'text':'echo'}");
    push("'type':'create','key':'theirs','record':{'id':2,'text':'theirs'}");

    assertEquals(List.of("theirs"), texts(memos));
  }

  @Test
  public void aPushLeavesAnUnsavedEditAlone() {
    Memo memo = connected("[{'id':1,'text':'a'}]").at(0);
    memo.text.set("typing");

    push("'type':'update','record':{'id':1,'text':'theirs','done':true}");

    assertEquals("typing", memo.text.get());
    assertTrue(memo.done.get());
  }

  @Test
  public void aStalePushUndoesNeitherANewerReplyNorANewerList() {
    Memo memo = connected("[{'id':1,'text':'listed','v':9}]").at(0);
    push("'type':'update','version':8,'record':{'id':1,'text':'old'}");
    assertEquals("listed", memo.text.get());
    memo.text.set("mine");
    memo.save();
    remote.answer("{'id':1,'text':'mine'}", "W/\"11\"");

    push("'type':'update','version':'10','record':{'id':1,'text':'old'}");
    assertEquals("mine", memo.text.get());
    push("'type':'update','version':12,'record':{'id':1,'text':'new'}");
    assertEquals("new", memo.text.get());
  }

  @Test
  public void aLateReplyDoesNotUndoANewerPush() {
    Memo memo = connected("[{'id':1,'text':'a'}]").at(0);
    memo.fetch();

    push("'type':'update','record':{'id':1,'text':'newer'}");
    remote.answer("{'id':1,'text':'older'}", null);

    assertEquals("newer", memo.text.get());
  }

  @Test
  public void aRecordWeDeletedStaysAwayUntilItsIdIsUsedAgain() {
    Collection<Memo> memos = connected("[{'id':1,'text':'a'}]");
    memos.at(0).destroy();
    remote.answer("null", null);

    push("'type':'update','record':{'id':1,'text':'late'}");
    assertTrue(memos.isEmpty());
    push("'type':'destroy','id':1");
    push("'type':'create','record':{'id':1,'text':'another'}");
    assertEquals(List.of("another"), texts(memos));
  }

  @Test
  public void aMalformedMessageCostsOnlyItself() {
    Collection<Memo> memos = connected("[]");
    List<String> malformed =
        List.of(
            "{oops",
            "7",
            "{}",
            "{'type':'create','record':{'id':1}}",
            "{'type':'create','channel':'memos'}",
            "{'type':'create','channel':'memos','record':{'text':'no id'}}",
            "{'type':'create','channel':'memos','record':{'id':1,'done':[]}}",
            "{'type':'destroy','channel':'memos'}",
            "[null,{'type':'create','channel':'memos','record':{'id':2,'text':'fine'}}]");
    for (String frame : malformed) {
      wire.send(frame);
      assertEquals(frame, 1, takeReported().size());
    }
    wire.send("{'type':'from the future'}");

    assertEquals(List.of("fine"), texts(memos));
    assertEquals(LiveConnection.State.CONNECTED, live.state());
  }

  @Test
  public void collectionsShareOneConnectionAndHearTheirOwnChannel() {
    Collection<Memo> memos = connected("[]");
    Collection<Memo> others = open(live.channel("others", remote));

    wire.send("{'type':'create','channel':'others','record':{'id':1,'text':'x'}}");

    assertEquals(List.of(), texts(memos));
    assertEquals(List.of("x"), texts(others));
    assertEquals(1, wire.cursors.size());
  }

  @Test
  public void aPushThatWaitedThroughAGapDoesNotUndoTheFetchThatCatchesUp() {
    Collection<Memo> memos = connected("[]");
    memos.create(Memo.of("mine"));
    push("'type':'create','record':{'id':1,'text':'deleted in the gap'}");

    wire.send("{'type':'reset'}");
    clock.advance(0);
    remote.answerList("[]");
    remote.answer("{'id':2,'text':'mine'}", null);

    assertEquals(List.of("mine"), texts(memos));
  }

  @Test
  public void aReplyThatWasOnItsWayDuringAGapIsFollowedByAnotherFetch() {
    Collection<Memo> memos = connected("[]");
    memos.create(Memo.of("deleted in the gap"));
    wire.send("{'type':'reset'}");
    clock.advance(0);
    remote.answerList("[]");

    remote.answer("{'id':1,'text':'deleted in the gap'}", null);
    clock.advance(0);
    remote.answerList("[]");

    assertEquals(List.of(), texts(memos));
  }

  @Test
  public void anAppCanMapItsOwnFormat() {
    LiveFormat format =
        (text, out) -> out.accept(LiveMessage.changed("memos", Json.parse(text).get("row")));
    Collection<Memo> memos = open(new LiveConnection(wire, format).channel("memos", remote));

    wire.accept("{'row':{'id':1,'text':'mapped'}}");

    assertEquals(List.of("mapped"), texts(memos));
  }
}
