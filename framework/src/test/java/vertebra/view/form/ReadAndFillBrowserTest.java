package vertebra.view.form;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.ModelEvents;

public class ReadAndFillBrowserTest extends FormFixture {
  private String read(String html) {
    markup(html);
    assertTrue(Form.read(root, boat));
    return boat.toJson().toString().replace('"', '\'');
  }

  @Test
  public void readingSetsNamedControlsAsOneChangeAndSavesNothing() {
    List<String> events = new ArrayList<>();
    boat.on(ModelEvents.CHANGE, model -> events.add("change"));
    boat.on(ModelEvents.BEFORE_SAVE, model -> events.add("save"));

    String json = read("<textarea name=rig> yawl</textarea><input name=crew value=' +12'>");

    assertEquals("{'name':'Tern','rig':' yawl','crew':12}", json);
    assertEquals(List.of("change"), events);
  }

  @Test
  public void unnamedAndDisabledControlsButtonsAndFileInputsAreSkipped() {
    assertEquals(
        "{'name':'Tern'}",
        read(
            "<input value=a><input name=name value=b disabled><input name=unknown value=c>"
                + "<fieldset disabled><input name=rig value=d></fieldset><input type=file name=rig>"
                + "<button name=rig value=e></button><input type=submit name=rig value=f>"));
  }

  @Test
  public void aCheckboxWithNoValueGivesTrueOrFalse() {
    assertEquals("{'name':'Tern','afloat':false}", read("<input type=checkbox name=afloat>"));
    assertEquals(
        "{'name':'Tern','afloat':true}", read("<input type=checkbox name=afloat checked>"));
  }

  @Test
  public void aCheckboxWithAValueAndARadioGroupGiveTheChoiceOrNothing() {
    String html =
        "<input type=checkbox name=name value=Skua *>"
            + "<input type=radio name=crew value=1><input type=radio name=crew value=2 *>";

    assertEquals("{'name':'Tern'}", read(html.replace("*", "")));
    assertEquals("{'name':'Skua','crew':2}", read(html.replace("*", "checked")));
  }

  @Test
  public void checkboxesOfOneNameGiveAListInDocumentOrder() {
    String html =
        "<input type=checkbox name=days[] value=mon *><input type=checkbox name=days[] value=wed>"
            + "<input type=checkbox name=days[] value=fri *>";

    assertEquals("{'name':'Tern','days':['mon','fri']}", read(html.replace("*", "checked")));
    assertEquals("{'name':'Tern','days':[]}", read(html.replace("*", "")));
  }

  @Test
  public void aMultiSelectGivesAllItsChoicesAndOtherRepeatsTheFirstThatIsFilled() {
    assertEquals(
        "{'name':'Tern','rig':'b','sails':[1,3]}",
        read(
            "<select multiple name=sails><option selected>1<option>2<option selected>3</select>"
                + "<input name=rig><input name=rig value=b><input name=rig value=c>"));
  }

  @Test
  public void blankIsNullExceptForText() {
    assertEquals("{'name':'','crew':null}", read("<input name=name><input name=crew value=' '>"));
  }

  @Test
  public void unconvertibleTextIsReportedAndLeavesItsAttributeAlone() {
    boat.crew.set(3);
    markup("<input name=crew value=many><input name=rig value=yawl>");

    assertFalse(Form.read(root, boat));

    assertEquals(3, (int) boat.crew.get());
    assertEquals("Enter a number.", boat.crew.error());
    assertEquals("yawl", boat.rig.get());
  }

  @Test
  public void fillingThenReadingChangesNothing() {
    markup(
        "<input name=name><input type=color name=rig><input type=checkbox name=afloat>"
            + "<input type=range name=crew><input type=number name=length>"
            + "<select name=berths><option>2<option>4</select><input name=days><input name=days>"
            + "<select multiple name=sails><option>1<option>2<option>3</select>"
            + "<input type=date name=built><input type=datetime-local name=due>");
    boat.set(
        Json.parse(
            ("{'rig':'#00ff7f','afloat':true,'crew':3,'length':1.234,'berths':4,'days':['a','b'],"
                    + "'sails':[1,3],'built':'1961-05-04','due':'2031-03-09T10:20:30.400Z'}")
                .replace('\'', '"')));
    Json before = boat.toJson();

    Form.fill(root, boat);

    assertEquals("on 4 1 3", chosen());
    assertTrue(Form.read(root, boat));
    assertEquals(before, boat.toJson());
  }
}
