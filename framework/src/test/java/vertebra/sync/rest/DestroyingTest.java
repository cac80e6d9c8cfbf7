package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.model.Collection;
import vertebra.model.ModelEvents;
import vertebra.model.SyncState;
import vertebra.state.Async;
import vertebra.state.CancelledException;
import vertebra.sync.Response;

public class DestroyingTest extends Harbour {
  private static final EventType<String> TIDE = EventType.named("tide");
  private final Emitter bus = new Emitter();

  @Test
  public void destroyIsImmediateEndsWhatTheModelOwnsAndKeepsItsListeners() {
    Boat tern = tern();
    tern.own(bus.on(TIDE, heard::add));
    hear(tern, ModelEvents.DESTROY, ModelEvents.SYNC);
    tern.destroy();
    assertNames();
    bus.fire(TIDE, "high");
    wire.answer(200, "{'id':7,'name':'Tern'}");
    assertHeard("destroy", "sync");
    assertNames();
  }

  @Test
  public void aWaitedDestroyHappensOnlyOnSuccess() {
    Boat tern = tern();
    hear(tern, ModelEvents.DESTROY, ModelEvents.SYNC, ModelEvents.ERROR);
    tern.request().waiting().destroy();
    wire.answer(500, "");
    assertNames("Tern");
    assertEquals(SyncState.SAVED, tern.syncState());
    tern.request().waiting().destroy();
    assertNames("Tern");
    wire.answer(204, "");
    assertNames();
    assertHeard("error", "destroy", "sync");
  }

  @Test
  public void destroyingANewModelSendsNothingAndCompletesLater() {
    Boat gull = Boat.named("Gull");
    hear(gull, ModelEvents.DESTROY, ModelEvents.REQUEST, ModelEvents.SYNC);
    Async<Void> destroy = gull.destroy();
    assertTrue(destroy.isPending());
    clock.advance(0);
    assertSucceeded(destroy);
    assertHeard("destroy");
    assertSent();
  }

  @Test
  public void aFailedDestroyIsNotUndoneAndCanBeRepeated() {
    Boat tern = tern();
    hear(tern, ModelEvents.DESTROY);
    tern.destroy();
    wire.answer(500, "");
    assertNames();
    assertEquals(SyncState.FAILED, tern.syncState());
    tern.destroy();
    wire.answer(204, "");
    assertSucceeded(tern.destroy());
    assertSent("DELETE /boats/7", "DELETE /boats/7");
    assertHeard("destroy");
  }

  @Test
  public void aRolledBackDestroyReturnsToItsPlaceInEachCollectionInWorkingOrder() {
    Boat tern = tern();
    stored("{'id':8,'name':'Gull'}");
    Collection<Boat> favourites = new Collection<>(Boat::new);
    favourites.add(tern);
    tern.own(bus.on(TIDE, heard::add));
    tern.request().rollingBack().destroy();
    assertNames("Gull");
    wire.answer(500, "");

    assertNames("Tern", "Gull");
    assertTrue(favourites.contains(tern));
    bus.fire(TIDE, "high");
    tern.save();
    wire.answer(204, "");
    tern.request().rollingBack().destroy();
    wire.answer(204, "");
    bus.fire(TIDE, "low");
    assertHeard("high");
    assertEquals(3, wire.requests.size());
  }

  @Test
  public void aSaveAfterDestroyFailsAndRevivesNothing() {
    wire.instant = Response.of(204, "");
    Boat tern = tern();
    tern.destroy();
    assertTrue(tern.save().failure() instanceof IllegalStateException);
    assertTrue(boats.create(tern).failure() instanceof IllegalStateException);
    assertTrue(boats.create(tern, r -> r).failure() instanceof IllegalStateException);
    assertNames();
    assertSent("DELETE /boats/7");
  }

  @Test
  public void aQueuedSaveDoesNotReviveWhatWasDeletedElsewhere() {
    boats.create(Boat.named("Gull"));
    Async<Void> save = tern().save();
    feed.remove("7");
    wire.answer(201, "{'id':58}");
    assertTrue(save.failure() instanceof IllegalStateException);
    assertEquals(1, wire.requests.size());
  }

  @Test
  public void neitherAnEarlierFetchNorAPushBringsItBack() {
    Boat tern = tern();
    boats.fetch();
    Async<Void> own = tern.fetch();
    tern.destroy();
    push("{'id':7,'name':'Tern'}");
    assertNames();
    wire.answers.get(2).succeed(Response.of(204, ""));
    wire.answer(200, "[{'id':7,'name':'Tern'}]");
    assertNames();
    assertTrue(own.failure() instanceof CancelledException);
  }

  @Test
  public void aDestroyWhileTheCreateIsOutDeletesTheServersIdAndItsPush() {
    Boat gull = Boat.named("Gull");
    boats.create(gull);
    gull.destroy();
    push("{'id':58,'name':'Gull'}");
    wire.answer(201, "{'id':58}");
    assertNames();
    push("{'id':58,'name':'Gull'}");
    assertNames();
    assertSent("POST /boats {'name':'Gull'}", "DELETE /boats/58");
  }

  @Test
  public void aDestroyBehindAFailedCreateSendsNothing() {
    Boat gull = Boat.named("Gull");
    boats.create(gull);
    Async<Void> destroy = gull.destroy();
    wire.answer(500, "");
    assertSucceeded(destroy);
    assertEquals(1, wire.requests.size());
  }
}
