package vertebra.sync.rest;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.junit.Before;
import org.junit.Test;
import vertebra.model.Draft;
import vertebra.model.ModelRequest;
import vertebra.model.SyncState;
import vertebra.state.Async;

/** What a draft and its original hold after a save that fails, or that has options. */
public class DraftSavingTest extends Harbour {
  private static final String TAKEN = "{'errors':{'name':'Taken'}}";

  private Boat tern;
  private Draft<Boat> draft;
  private Boat copy;

  @Before
  public void rename() {
    tern = tern();
    draft = Draft.of(Boat::new, tern);
    copy = draft.model();
    copy.name.set("Gull");
  }

  private static String state(Boat boat) {
    return boat.name.get() + " " + boat.len.get() + " " + boat.name.error();
  }

  @Test
  public void valuesRefusedAsInvalidAreInTheDraftAlone() {
    copy.len.set(11);
    draft.save().onFailure(e -> heard.add(state(copy)));
    assertEquals("Gull 11 null", state(tern));

    wire.answer(422, TAKEN);

    assertHeard("Gull 11 Taken");
    assertEquals("Gull 11 Taken", state(copy));
    assertEquals("Tern 9 null", state(tern));
    assertEquals(SyncState.SAVED, tern.syncState());
    assertTrue(draft.isDirty());
    copy.name.set("Auk");
    draft.save();
    assertLastSent("PUT /boats/7 {'name':'Auk','len':11,'id':7}");
  }

  @Test
  public void whatWasTypedOrPushedMeanwhileStays() {
    draft.save().onFailure(expected -> {});
    copy.name.set("Gulls");
    push("{'id':7,'name':'Petrel','len':10}");

    wire.answer(422, TAKEN);

    assertEquals("Petrel 10 null", state(tern));
    assertEquals("Gulls 10 Taken", state(copy));
  }

  @Test
  public void anEditThatTheOriginalHadOfItsOwnStaysUnsaved() {
    tern.name.set("Arctic tern");
    draft.save().onFailure(expected -> {});

    wire.answer(422, TAKEN);

    assertEquals("Arctic tern", tern.name.get());
    assertTrue(tern.name.isUnsaved());
  }

  @Test
  public void afterAnotherFailureOrWithTheDraftClosedTheOriginalKeepsTheValues() {
    draft.save().onFailure(expected -> {});
    wire.answer(503, "");
    assertEquals("Gull 9 null", state(tern));

    draft.save().onFailure(expected -> {});
    draft.close();
    wire.answer(422, TAKEN);
    assertEquals("Gull 9 Taken", state(tern));
  }

  @Test
  public void waitingLeavesTheOriginalAloneUntilSuccess() {
    draft.save(request -> request.waiting().patching()).onFailure(expected -> {});
    assertLastSent("PATCH /boats/7 {'name':'Gull'}");
    assertEquals("Tern 9 null", state(tern));
    wire.answer(422, TAKEN);
    assertEquals("Tern 9 null, Gull 9 Taken", state(tern) + ", " + state(copy));

    draft.save(ModelRequest::waiting);
    wire.answer(200, "{'name':'GULL'}");

    assertEquals("GULL 9 null, GULL 9 null", state(tern) + ", " + state(copy));
    assertFalse(draft.isDirty());
  }

  @Test
  public void whatIsRolledBackStaysInTheDraft() {
    draft.save(ModelRequest::rollingBack).onFailure(expected -> {});

    wire.answer(503, "");

    assertEquals("Tern 9 null, Gull 9 null", state(tern) + ", " + state(copy));
    assertTrue(draft.isDirty());
  }

  @Test
  public void validationCanBeSkippedAndAwaitingTheServerChangesNothingForRest() {
    copy.name.set("");
    Async<Void> saved = draft.save(request -> request.withoutValidating().awaitingServer());
    assertTrue(saved.isPending());

    wire.answer(204, "");

    assertSucceeded(saved);
  }
}
