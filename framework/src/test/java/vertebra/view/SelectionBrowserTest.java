package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import elemental2.dom.Element;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import vertebra.model.Collection;

public class SelectionBrowserTest extends Stage {
  private final Collection<Item> items = items("abc");
  private View view;
  private Selection<Item> selection;

  @Before
  public void addList() {
    view = show("<ul></ul>");
    selection = view.list(view.element(), items, SelectionBrowserTest::row).selectable();
    selection.onSelect(item -> log.add(item.name.get()));
  }

  @Test
  public void aClickFiresAndLeavesOnlyThatRowActive() {
    items.add(item("d"));
    click(view.find("b"));
    click(view.find("li:last-child b"));
    click(view.find("li:last-child"));

    assertLog("a", "d", "d");
    assertEquals("d", active());
    assertSame(items.at(3), selection.get());
    assertEquals(view.find(".active").id, view.element().getAttribute("aria-activedescendant"));
  }

  @Test
  public void settingMarksWithoutFiringAndNullClears() {
    selection.set(items.at(1));
    assertEquals("b", active());
    selection.set(null);

    assertEquals("", active());
    assertFalse(view.element().hasAttribute("aria-activedescendant"));
    assertLog();
  }

  @Test
  public void theChoiceSurvivesItsRowAndEvenItsInstance() {
    Item b = items.at(1);
    b.setId("7");
    selection.set(b);
    items.remove(b);
    assertEquals("", active());
    items.add(b);
    assertEquals("b", active());

    Item reloaded = item("B");
    reloaded.setId("7");
    items.reset(List.of(item("A"), reloaded));

    assertEquals("B", active());
    assertSame(reloaded, selection.get());
  }

  @Test
  public void selectFirstPicksRowOneOnlyWhenNoneIsActive() {
    selection.set(items.at(2));
    selection.selectFirst();
    assertLog();

    items.remove(items.at(2));
    selection.selectFirst();
    assertEquals("a", active());
    items.reset(List.of());
    selection.selectFirst();

    assertLog("a");
    assertNull(view.element().getAttribute("role"));
  }

  @Test
  public void keysMoveTheChoiceAndStopAtTheEnds() {
    for (String key :
        List.of("ArrowDown", "ArrowUp", "End", "ArrowDown", "ArrowUp", "Enter", "Home")) {
      assertTrue(key, takes(view.element(), key));
    }

    assertLog("a", "a", "c", "c", "b", "b", "a");
    assertEquals("listbox", view.element().getAttribute("role"));
    assertEquals("0", view.element().getAttribute("tabindex"));
  }

  @Test
  public void keysMeantForSomethingElseAreLeftAlone() {
    assertFalse(takes(view.find("input"), "Home"));
    assertFalse(takes(view.find("b"), "Enter"));
    assertFalse(takes(view.element(), "Tab"));
    assertFalse(HandlersBrowserTest.press(view.element(), "Home", "altKey", true).defaultPrevented);
    assertLog();
  }

  @Test
  public void aTableBecomesAGrid() {
    View table = show("<table><tbody></tbody></table>");
    Selection<Item> chosen =
        table.list("tbody", items, item -> new View(template("<tr><td></td></tr>"))).selectable();

    assertTrue(takes(table.element(), "End"));

    assertSame(items.at(2), chosen.get());
    assertEquals("grid", table.element().getAttribute("role"));
    assertFalse(table.find(".active").hasAttribute("role"));
  }

  private static boolean takes(Element target, String key) {
    return HandlersBrowserTest.press(target, key, "altKey", false).defaultPrevented;
  }

  private String active() {
    String names = "";
    for (Element row : stage.querySelectorAll(".active,[aria-selected=true]").asList()) {
      assertTrue(row.matches(".active[aria-selected=true][role=option]"));
      names += row.textContent;
    }
    return names;
  }

  private static View row(Item item) {
    View row = new View(template("<li><b></b><input></li>"));
    row.text("b", item.name);
    return row;
  }
}
