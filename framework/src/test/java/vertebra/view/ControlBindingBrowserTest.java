package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import elemental2.dom.DomGlobal;
import elemental2.dom.HTMLInputElement;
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
  public void aBindingThatWouldNeedConversionIsAnErrorInDevelopment() {
    assumeTrue(Development.enabled());

    assertThrows(IllegalArgumentException.class, () -> view.bind(input("text"), new Crew().size));
    assertThrows(
        IllegalArgumentException.class, () -> view.bind(input("radio"), new Variable<>("a")));
  }
}
