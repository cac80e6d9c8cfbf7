package vertebra.view;

import static org.junit.Assert.assertEquals;
import static vertebra.internal.BuiltIns.document;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.MouseEvent;
import elemental2.dom.MouseEventInit;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import vertebra.event.Owner;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.state.Failures;

/** A corner of the page for one test, which also fails the test on a failure it did not take. */
public abstract class Stage {
  final Owner owner = new Owner();
  final List<String> log = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  Element stage;

  static final class Item extends Model {
    final Attribute<String> name = string("name");
  }

  @Before
  public void addStage() {
    stage = DomGlobal.document.createElement("div");
    DomGlobal.document.body.appendChild(stage);
    owner.own(Failures.onUnhandled(failure -> failures.add(failure.getMessage())));
  }

  @After
  public void removeStage() {
    owner.close();
    stage.remove();
    assertEquals(List.of(), failures);
  }

  static Template template(String html) {
    Element element = document().createElement("template");
    element.innerHTML = html;
    return Template.of(element);
  }

  /** A view of this markup, in the page. */
  View show(String html) {
    View view = owner.own(new View(template(html)));
    stage.appendChild(view.element());
    return view;
  }

  static Item item(String name) {
    Item item = new Item();
    item.name.set(name);
    return item;
  }

  /** One item for each letter. */
  static Collection<Item> items(String letters) {
    Collection<Item> items = new Collection<>(Item::new);
    for (int i = 0; i < letters.length(); i++) {
      items.add(item(letters.substring(i, i + 1)));
    }
    return items;
  }

  static Event send(Element target, String type, boolean bubbles) {
    MouseEventInit init = MouseEventInit.create();
    init.setBubbles(bubbles);
    init.setCancelable(true);
    Dom.set(init, "composed", true);
    Event event = type.equals("keydown") ? new Event(type, init) : new MouseEvent(type, init);
    target.dispatchEvent(event);
    return event;
  }

  static Event click(Element target) {
    return send(target, "click", true);
  }

  /** Asserts what was logged since the last call. */
  void assertLog(String... expected) {
    assertEquals(List.of(expected), log);
    log.clear();
  }

  void assertFailures(String... expected) {
    assertEquals(List.of(expected), failures);
    failures.clear();
  }
}
