package vertebra.view.form;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import elemental2.dom.DomGlobal;
import elemental2.promise.Promise;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.dom.internal.Listeners;
import vertebra.json.CalendarDate;
import vertebra.json.Codecs;
import vertebra.state.Async;
import vertebra.state.Variable;

/** Values that others write, options that come late, and hidden inputs from servers' templates. */
public class ForeignMarkupBrowserTest extends FormFixture {
  private final List<String> saved = new ArrayList<>();

  private void submittable(String html) {
    bound(html + "<button></button>").onSubmit(() -> Async.succeeded(saved.add(boat.name.get())));
  }

  @Test
  public void submitTakesWhatWasFilledWithNoEventInEachKindOfControl() {
    boat.set(boat.name.to(""), boat.rig.to("yawl"), boat.crew.to(1));
    submittable(
        "<input name=name type=password><textarea name=length></textarea>"
            + "<input name=built type=date><input name=afloat type=checkbox>"
            + "<input name=rig type=radio value=sloop><input name=rig type=radio value=yawl>"
            + "<select name=crew><option>1<option>2</select><input name=berths type=hidden>"
            + "<select name=days multiple><option>mon<option>tue</select>"
            + "<input name=sails type=checkbox value=3><input name=sails type=checkbox value=4>");

    at("[name=name]").value = "secret";
    at("textarea").value = "7.5";
    at("[name=built]").value = "2024-03-01";
    at("[name=afloat]").checked = true;
    at("[value=sloop]").checked = true;
    at("[name=crew]").value = "2";
    at("[name=berths]").value = "6";
    at("[name=days]").value = "tue";
    at("[value='4']").checked = true;
    at("button").click();

    assertEquals(List.of("secret"), saved);
    assertEquals(
        List.of(7.5, CalendarDate.of(2024, 3, 1), true, "sloop", 2, 6, List.of("tue"), List.of(4)),
        List.of(
            boat.length.get(),
            boat.built.get(),
            boat.afloat.get(),
            boat.rig.get(),
            boat.crew.get(),
            boat.berths.get(),
            boat.days.get(),
            boat.sails.get()));
  }

  @Test
  public Promise<Void> aChangeOfMarkupDoesNotWipeWhatWasFilled() {
    submittable("<input name=name>");

    at("input").value = "secret";
    root.appendChild(DomGlobal.document.createElement("span"));

    return later(() -> assertEquals("secret secret", at("input").value + " " + boat.name.get()));
  }

  @Test
  public void filledTextThatCannotBeConvertedStopsTheSubmission() {
    submittable("<input name=crew>");

    at("input").value = "many";
    at("button").click();

    assertEquals(List.of(), saved);
    assertEquals("many", at("input").value);
    assertEquals("Enter a number.", errorAt("input"));
  }

  @Test
  public void whatAControlCannotShowIsNotTakenForAnEdit() {
    boat.set(boat.name.to("two\nlines"), boat.rig.to("junk"), boat.crew.to(500));
    submittable(
        "<input name=name><select name=rig><option>sloop</select><input name=crew type=range>");

    at("button").click();

    assertEquals(List.of("two\nlines"), saved);
    assertEquals("junk 500", boat.rig.get() + " " + boat.crew.get());
  }

  @Test
  public void aFieldAloneIsCurrentInAnyHandlerOfSubmit() {
    Variable<String> password = new Variable<>("");
    markup("<p><input></p><button></button>");
    owner.own(
        Listeners.on(
            root,
            "submit",
            event -> {
              event.preventDefault();
              saved.add(password.get());
            }));
    owner.own(Field.of(password, Codecs.string()).bind(at("p")));

    at("input").value = "secret";
    at("button").click();

    assertEquals(List.of("secret"), saved);
  }

  @Test
  public Promise<Void> theModelOutlastsOptionsThatComeGoAndChange() {
    boat.rig.set("yawl");
    submittable("<select name=rig></select>");
    at("select").innerHTML = "<option>sloop<option>ketch";
    at("button").click();
    assertEquals("", chosen());
    at("option + option").firstChild.nodeValue = "yawl";

    return later(
            () -> {
              assertEquals("yawl", chosen());
              at("option").setAttribute("selected", "");
            })
        .then(
            done ->
                later(
                    () -> {
                      assertEquals("yawl", chosen());
                      at("option + option").remove();
                    }))
        .then(
            done ->
                later(
                    () -> {
                      assertEquals("", chosen());
                      root.insertBefore(at("select"), null);
                      at("button").click();
                      assertEquals("yawl", boat.rig.get());
                    }));
  }

  @Test
  public void aHiddenInputBesideACheckboxIsReadOnlyWhileThatIsUnticked() {
    String hidden = "<input type=hidden name=afloat value=0><input type=hidden name=crew value=0>";
    String boxes =
        "<input type=checkbox name=afloat value=1><input type=checkbox name=crew value=1>";
    for (String html : List.of(hidden + boxes, boxes + hidden)) {
      markup(html);
      assertTrue(Form.read(root, boat));
      assertEquals("false 0", boat.afloat.get() + " " + boat.crew.get());

      at("[type=checkbox][name=afloat]").checked = true;
      at("[type=checkbox][name=crew]").checked = true;
      assertTrue(Form.read(root, boat));
      assertEquals("true 1", boat.afloat.get() + " " + boat.crew.get());

      at("[type=checkbox][name=afloat]").disabled = true;
      Form.read(root, boat);
      assertTrue(boat.afloat.get());
    }
  }

  @Test
  public void aBindingLeavesSuchAHiddenInputAsItIs() {
    boat.set(boat.afloat.to(true), boat.rig.to("yes"), boat.days.to(List.of("mon")));
    submittable(
        "<input type=hidden name=afloat value=0><input type=checkbox name=afloat value=1>"
            + "<input type=hidden name=rig value=no><input type=checkbox name=rig value=yes>"
            + "<input type=hidden name=days[] value=''><input type=checkbox name=days[] value=mon>");
    assertEquals("1 yes mon", chosen());
    assertEquals("0", at("[name=afloat]").value);

    at("[value='1']").click();
    at("[value=yes]").click();
    at("[value=mon]").click();
    at("button").click();

    assertFalse(boat.afloat.get());
    assertEquals("no", boat.rig.get());
    assertEquals(List.of(), boat.days.get());
    assertNull(at("[aria-invalid]"));
  }
}
