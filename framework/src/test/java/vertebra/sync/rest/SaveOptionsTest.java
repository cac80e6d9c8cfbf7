package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Assignment;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.ModelEvents;
import vertebra.model.ModelRequest;
import vertebra.model.SyncState;
import vertebra.model.ValidationException;
import vertebra.state.Async;
import vertebra.sync.MemoryStorage;

public class SaveOptionsTest extends Harbour {
  @Test
  public void valuesAreValidatedOnceThenSetAtOnceThenSent() {
    Boat tern = tern();
    tern.len.check(len -> heard.add("checked " + len), "");
    hear(tern, ModelEvents.CHANGE, ModelEvents.REQUEST);
    tern.request().save(tern.name.to("Skua"), tern.len.to(11));
    assertHeard("checked 11", "change", "request");
    assertSent("PUT /boats/7 {'name':'Skua','len':11,'id':7}");
  }

  @Test
  public void invalidValuesAreNeitherSetNorSent() {
    Boat tern = tern();
    hear(tern, ModelEvents.CHANGE, ModelEvents.INVALID, ModelEvents.BEFORE_SAVE);
    Async<Void> save = tern.request().save(tern.name.to(" "), tern.len.to(11));
    assertTrue(save.failure() instanceof ValidationException);
    assertHeard("invalid");
    assertEquals(9, (int) tern.len.get());
    assertSent();
  }

  @Test
  public void validationCanBeSwitchedOff() {
    Boat tern = tern();
    Async<Void> save = tern.request().withoutValidating().save(tern.name.to(""));
    wire.answer(200, "{'name':''}");
    assertSucceeded(save);
  }

  @Test
  public void waitingUsesTheValuesButSetsThemOnlyOnSuccessUnderTheServers() {
    for (boolean instantly : new boolean[] {false, true}) {
      Boat boat = new Boat();
      boat.own = rest;
      heard.clear();
      hear(boat, ModelEvents.CHANGE);
      wire.instant = instantly ? Wire.response(200, "{'len':12}") : null;
      boat.request().waiting().save(id(boat, "31"), boat.name.to("Skua"), boat.len.to(11));
      assertLastSent("PUT /boats/31 {'name':'Skua','len':11,'id':31}");
      if (!instantly) {
        assertEquals(Wire.json("{}"), boat.toJson());
        wire.answer(200, "{'len':12}");
      }
      assertEquals(Wire.json("{'id':31,'name':'Skua','len':12}"), boat.toJson());
      assertFalse(boat.name.isUnsaved());
      assertHeard("change");
    }
  }

  private static Assignment<?> id(Boat boat, String json) {
    return assignment(boat.attributes().get(3), Json.parse(json));
  }

  private static <T> Assignment<T> assignment(Attribute<T> attribute, Json json) {
    return attribute.to(attribute.codec().decode(json));
  }

  @Test
  public void aWaitedSaveThatFailsLeavesNoTrace() {
    Boat tern = tern();
    hear(tern, ModelEvents.CHANGE);
    tern.request().waiting().save(tern.len.to(11));
    wire.answer(500, "");
    assertHeard();
    assertEquals(SyncState.SAVED, tern.syncState());
    tern.save();
    assertLastSent("PUT /boats/7 {'name':'Tern','len':9,'id':7}");
  }

  @Test
  public void waitedValuesReplaceAnEarlierEditButNotALaterOne() {
    Boat tern = tern();
    tern.len.set(10);
    tern.request().waiting().save(tern.len.to(11), tern.name.to("Skua"));
    tern.name.set("Typed");
    wire.answer(204, "");
    assertEquals(Wire.json("{'id':7,'name':'Typed','len':11}"), tern.toJson());
    assertTrue(tern.name.isUnsaved());
  }

  @Test
  public void theLaterOfTwoWaitedSavesWins() {
    Boat tern = tern();
    tern.request().waiting().save(tern.len.to(10), tern.name.to("Skua"));
    tern.request().waiting().save(tern.len.to(11));
    wire.answer(204, "");
    assertLastSent("PUT /boats/7 {'name':'Skua','len':11,'id':7}");
    wire.answer(204, "");
    assertEquals(11, (int) tern.len.get());
    assertFalse(tern.len.isUnsaved());
  }

  @Test
  public void aSaveQueuedBehindAWaitedOneDoesNotUndoIt() {
    Boat tern = tern();
    tern.len.set(10);
    tern.request().waiting().save(tern.len.to(11));
    tern.request().save(tern.name.to("Skua"));
    wire.answer(204, "");
    assertLastSent("PUT /boats/7 {'name':'Skua','len':11,'id':7}");
  }

  @Test
  public void aPatchSendsOnlyTheGivenValuesAndLeavesOtherEditsUnsaved() {
    Boat tern = tern();
    tern.name.set("Typed");
    tern.request().patching().save(tern.len.to(11));
    wire.answer(200, "{'id':7,'name':'Tern','len':11}");

    assertSent("PATCH /boats/7 {'len':11}");
    assertEquals("Typed", tern.name.get());
    assertTrue(tern.name.isUnsaved());
    assertFalse(tern.len.isUnsaved());
  }

  @Test
  public void aPatchWithNoValuesSendsTheUnsavedOnesAndAbsentAsNull() {
    Boat tern = tern();
    tern.len.unset();
    tern.request().patching().save();
    assertSent("PATCH /boats/7 {'len':null}");
  }

  @Test
  public void aPatchOfANewModelPostsEverythingAndTheNextOnePatches() {
    Boat gull = boats.add(Boat.named("Gull"));
    gull.request().patching().save(gull.len.to(4));
    gull.request().patching().save(gull.len.to(5));
    wire.answer(201, "{'id':58}");
    assertSent("POST /boats {'name':'Gull','len':4}", "PATCH /boats/58 {'len':5}");
  }

  @Test
  public void anExplicitBodyChangesWhatIsSentAndNotWhatIsSet() {
    Boat tern = tern();
    tern.request().withBody(Wire.json("{'feet':36}")).save(tern.len.to(11));
    assertSent("PUT /boats/7 {'feet':36}");
    assertEquals(Wire.json("{'id':7,'name':'Tern','len':11}"), tern.toJson());
  }

  @Test
  public void aWaitedCreateJoinsOnlyOnSuccessAndIsHeardOnceEitherWay() {
    hear(boats, ModelEvents.SYNC, ModelEvents.ERROR);
    Boat gull = Boat.named("Gull");
    boats.create(gull, ModelRequest::waiting);
    wire.answer(500, "");
    assertNames();
    boats.create(gull, ModelRequest::waiting);
    assertLastSent("POST /boats {'name':'Gull'}");
    assertNames();
    wire.answer(201, "{'id':58}");
    assertSame(gull, boats.get("58"));
    boats.create(gull, ModelRequest::waiting);
    wire.answer(500, "");
    assertHeard("error", "sync", "error");
  }

  @Test
  public void aWaitedCreateTakesThePlaceOfItsPush() {
    Boat gull = Boat.named("Gull");
    boats.create(gull, ModelRequest::waiting);
    push("{'id':58,'name':'Gull','len':5}");
    tern();
    wire.answer(201, "{'id':58}");
    assertNames("Gull", "Tern");
    assertSame(gull, boats.get("58"));
    assertEquals(5, (int) gull.len.get());
  }

  @Test
  public void aRolledBackCreateLeavesWithoutBeingDestroyed() {
    hear(boats, ModelEvents.DESTROY, ModelEvents.ERROR);
    Boat gull = Boat.named("Gull");
    boats.create(gull, ModelRequest::rollingBack);
    assertNames("Gull");
    wire.answer(500, "");
    assertNames();
    assertHeard("error");
    boats.create(gull);
    assertEquals(2, wire.requests.size());
  }

  @Test
  public void aRolledBackUpdateTakesItsStoredValuesButKeepsLaterEdits() {
    Boat tern = tern();
    tern.request().rollingBack().save(tern.len.to(11), tern.name.to("Skua"));
    tern.name.set("Typed");
    wire.answer(500, "");
    assertEquals(Wire.json("{'id':7,'name':'Typed','len':9}"), tern.toJson());
    assertEquals(SyncState.SAVED, tern.syncState());
  }

  @Test
  public void oneCallOfAStoredCollectionCanGoToHttp() {
    Collection<Boat> local = new Collection<>(Boat::new, new MemoryStorage().named("boats"));
    hear(local, ModelEvents.SYNC);
    local.request().via(rest).fetch();
    wire.answer(200, "[{'id':7,'name':'Tern'}]");
    assertSucceeded(local.at(0).save());
    local.at(0).request().via(rest).save();
    assertSent("GET /boats", "PUT /boats/7 {'name':'Tern','id':7}");
    assertHeard("sync", "sync");
  }
}
