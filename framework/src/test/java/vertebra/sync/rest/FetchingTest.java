package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import vertebra.json.JsonException;
import vertebra.model.ModelEvents;
import vertebra.model.Query;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.NotFoundException;
import vertebra.sync.Response;

public class FetchingTest extends Harbour {
  private static final String TWO = "[{'id':7,'name':'Skua'},{'id':9,'name':'Auk'}]";

  @Test
  public void aFetchIsASetThatKeepsIdentityAndTellsTheCallerBeforeSync() {
    Boat tern = tern();
    stored("{'id':8,'name':'Gull'}");
    hear(boats, ModelEvents.REQUEST, ModelEvents.SYNC);
    boats.fetch().onSuccess(done -> heard.add("caller " + boats.isLoading()));
    wire.answer(200, TWO);
    assertNames("Skua", "Auk");
    assertSame(tern, boats.at(0));
    assertHeard("request", "caller false", "sync");
  }

  @Test
  public void aFetchCanKeepMembers() {
    stored("{'id':8,'name':'Gull'}");
    boats.request().keepingMembers().fetch();
    wire.answer(200, TWO);
    assertNames("Gull", "Skua", "Auk");
  }

  @Test
  public void aFetchCanResetButKeepsAMemberWhoseWriteIsOut() {
    Boat tern = tern();
    boats.onReset(former -> heard.add("reset"));
    boats.request().resetting().fetch();
    boats.create(Boat.named("Gull"));
    boats.onAdd((boat, index) -> heard.add("add"));
    wire.answer(200, TWO);
    assertNames("Skua", "Auk", "Gull");
    assertNotSame(tern, boats.at(0));
    assertHeard("reset");
  }

  @Test
  public void fetchingOneIdAddsOrMergesOnlyThatRecord() {
    Boat tern = tern();
    Async<Boat> added = boats.request().fetchOne("9");
    wire.answer(200, "{'id':9,'name':'Auk'}");
    Async<Boat> merged = boats.request().fetchOne("7");
    wire.answer(200, "{'id':7,'name':'Skua'}");
    Async<Boat> missing = boats.request().fetchOne("1");
    wire.answer(404, "");

    assertSent("GET /boats/9", "GET /boats/7", "GET /boats/1");
    assertNames("Skua", "Auk");
    assertSame(boats.at(1), added.value());
    assertSame(tern, merged.value());
    assertTrue(missing.failure() instanceof NotFoundException);
  }

  @Test
  public void aRecordDestroyedWhileItIsBeingFetchedDoesNotComeBack() {
    Async<Boat> one = boats.request().fetchOne("7");
    tern().destroy();
    wire.answers.get(1).succeed(Response.of(204, ""));
    wire.answer(200, "{'id':7,'name':'Tern'}");
    wire.answer(404, "");
    assertNames();
    assertTrue(one.failure() instanceof NotFoundException);
  }

  @Test
  public void anOvertakenFetchChangesNothing() {
    hear(boats, ModelEvents.ERROR);
    Async<Void> open = boats.fetch(Query.all().where("state", "open"));
    boats.fetch(Query.all().where("state", "closed"));
    wire.answers.get(1).succeed(Wire.response(200, "[{'id':1,'name':'Closed'}]"));
    wire.answers.get(0).succeed(Wire.response(200, "[{'id':2,'name':'Open'}]"));
    assertNames("Closed");
    assertTrue(open.failure() instanceof CancelledException);
    assertHeard();
  }

  @Test
  public void aFetchOvertakenByAListenerOfItsRequestIsNotSent() {
    wire.instant = Wire.response(200, TWO);
    boats.on(
        ModelEvents.REQUEST,
        none -> {
          if (heard.isEmpty()) {
            heard.add("request");
            boats.fetch(Query.all().where("port", "B"));
          }
        });
    assertTrue(boats.fetch().failure() instanceof CancelledException);
    assertSent("GET /boats?port=B");
  }

  @Test
  public void aDamagedRecordIsReportedAndKeepsItsMember() {
    Boat tern = tern();
    boats.fetch();
    wire.answer(200, "[{'len':'long','id':7},3,null,{'id':9,'name':'Auk'}]");
    assertNames("Tern", "Auk");
    assertEquals(9, (int) tern.len.get());
    assertEquals(2, unhandled.size());
    unhandled.clear();
  }

  @Test
  public void aReplyThatIsNoListFailsAndAnEmptyOneRemovesNothing() {
    tern();
    Async<Void> odd = boats.fetch();
    wire.answer(200, "{'items':[]}");
    assertTrue(odd.failure() instanceof JsonException);
    boats.fetch();
    wire.answer(204, "");
    assertNames("Tern");
  }

  @Test
  public void aSlowFetchUndoesNoLaterWritePushOrEdit() {
    Boat tern = tern();
    Boat auk = stored("{'id':9,'name':'Auk'}");
    boats.fetch();
    tern.request().save(tern.name.to("Saved"));
    wire.answers.get(1).succeed(Response.of(204, ""));
    push("{'id':10,'name':'Pushed'}");
    auk.name.set("Typed");
    wire.answer(200, TWO);
    assertNames("Saved", "Typed", "Pushed");
  }

  @Test
  public void aModelsFetchThatAWriteOvertookAsksAgain() {
    Boat tern = tern();
    Async<Void> fetch = tern.fetch();
    tern.request().save(tern.len.to(11));
    wire.answers.get(1).succeed(Response.of(204, ""));
    wire.answer(200, "{'len':9,'stamp':'old'}");
    assertEquals(11, (int) tern.len.get());
    wire.answer(200, "{'len':11,'stamp':'new'}");
    assertSucceeded(fetch);
    assertEquals("new", tern.stamp.get());
  }

  @Test
  public void theEarlierOfAModelsTwoFetchesCannotUndoTheLater() {
    Boat tern = tern();
    Async<Void> first = tern.fetch();
    tern.fetch();
    wire.answers.get(1).succeed(Wire.response(200, "{'len':11}"));
    wire.answer(200, "{'len':10}");
    assertSucceeded(first);
    assertEquals(11, (int) tern.len.get());
  }

  @Test
  public void pushesThatDoNotMatchTheQueryAreKeptOut() {
    boats.request().admitting(boat -> boat.len.get() > 5).fetch(Query.all().where("over", "5"));
    wire.answer(200, "[{'id':7,'name':'Tern','len':9}]");
    hear(boats, ModelEvents.DESTROY);
    push("{'id':1,'name':'Dinghy','len':2}");
    push("{'id':2,'name':'Ketch','len':12}");
    assertNames("Tern", "Ketch");
    push("{'id':7,'len':3}");
    assertNames("Ketch");
    assertHeard();
    boats.fetch();
    push("{'id':1,'name':'Dinghy','len':2}");
    assertNames("Ketch", "Dinghy");
  }

  @Test
  public void aRefetchFollowsTheFetchThatIsOutAndKeepsUnsavedMembers() {
    feed.refetch();
    Async<Void> first = boats.fetch(Query.all().where("port", "A"));
    feed.refetch();
    feed.refetch();
    wire.answer(200, TWO);
    assertSucceeded(first);
    boats.add(Boat.named("Unsaved"));
    wire.answer(200, "[{'id':9,'name':'Auk'}]");
    assertSent("GET /boats?port=A", "GET /boats?port=A");
    assertNames("Auk", "Unsaved");
  }

  @Test
  public void closingTheCollectionAbortsItsFetch() {
    boats.fetch();
    boats.close();
    assertTrue(wire.answers.get(0).failure() instanceof CancelledException);
  }
}
