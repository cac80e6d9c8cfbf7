package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import elemental2.dom.DomGlobal;
import elemental2.dom.HTMLInputElement;
import elemental2.dom.HTMLSelectElement;
import elemental2.promise.Promise;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import vertebra.internal.Development;
import vertebra.model.Attribute;
import vertebra.model.Model;
import vertebra.state.Variable;

public class ControlBindingBrowserTest {
  private static final class Crew extends Model {
    final Attribute<Integer> size = integer("size");
  }

  private final View view = new View();

  private HTMLInputElement input(String type) {
    view.root.innerHTML = "<input type=" + type + ">";
    DomGlobal.document.body.appendChild(view.root);
    return view.find("input");
  }

  @After
  public void closeView() {
    view.close();
  }

  @Test
  public void aCheckboxShowsItsValueAtOnceAndUntickedIsFalse() {
    Variable<Boolean> done = new Variable<>(true);
    HTMLInputElement box = input("checkbox");
    view.bind(box, done);
    assertTrue(box.checked);

    box.click();

    assertFalse(done.get());
  }

  @Test
  public void nullShowsAsEmptyText() {
    Variable<String> title = new Variable<>("Tern");
    HTMLInputElement field = input("text");
    view.bind(field, title);

    title.set(null);

    assertEquals("", field.value);
  }

  @Test
  public Promise<Void> aSelectShowsTheValueAsOptionsComeChangeAndGo() {
    Variable<String> rig = new Variable<>("yawl");
    view.root.innerHTML = "<select></select>";
    HTMLSelectElement select = view.find("select");
    view.bind(select, rig);

    select.innerHTML = "<option>sloop<option>yawl";
    return thenShows(select, "yawl", () -> select.lastChild.firstChild.nodeValue = "ketch")
        .then(
            done ->
                thenShows(select, "", () -> select.firstElementChild.setAttribute("value", "yawl")))
        .then(done -> thenShows(select, "yawl", () -> select.firstElementChild.remove()))
        .then(done -> thenShows(select, "", () -> assertEquals("yawl", rig.get())));
  }

  /** Mutation observers run before this promise's callback. */
  private static Promise<Void> thenShows(HTMLSelectElement select, String value, Runnable next) {
    return Promise.resolve("")
        .then(
            done -> {
              assertEquals(value, select.value);
              next.run();
              return null;
            });
  }

  @Test
  public void submitSeesWhatWasFilledWithNoEventAndNothingElse() {
    Variable<String> password = new Variable<>("");
    Variable<Boolean> stay = new Variable<>(false);
    Variable<String> untouched = new Variable<>(null);
    Variable<String> rig = new Variable<>("yawl");
    List<String> seen = new ArrayList<>();
    view.root.innerHTML =
        "<form><input><input type=checkbox><textarea></textarea><select></select><button></form>";
    DomGlobal.document.body.appendChild(view.root);
    view.on(
        Events.SUBMIT,
        event -> {
          event.preventDefault();
          seen.add(password.get() + " " + stay.get() + " " + untouched.get() + " " + rig.get());
        });
    view.bind("input", password);
    view.bind("[type=checkbox]", stay);
    view.bind("textarea", untouched);
    view.bind("select", rig);

    view.<HTMLInputElement>find("input").value = "secret";
    view.<HTMLInputElement>find("[type=checkbox]").checked = true;
    view.<HTMLSelectElement>find("select").innerHTML = "<option>sloop";
    Stage.click(view.find("button"));

    assertEquals(List.of("secret true null yawl"), seen);
  }

  @Test
  public void aChangeEventAloneIsEnough() {
    Variable<String> title = new Variable<>("");
    HTMLInputElement field = input("text");
    view.bind(field, title);

    field.value = "Tern";
    Stage.send(field, "change", true);

    assertEquals("Tern", title.get());
  }

  @Test
  public void aBindingThatWouldNeedConversionIsAnErrorInDevelopment() {
    assumeTrue(Development.enabled());

    assertThrows(IllegalArgumentException.class, () -> view.bind(input("text"), new Crew().size));
    assertThrows(
        IllegalArgumentException.class, () -> view.bind(input("radio"), new Variable<>("a")));
  }
}
