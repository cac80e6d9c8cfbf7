package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.Test;
import vertebra.model.Collection;
import vertebra.state.Variable;

/** What needs no real input. {@code scrollTo} lays a list out at once, so no test waits. */
public class VirtualListBrowserTest extends Stage {
  private final Collection<Item> items = new Collection<>(Item::new);
  private final List<View> made = new ArrayList<>();
  private View view;

  @Test
  public void scrollToGivesARowAndClosesThoseLeftBehind() {
    VirtualList<Item> list = list(this::row);
    list.scrollTo(items.at(0));
    View first = list.rowOf(items.at(0));
    list.scrollTo(items.at(700));

    Element row = list.rowOf(items.at(700)).element();
    assertEquals(view.root.getBoundingClientRect().bottom, row.getBoundingClientRect().bottom, 1);
    assertEquals("701 of 1000", position(row));
    assertEquals("list listitem", view.root.getAttribute("role") + " " + row.getAttribute("role"));
    assertTrue(row.matches(":nth-child(odd)"));
    assertTrue(first.isClosed());
    assertNull(list.rowOf(items.at(0)));
  }

  @Test
  public void closingClosesEveryRowAndEmptiesTheContainer() {
    VirtualList<Item> list = list(this::row);
    list.scrollTo(items.at(500));
    list.close();
    list.scrollTo(items.at(0));

    assertFalse(made.isEmpty());
    made.forEach(row -> assertTrue(row.isClosed()));
    assertEquals(0, view.root.childNodes.length);
  }

  @Test
  public void aRowThatThrowsOrClosesItselfCostsOnlyItself() {
    VirtualList<Item> list =
        list(
            item -> {
              if (item == items.at(1)) {
                throw new IllegalStateException("No row for 1");
              }
              return row(item);
            });
    assertThrows(IllegalStateException.class, () -> list.scrollTo(items.at(0)));
    list.rowOf(items.at(2)).close();
    list.scrollTo(items.at(0));

    assertEquals("4 of 1000", position(list.rowOf(items.at(0)).root.nextElementSibling));
  }

  @Test
  public void aRowMayChangeTheListAsItIsMade() {
    VirtualList<Item> list =
        list(
            item -> {
              if (item.name.get().equals("3")) {
                items.removeAll(items.last(995));
              }
              return row(item);
            });
    list.scrollTo(items.at(0));
    list.scrollTo(items.at(0));

    assertEquals("01234", view.root.textContent);
    assertEquals(5, view.root.childElementCount);
  }

  @Test
  public void theChosenRowExistsWhereverItIsAndPassesToANewInstance() {
    VirtualList<Item> list = list(this::row);
    Selection<Item> selection = list.selectable();
    selection.set(items.at(900));
    fill();
    list.scrollTo(items.at(0));

    assertSame(items.at(900), selection.get());
    assertEquals("901 of 1000", position(view.find(".active")));
    assertEquals(view.find(".active").id, view.root.getAttribute("aria-activedescendant"));
  }

  @Test
  public void aHighlightAndAPlaceholderWorkAsInAWholeList() {
    VirtualList<Item> list = list(this::row);
    list.highlight("on", new Variable<>(items.at(400))).whenEmpty(() -> row(item("None")));
    list.scrollTo(items.at(400));
    assertEquals("400", view.find(".on").textContent);

    items.reset(List.of());
    assertEquals("None", view.root.lastElementChild.textContent);
  }

  @Test
  public void aTableScrollsInItsWrapperAndCountsItsHeadAmongItsRows() {
    fill();
    view = show("<div><table><thead><tr><th>N</th></tr></thead><tbody></tbody></table></div>");
    Dom.style(view.root).cssText = "height: 200px; overflow: auto";
    VirtualList<Item> list =
        view.virtualList("tbody", items, item -> new View(template("<tr><td>x</td></tr>")));
    list.scrollTo(items.at(600));

    Element row = list.rowOf(items.at(600)).element();
    assertEquals(view.root.getBoundingClientRect().bottom, row.getBoundingClientRect().bottom, 1);
    assertEquals("602", row.getAttribute("aria-rowindex"));
    assertEquals("1001", view.find("table").getAttribute("aria-rowcount"));
    assertNotNull(view.find("tbody > tr[aria-hidden]"));
  }

  private VirtualList<Item> list(Function<Item, View> factory) {
    fill();
    view = show("<div></div>");
    Dom.style(view.root).cssText = "height: 200px; overflow: auto";
    return view.virtualList(view.root, items, factory);
  }

  private void fill() {
    List<Item> all = new ArrayList<>();
    for (int i = 0; i < 1_000; i++) {
      all.add(item(String.valueOf(i)));
      all.get(i).setId("id" + i);
    }
    items.reset(all);
  }

  private View row(Item item) {
    View row = new View();
    row.text(row.root, item.name);
    made.add(row);
    return row;
  }

  private static String position(Element row) {
    return row.getAttribute("aria-posinset") + " of " + row.getAttribute("aria-setsize");
  }
}
