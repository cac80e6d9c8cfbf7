package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.json;
import static vertebra.model.Boats.record;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import vertebra.model.Boats.Boat;
import vertebra.state.Value;

public class DraftTest {
  private final Boat tern = boat("{'id':7,'name':'Tern','length':9}");
  private final Draft<Boat> draft = Draft.of(Boat::new, tern);
  private final Boat copy = draft.model();

  @Test
  public void editsAreInvisibleUntilCommittedAsOneSet() {
    List<String> log = record(tern);
    Value<Boolean> dirty = draft::isDirty;
    dirty.watch(now -> log.add("dirty " + now));
    copy.name.set("Auk");
    copy.length.unset();

    assertTrue(draft.commit());

    assertEquals(
        List.of(
            "dirty false", "dirty true", "change name", "change length", "change", "dirty false"),
        log);
    assertEquals(json("{'id':7,'name':'Auk','afloat':true}"), tern.toJson());
    assertEquals(List.of(tern.name, tern.length), tern.unsaved());
  }

  @Test
  public void savingAnInvalidDraftFailsAndLeavesTheOriginalAlone() {
    copy.name.set("x");

    Throwable failure = draft.save().onFailure(expected -> {}).failure();

    assertTrue(failure instanceof ValidationException);
    assertEquals("Tern", tern.name.get());
  }

  @Test
  public void aDraftFollowsWhatItHasNotEditedAndCommitsOnlyWhatItHas() {
    copy.name.set("Auk");

    tern.set(json("{'id':8,'name':'Skua','length':12}"));

    assertEquals(json("{'id':8,'name':'Auk','length':12,'afloat':true}"), copy.toJson());
    assertEquals(List.of(copy.name), copy.unsaved());
    draft.commit();
    assertEquals(List.of(tern.name), tern.changed());
  }

  @Test
  public void anInvalidDraftCommitsNothingAndShowsItsErrors() {
    copy.set(copy.name.to("A"), copy.length.to(1));

    assertFalse(draft.commit());

    assertNotNull(copy.name.error());
    assertEquals(Map.of(), tern.errors());
    assertEquals(List.of(), tern.unsaved());
  }

  @Test
  public void revertingGoesBackToTheOriginalAsItIsNow() {
    copy.name.set("A");
    draft.commit();
    tern.name.set("Skua");

    draft.revert();

    assertEquals(tern.toJson(), copy.toJson());
    assertFalse(draft.isDirty());
    assertEquals(Map.of(), copy.errors());
  }

  @Test
  public void whatTheOriginalHasUnsavedIsNoEditOfTheDraft() {
    tern.name.set("Auk");
    assertFalse(Draft.of(Boat::new, tern).isDirty() || draft.isDirty());
  }

  @Test
  public void anErrorFromAServerShowsOnTheDraft() {
    tern.name.setError("Taken.");
    assertEquals("Taken.", copy.name.error());
  }

  @Test
  public void aClosedDraftLeavesTheOriginalAlone() {
    draft.close();
    tern.name.setError("Taken.");
    assertFalse(tern.hasListeners());
    assertNull(copy.name.error());
  }
}
