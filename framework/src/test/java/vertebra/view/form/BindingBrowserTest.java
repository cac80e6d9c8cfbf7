package vertebra.view.form;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import elemental2.core.JsDate;
import elemental2.promise.Promise;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.json.CalendarDate;
import vertebra.json.CalendarDateTime;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.json.TimeOfDay;
import vertebra.json.Timestamp;
import vertebra.state.Variable;

public class BindingBrowserTest extends FormFixture {
  @Test
  public void everyMatchFollowsTheValueAndAnyOfThemSetsIt() {
    markup("<input class=n type=range id=a><input class=n id=b><input id=c>");
    boat.crew.set(4);
    owner.own(Field.of(boat.crew).bind(root, ".n"));
    assertEquals("4 4 ", at("#a").value + " " + at("#b").value + " " + at("#c").value);

    type("#b", " +7");

    assertEquals(7, (int) boat.crew.get());
    assertEquals("7", at("#a").value);
    assertEquals(" +7", at("#b").value);
  }

  @Test
  public void theRootItselfCanBeTheControlOfAPlainValue() {
    markup("<select><option>10<option>50</select>");
    Variable<Integer> pageSize = new Variable<>(50);
    owner.own(Field.of(pageSize, Codecs.integer()).bind(at("select")));
    assertEquals("50", chosen());

    enter("select", "10");

    assertEquals(10, (int) pageSize.get());
  }

  @Test
  public void aForeignKeyThatIsANumberChoosesItsOption() {
    markup("<select name=harbour_id><option value=''><option>7<option>tmp-1</select>");
    boat.harbourId.set(Json.of(7));

    owner.own(Form.bind(root, boat));

    assertEquals("7", chosen());
  }

  @Test
  public void aSelectorThatMatchesNoControlIsAnError() {
    markup("<p class=n></p>");

    assertThrows(IllegalArgumentException.class, () -> Field.of(boat.crew).bind(root, ".n"));
  }

  @Test
  public void aBindingCanGoOneWay() {
    markup("<input id=shows><input id=sets value=own>");
    owner.own(Field.of(boat.name).onlyToControls().bind(root, "#shows"));
    owner.own(Field.of(boat.name).onlyFromControls().bind(root, "#sets"));

    enter("#shows", "ignored");
    assertEquals("Tern", boat.name.get());
    assertEquals("own", at("#sets").value);

    enter("#sets", "Skua");
    assertEquals("Skua", at("#shows").value);
  }

  @Test
  public void aCustomConversionTakesOverANamedControl() {
    boat.crew.set(255);
    bound("<input name=crew>")
        .add(
            "[name=crew]",
            Field.of(boat.crew)
                .converting(text -> Integer.parseInt(text, 16), Integer::toHexString));
    assertEquals("ff", at("input").value);

    enter("input", " 10 ");
    assertEquals(16, (int) boat.crew.get());

    enter("input", "zz");
    assertEquals("Enter a number.", errorAt("input"));
  }

  @Test
  public void aCheckboxShowsItsValueAtOnceAndUntickedIsFalse() {
    boat.afloat.set(true);
    bound("<input type=checkbox name=afloat value=yes>");
    assertEquals("yes", chosen());

    at("input").click();

    assertEquals(false, boat.afloat.get());
  }

  @Test
  public void radioButtonsCarryAnyType() {
    boat.afloat.set(false);
    bound("<input type=radio name=afloat value=true><input type=radio name=afloat value=false>");
    assertEquals("false", chosen());

    at("input").click();
    assertEquals(true, boat.afloat.get());

    boat.afloat.set(null);
    assertEquals("", chosen());
  }

  @Test
  public void aListTicksOnlyItsOwnBoxesAndGainsNoPlaceholder() {
    boat.days.set(List.of("red"));
    bound(
        "<input type=checkbox name=days value=red><input type=checkbox name=days value=green>"
            + "<input type=checkbox name=days value=blue>");
    assertEquals("red", chosen());

    at("[value=blue]").click();

    Boat copy = new Boat();
    Form.read(root, copy);
    assertEquals(List.of("red", "blue"), boat.days.get());
    assertEquals(List.of("red", "blue"), copy.days.get());
  }

  @Test
  public void emptyingOneTextOfAListMovesNoOther() {
    boat.days.set(List.of("a", "b"));
    bound("<input name=days[] id=a><input name=days[] id=b>");

    type("#a", "");

    assertEquals(List.of("b"), boat.days.get());
    assertEquals("|b", at("#a").value + "|" + at("#b").value);
  }

  @Test
  public Promise<Void> optionsAndControlsAddedLaterShowTheValue() {
    boat.crew.set(3);
    bound("<select name=crew><option>1</select><p></p>");
    assertEquals("", chosen());

    at("select").innerHTML = "<option>1<option>2<option>3";
    at("p").innerHTML = "<input name=name>";

    return later(() -> assertEquals("3 Tern", chosen() + " " + at("input").value));
  }

  @Test
  public void datesAreDaysAndInstantsAreLocalTime() {
    bound("<input type=date name=built><input type=datetime-local name=due>");

    enter("[name=built]", "1961-05-04");
    enter("[name=due]", "2031-03-09T10:20");

    assertEquals(CalendarDate.of(1961, 5, 4), boat.built.get());
    assertEquals(Timestamp.ofEpochMillis(new JsDate(2031, 2, 9, 10, 20).getTime()), boat.due.get());
  }

  @Test
  public void timesWithoutAZoneShowToTheControlsPrecisionAndKeepTheRestUntilEdited() {
    boat.docked.set(CalendarDateTime.parse("2026-03-01T09:30:15.123456"));
    boat.tide.set(TimeOfDay.of(6, 5, 30));
    Form form = bound("<input type=datetime-local name=docked><input type=time step=1 name=tide>");

    assertEquals(
        "2026-03-01T09:30 06:05:30", at("[name=docked]").value + " " + at("[name=tide]").value);
    assertTrue(form.validate());
    Form.read(root, boat);
    assertEquals(123_456_000, boat.docked.get().time().nano());
    enter("[name=tide]", "18:45");
    assertEquals(TimeOfDay.of(18, 45), boat.tide.get());
  }

  @Test
  public void ambiguousTextStaysAndTheAttributeKeepsItsValueFromBefore() {
    boat.length.set(9.0);
    bound("<input name=length>");

    type("input", "1,234");
    assertNull("Not while typing", errorAt("input"));
    fire("input", "change");

    assertEquals(9, boat.length.get(), 0);
    assertEquals("1,234", at("input").value);
    assertEquals("\"1,234\" can be read in two ways. Write 1234 or 1.234.", errorAt("input"));
  }

  @Test
  public void aNewValueReplacesUnconvertibleText() {
    bound("<input name=crew data-invalid='Ein Wert, bitte.'>");
    enter("input", "x");
    assertEquals("Ein Wert, bitte.", errorAt("input"));

    boat.crew.set(2);

    assertEquals("2", at("input").value);
    assertNull(errorAt("input"));
  }

  @Test
  public void aValueThatAListenerCorrectsIsShownCorrected() {
    boat.crew.set(5);
    boat.crew.onChange(crew -> boat.crew.set(Math.min(crew, 5)));
    bound("<input name=crew>");

    type("input", "9");

    assertEquals("5", at("input").value);
  }

  @Test
  public void rebindingShowsTheNewModelAndLeavesTheOldOneItsOtherListeners() {
    List<String> heard = new ArrayList<>();
    Boat other = new Boat();
    other.name.set("Skua");
    boat.name.onChange(name -> heard.add("old " + name));
    other.name.onChange(name -> heard.add("new " + name));
    Variable<Boat> selected = new Variable<>(boat);
    markup("<input name=name id=a><input id=b>");
    owner
        .own(Form.bind(root, selected))
        .add("#b", Field.following(() -> selected.get() == null ? null : selected.get().name));

    selected.set(other);
    assertEquals("Skua Skua", at("#a").value + " " + at("#b").value);
    enter("#a", "Gull");
    boat.name.set("Auk");

    assertEquals(List.of("new Gull", "old Auk"), heard);
    assertEquals("Gull", at("#b").value);
    selected.set(null);
    assertEquals("", at("#a").value + at("#b").value);
  }

  @Test
  public void closingEndsBothDirectionsAndRemovesErrors() {
    Form form = bound("<input name=crew>");
    enter("input", "x");

    form.close();
    enter("input", "3");
    assertNull(boat.crew.get());
    boat.crew.set(4);

    assertEquals("3", at("input").value);
    assertEquals("<input name=\"crew\">", root.innerHTML);
    assertFalse(boat.hasListeners());
  }

  @Test
  public Promise<Void> aResetReturnsToTheValuesThatWereBound() {
    boat.afloat.set(true);
    Form form =
        bound("<input name=name value=markup><input name=crew><input type=checkbox name=afloat>");
    enter("[name=name]", "Skua");
    enter("[name=crew]", "x");

    root.reset();

    return later(
        () -> {
          assertEquals("Tern", boat.name.get());
          assertEquals("Tern on", at("[name=name]").value + " " + chosen());
          assertNull(errorAt("[name=crew]"));
          assertFalse(form.isDirty());
        });
  }
}
