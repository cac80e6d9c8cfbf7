package vertebra.view.form;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import elemental2.dom.DomGlobal;
import elemental2.promise.Promise;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.model.Draft;
import vertebra.state.Async;
import vertebra.state.Batch;
import vertebra.state.Deferred;
import vertebra.state.Failures;
import vertebra.state.Value;

public class SubmitBrowserTest extends FormFixture {
  private final List<Deferred<Void>> saves = new ArrayList<>();

  private Form submittable(String html) {
    Form form = bound(html + "<button></button>");
    form.onSubmit(this::save);
    return form;
  }

  private Async<Void> save() {
    saves.add(new Deferred<>());
    return saves.get(saves.size() - 1);
  }

  private void submit() {
    at("button").click();
  }

  @Test
  public void errorsShowBesideTheirFieldsAndTheFirstInThePageGetsTheFocus() {
    boat.set(boat.name.to(""), boat.crew.to(3), boat.berths.to(1));
    submittable("<input name=berths><label>Name <input name=name aria-describedby=hint></label>");
    assertNull(errorAt("[name=name]"));

    submit();

    assertEquals(0, saves.size());
    assertEquals("Too few berths.", errorAt("[name=berths]"));
    assertEquals(boat.name.error(), at("label + .field-error").textContent);
    assertSame(at("[name=berths]"), DomGlobal.document.activeElement);

    type("[name=name]", "S");
    assertNull(at("label + .field-error"));
    assertEquals("hint", at("[name=name]").getAttribute("aria-describedby"));
  }

  @Test
  public void aSlotInTheMarkupTakesTheMessageAsText() {
    submittable("<p data-error-for=name></p><input name=name>");

    boat.name.setError("<b>Taken</b>");

    assertEquals("<b>Taken</b>", errorAt("input"));
    assertEquals("&lt;b&gt;Taken&lt;/b&gt;", at("p").innerHTML);
  }

  @Test
  public void anErrorWithNoControlStillShows() {
    boat.set(boat.crew.to(3), boat.berths.to(1));
    submittable("");

    submit();

    assertEquals("berths: Too few berths.", at("[role=alert]").textContent);
  }

  @Test
  public void mendingOneFieldClearsTheErrorThatItCausedOnAnother() {
    boat.set(boat.crew.to(3), boat.berths.to(1));
    submittable("<input name=crew><input name=berths>");
    submit();

    type("[name=crew]", "1");

    assertNull(errorAt("[name=berths]"));
  }

  @Test
  public void unconvertibleTextBlocksSubmissionUntilItsControlIsDisabled() {
    Form form = submittable("<input name=crew>");
    type("input", "x");

    submit();
    assertEquals(0, saves.size());
    assertEquals("Enter a number.", errorAt("input"));
    assertTrue(form.isDirty());

    at("input").disabled = true;
    submit();
    assertEquals(1, saves.size());
  }

  @Test
  public void constraintsInTheMarkupStillHold() {
    submittable("<input type=checkbox required>");
    submit();
    assertEquals(0, saves.size());

    at("input").click();
    submit();
    assertEquals(1, saves.size());
  }

  @Test
  public void aSecondSubmissionWaitsForTheFirst() {
    Form form = submittable("");

    submit();
    submit();
    assertEquals(1, saves.size());
    assertTrue(form.isSubmitting());

    saves.get(0).succeed(null);
    assertFalse(form.isSubmitting());
  }

  @Test
  public Promise<Void> aServersErrorGetsTheFocusAndStaysUntilItsFieldIsEdited() {
    Form form = submittable("<input name=rig><input name=name>");
    enter("[name=name]", "Skua");
    submit();
    assertFalse(form.isDirty());

    boat.name.setError("Taken.");
    saves.get(0).fail(new IllegalStateException("422"));

    return later(
        () -> {
          assertSame(at("[name=name]"), DomGlobal.document.activeElement);
          assertTrue(form.isDirty());
          enter("[name=rig]", "yawl");
          assertEquals("Taken.", errorAt("[name=name]"));
          type("[name=name]", "Auk");
          assertNull(errorAt("[name=name]"));
        });
  }

  @Test
  public Promise<Void> onlyAFailureThatNoFieldShowsIsLeftUnhandled() {
    List<String> unhandled = new ArrayList<>();
    owner.own(Failures.onUnhandled(failure -> unhandled.add(failure.getMessage())));
    markup("<input name=name><button></button>");
    Draft<Boat> draft = owner.own(Draft.of(Boat::new, boat));
    owner.own(Form.bind(root, draft.model())).onSubmit(this::save);

    submit();
    saves.get(0).fail(new IllegalStateException("offline"));
    submit();
    Batch.batch(
        () -> {
          boat.name.setError("Taken.");
          saves.get(1).fail(new IllegalStateException("refused"));
        });

    assertSame(at("input"), DomGlobal.document.activeElement);
    return later(() -> assertEquals(List.of("offline"), unhandled));
  }

  @Test
  public void typingAndUndoingItLeavesTheFormClean() {
    Form form = submittable("<input name=rig>");
    List<Boolean> seen = new ArrayList<>();
    Value<Boolean> dirty = form::isDirty;
    owner.own(dirty.watch(seen::add));

    type("input", "a");
    type("input", "");

    assertEquals(List.of(false, true, false), seen);
  }

  @Test
  public void closingTheFormDoesNotCancelTheSave() {
    Form form = submittable("");
    submit();

    form.close();

    assertTrue(saves.get(0).isPending());
  }
}
