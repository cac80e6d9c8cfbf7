package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import vertebra.json.JsonException;
import vertebra.model.LocalOnly;
import vertebra.model.ModelEvents;
import vertebra.model.SyncState;
import vertebra.model.ValidationException;
import vertebra.state.Async;
import vertebra.state.Value;
import vertebra.state.Variable;
import vertebra.sync.Response;

public class SavingTest extends Harbour {
  @Test
  public void successAppliesTheReplyThenTellsTheCallerThenFiresSync() {
    Boat gull = boats.add(Boat.named("Gull"));
    hear(gull, ModelEvents.REQUEST, ModelEvents.CHANGE, ModelEvents.SYNC);
    gull.save().onSuccess(done -> heard.add("caller " + gull.id() + " " + gull.syncState()));
    assertEquals(SyncState.PENDING, gull.syncState());
    wire.answer(201, "\uFEFF{'id':58,'len':4}");

    assertHeard("request", "change", "caller 58 SAVED", "sync");
    assertSame(gull, boats.get("58"));
    assertFalse(gull.name.isUnsaved());
  }

  @Test
  public void failureTellsTheCallerThenFiresErrorAndUndoesNothing() {
    Boat tern = tern();
    hear(tern, ModelEvents.SYNC, ModelEvents.ERROR);
    tern.request().save(tern.len.to(11)).onFailure(e -> heard.add("caller " + tern.syncState()));
    wire.answer(500, "");

    assertHeard("caller FAILED", "error");
    assertEquals(11, (int) tern.len.get());
    assertTrue(tern.len.isUnsaved());
    tern.save();
    wire.answer(204, "");
    assertEquals(SyncState.SAVED, tern.syncState());
  }

  @Test
  public void aReplyRunsInOneBatch() {
    Boat gull = boats.add(Boat.named("Gull"));
    Variable<String> note = new Variable<>("-");
    gull.save().onSuccess(done -> note.set("told"));
    Value<String> shown = () -> gull.id() + " " + gull.syncState() + " " + note.get();
    shown.watch(heard::add);
    wire.answer(201, "{'id':58}");
    wire.instant = Response.of(204, "");
    gull.save();
    assertHeard("null PENDING -", "58 SAVED told");
  }

  @Test
  public void anEmptyReplyIsASuccessThatAddsNothing() {
    Boat tern = tern();
    for (Response empty :
        List.of(
            Response.of(204, null),
            Response.of(200, ""),
            Response.of(202, " \r\n"),
            Response.of(200, "null"),
            Response.of(200, "true"))) {
      wire.instant = empty;
      assertSucceeded(tern.save());
      assertEquals(Wire.json("{'id':7,'name':'Tern','len':9}"), tern.toJson());
      assertSucceeded(stored("{'id':8}").destroy());
    }
  }

  @Test
  public void anEditMadeWhileTheRequestIsOutSurvivesItsEcho() {
    Boat tern = tern();
    tern.request().save(tern.name.to("Draft"));
    tern.name.set("Final");
    wire.answer(200, "{'id':7,'name':'Draft','stamp':'noon'}");

    assertEquals("Final", tern.name.get());
    assertTrue(tern.name.isUnsaved());
    assertEquals("noon", tern.stamp.get());
  }

  @Test
  public void anEditBackToTheOldValueSurvivesTheEchoToo() {
    Boat tern = tern();
    tern.request().save(tern.name.to("Draft"));
    tern.name.set("Tern");
    wire.answer(200, "{'name':'Draft'}");
    assertEquals("Tern", tern.name.get());
    assertTrue(tern.name.isUnsaved());
  }

  @Test
  public void anInvalidReplyIsNotAppliedButItsIdPreventsASecondCreate() {
    Boat gull = boats.add(Boat.named("Gull"));
    hear(gull, ModelEvents.INVALID, ModelEvents.SYNC);
    Async<Void> save = gull.save();
    wire.answer(201, "{'id':58,'name':'','len':4}");

    assertTrue(save.failure() instanceof ValidationException);
    assertHeard("invalid");
    assertEquals(Wire.json("{'id':58,'name':'Gull'}"), gull.toJson());
  }

  @Test
  public void aReplyOfTheWrongTypeStillGivesItsId() {
    Async<Boat> create = boats.create(Boat.named("Gull"));
    wire.answer(201, "{'id':58,'len':'long'}");
    assertTrue(create.failure() instanceof JsonException);
    assertEquals("58", boats.at(0).id());
  }

  @Test
  public void whatTheUserTypesMeanwhileDoesNotMakeTheReplyInvalid() {
    Boat tern = tern();
    Async<Void> save = tern.save();
    tern.name.set("");
    tern.validate();
    wire.answer(200, "{'stamp':'noon'}");
    assertSucceeded(save);
    assertNotNull(tern.name.error());
  }

  private void hearLifecycle(Boat boat) {
    hear(boat, ModelEvents.BEFORE_SAVE, ModelEvents.BEFORE_CREATE, ModelEvents.BEFORE_UPDATE);
    hear(boat, ModelEvents.CREATED, ModelEvents.UPDATED, ModelEvents.SAVED, ModelEvents.INVALID);
    hear(boat, ModelEvents.BEFORE_DESTROY, ModelEvents.DESTROY, ModelEvents.REQUEST);
  }

  @Test
  public void lifecycleEventsSurroundTheLocalStepEvenWithNoEdits() {
    Boat gull = boats.add(Boat.named("Gull"));
    hearLifecycle(gull);
    gull.save();
    gull.save();
    gull.destroy();
    assertEquals(
        "beforeSave beforeCreate created saved request beforeSave beforeUpdate updated saved"
            + " beforeDestroy destroy",
        String.join(" ", heard));
  }

  @Test
  public void anInvalidSaveFiresNoLifecycleEventAndSendsNothing() {
    Boat tern = tern();
    hearLifecycle(tern);
    tern.name.set("");
    assertTrue(tern.save().failure() instanceof ValidationException);
    assertHeard("invalid");
    assertSent();
  }

  @Test
  public void whatAListenerSetsBeforeTheSaveIsSent() {
    Boat tern = tern();
    tern.on(ModelEvents.BEFORE_SAVE, model -> tern.len.set(10));
    tern.save();
    assertSent("PUT /boats/7 {'name':'Tern','len':10,'id':7}");
  }

  @Test
  public void aSaveMadeByAListenerGoesAfterTheOneThatItHeard() {
    wire.instant = Wire.response(200, "{'id':58}");
    Boat gull = boats.add(Boat.named("Gull"));
    gull.on(ModelEvents.CREATED, model -> gull.request().save(gull.name.to("Skua")));
    gull.save();
    assertSent("POST /boats {'name':'Gull'}", "PUT /boats/58 {'name':'Skua','id':58}");
  }

  @Test
  public void createAddsAtOnceAndTheCollectionHearsTheOutcomeOnce() {
    hear(boats, ModelEvents.SYNC, ModelEvents.ERROR);
    Boat gull = Boat.named("Gull");
    Async<Boat> create = boats.create(gull);
    assertNames("Gull");
    wire.answer(201, "{'id':58}");
    assertSame(gull, create.value());
    boats.create(gull);
    wire.answer(500, "");
    assertHeard("sync", "error");
  }

  @Test
  public void anInvalidCreateAddsAndSendsNothing() {
    assertTrue(boats.create(new Boat()).failure() instanceof ValidationException);
    assertTrue(boats.create(new Boat(), r -> r).failure() instanceof ValidationException);
    assertNames();
    assertSent();
  }

  @Test
  public void aCreateAnsweredAfterItsPushKeepsTheInstanceAndTakesTheLaterData() {
    Boat gull = Boat.named("Gull");
    boats.create(gull);
    push("{'id':58,'name':'Gull','len':4}");
    push("{'id':58,'len':5,'rig':'gaff'}");
    boats.get("58").name.set("Typed");
    wire.answer(201, "{'id':58,'name':'Gull','len':4,'stamp':'noon'}");

    assertEquals(List.of(gull), boats.toList());
    assertEquals(
        Wire.json("{'id':58,'name':'Typed','len':5,'stamp':'noon','rig':'gaff'}"), gull.toJson());
    assertTrue(gull.name.isUnsaved());
    assertFalse(gull.len.isUnsaved());
  }

  @Test
  public void skippingSyncKeepsTheLocalStepAndSendsNothing() {
    Boat tern = tern();
    hear(tern, ModelEvents.SAVED, ModelEvents.DESTROY, ModelEvents.REQUEST, ModelEvents.SYNC);
    LocalOnly.run(
        () -> {
          LocalOnly.run(() -> assertSucceeded(tern.request().waiting().save(tern.len.to(3))));
          assertTrue(tern.len.isUnsaved());
          assertSucceeded(boats.create(Boat.named("Gull")));
          assertSucceeded(boats.fetch());
          assertSucceeded(tern.fetch());
          assertSucceeded(tern.destroy());
        });
    assertHeard("saved", "destroy");
    assertNames("Gull");
    assertSent();
  }

  @Test
  public void syncResumesAfterABlockThatThrows() {
    Runnable broken =
        () -> {
          throw new IllegalStateException("Aground");
        };
    assertThrows(IllegalStateException.class, () -> LocalOnly.run(broken));
    boats.fetch();
    assertSent("GET /boats");
  }
}
