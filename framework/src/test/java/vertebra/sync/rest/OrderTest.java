package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import vertebra.model.Collection;
import vertebra.model.ModelEvents;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.Response;
import vertebra.sync.RestAdapter;

public class OrderTest extends Harbour {
  private Async<Void> saveLength(Boat boat, int len) {
    return boat.request().patching().save(boat.len.to(len));
  }

  @Test
  public void savingTwiceBeforeTheCreateIsAnsweredSendsOneCreate() {
    Boat gull = Boat.named("Gull");
    boats.create(gull);
    gull.len.set(4);
    gull.save();
    gull.len.set(5);
    assertEquals(1, wire.requests.size());
    wire.answer(201, "{'id':58,'name':'Gull','len':null,'rig':'gaff'}");

    assertSent(
        "POST /boats {'name':'Gull'}",
        "PUT /boats/58 {'name':'Gull','len':4,'id':58,'rig':'gaff'}");
    assertEquals(5, (int) gull.len.get());
  }

  @Test
  public void writesOfDifferentModelsAndCollectionsGoOneAtATimeAndOutliveAFailure() {
    Boat tern = tern();
    Collection<Boat> wrecks = new Collection<>(Boat::new, api.at("/wrecks"));
    saveLength(tern, 1);
    wrecks.create(Boat.named("Gull"));
    saveLength(tern, 2);
    assertEquals(1, wire.requests.size());
    wire.answer(500, "");
    assertEquals(2, wire.requests.size());
    wire.answer(201, "{'id':1}");
    assertSent(
        "PATCH /boats/7 {'len':1}", "POST /wrecks {'name':'Gull'}", "PATCH /boats/7 {'len':2}");
  }

  @Test
  public void readsWaitForEarlierWritesAndHoldNothingUp() {
    Boat tern = tern();
    saveLength(tern, 1);
    boats.fetch();
    saveLength(tern, 2);
    assertEquals(1, wire.requests.size());
    wire.answer(204, "");
    assertSent("PATCH /boats/7 {'len':1}", "GET /boats", "PATCH /boats/7 {'len':2}");
  }

  @Test
  public void aCallCanBypassTheQueueButNotItsOwnModel() {
    Boat tern = tern();
    saveLength(tern, 1);
    tern.request().via(rest.inParallel()).destroy();
    boats.create(Boat.named("Gull"), request -> request.via(rest.inParallel()));
    boats.request().via(rest.inParallel()).fetch();
    assertSent("PATCH /boats/7 {'len':1}", "POST /boats {'name':'Gull'}", "GET /boats");
  }

  @Test
  public void aReadCanTakeATurn() {
    boats.request().via(rest.inSeries()).fetch();
    boats.create(Boat.named("Gull"));
    assertSent("GET /boats");
    wire.answer(200, "[]");
    assertEquals(2, wire.requests.size());
    assertNames("Gull");
  }

  @Test
  public void aCancelledQueuedWriteIsNeverSentAndLetsNoneOvertake() {
    for (RestAdapter adapter : List.of(rest, rest.inParallel())) {
      wire.requests.clear();
      Boat tern = tern();
      tern.own = adapter;
      saveLength(tern, 1);
      Async<Void> second = saveLength(tern, 2);
      saveLength(tern, 3);
      second.close();
      assertTrue(second.failure() instanceof CancelledException);
      assertSent("PATCH /boats/7 {'len':1}");
      wire.answer(204, "");
      wire.answer(204, "");
      assertSent("PATCH /boats/7 {'len':1}", "PATCH /boats/7 {'len':3}");
      assertEquals(SyncState.SAVED, tern.syncState());
    }
  }

  @Test
  public void onlyAWriteThatCarriesTheLostEditsEndsTheFailedState() {
    Boat tern = tern();
    tern.save();
    saveLength(tern, 2).close();
    wire.answer(204, "");
    assertEquals(SyncState.FAILED, tern.syncState());
    wire.instant = Response.of(204, "");
    tern.request().patching().save(tern.name.to("Skua"));
    assertEquals(SyncState.FAILED, tern.syncState());
    tern.request().patching().save();
    assertEquals(SyncState.SAVED, tern.syncState());
  }

  @Test
  public void aCancelledWriteIsNotSentWhenItsCallbackFreesTheQueue() {
    Boat tern = tern();
    Async<Void> first = saveLength(tern, 1);
    saveLength(tern, 2).onDone(first::close).close();
    assertSent("PATCH /boats/7 {'len':1}");
  }

  @Test
  public void aWriteAbortedInFlightFailsAndTheQueueMovesOn() {
    Boat tern = tern();
    hear(tern, ModelEvents.ERROR);
    Async<Void> save = saveLength(tern, 1);
    boats.fetch();
    save.close();
    assertTrue(wire.answers.get(0).failure() instanceof CancelledException);
    assertHeard("error");
    assertEquals(SyncState.FAILED, tern.syncState());
    assertLastSent("GET /boats");
  }

  @Test
  public void aLongQueueThatDrainsAtOnceDoesNotOverflowTheStack() {
    Boat tern = tern();
    for (int i = 0; i < 3000; i++) {
      saveLength(tern, i);
    }
    wire.instant = Response.of(204, "");
    wire.answer(204, "");
    assertEquals(3000, wire.requests.size());
    assertEquals(SyncState.SAVED, tern.syncState());
  }

  @Test
  public void aWaitingPatchDoesNotKeepTheServersValueFromAnAttributeThatItLeavesOut() {
    Boat tern = tern();
    tern.name.set(" Skua ");
    tern.save();
    saveLength(tern, 2);

    wire.answer(200, "{'id':7,'name':'Skua'}");
    wire.answer(204, "");

    assertEquals("Skua", tern.name.get());
  }

  @Test
  public void whateverIsSavedCancelledOrRefusedTheServerEndsWithEachModelsLastSave() {
    for (int seed = 0; seed < 150; seed++) {
      new RandomSession(seed).play();
    }
  }
}
