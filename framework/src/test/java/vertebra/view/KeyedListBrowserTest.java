package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.state.Batch.batch;

import elemental2.core.JsArray;
import elemental2.core.JsObject;
import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.HTMLElement;
import elemental2.dom.HTMLInputElement;
import elemental2.dom.MutationObserver;
import elemental2.dom.MutationObserverInit;
import elemental2.dom.MutationRecord;
import elemental2.dom.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import jsinterop.annotations.JsFunction;
import jsinterop.base.Js;
import jsinterop.base.JsPropertyMap;
import org.junit.Test;
import vertebra.model.Collection;
import vertebra.model.LiveList;
import vertebra.state.Variable;

public class KeyedListBrowserTest extends Stage {
  private static final Comparator<Item> BY_NAME = Comparator.comparing(item -> item.name.get());

  private final Template plainRow = template("<li></li>");
  private final MutationObserver observer = new MutationObserver((records, self) -> null);
  private Element container;
  private int made;

  @Test
  public void rowsFollowTheListAndEndWithTheirMember() {
    Collection<Item> items = items("ac");
    KeyedList<Item> list = list(items, this::row);
    Item b = items.add(1, item("b"));
    assertEquals("abc", container.textContent);
    View row = list.rowOf(b);

    items.remove(b);

    assertEquals("ac", container.textContent);
    assertTrue(row.isClosed());
    assertNull(list.rowOf(b));
    assertEquals(3, made);
  }

  @Test
  public void closingTheListClosesItsRowsAndStopsFollowing() {
    Collection<Item> items = items("ab");
    KeyedList<Item> list = list(items, this::row);
    View row = list.rowOf(items.at(0));

    list.close();
    items.add(item("c"));

    assertTrue(row.isClosed());
    assertEquals("", container.textContent);
  }

  @Test
  public void appendingAndClearingAreOneMutationEach() {
    Collection<Item> items = items("ab");
    KeyedList<Item> list = list(items, this::row);
    list.rowOf(items.at(1)).on(View.CLOSING, row -> log.add("" + row.element().isConnected));

    items.addAll(List.of(item("c"), item("d"), item("e")));
    assertEquals(1, observer.takeRecords().length);
    items.reset(List.of());
    assertEquals(1, observer.takeRecords().length);

    assertLog("true");
  }

  @Test
  public void replacingMostMembersKeepsTheRowsOfTheRest() {
    Collection<Item> items = items("abcdefghijklmnopqrstuvwxyz");
    KeyedList<Item> list = list(items, this::row);
    View leaving = list.rowOf(items.at(0));
    View staying = list.rowOf(items.at(12));

    batch(
        () -> {
          items.add(item("!"));
          items.set(List.of(item("1"), items.at(12), item("2"), items.at(20)));
          items.remove(items.at(-1));
        });

    assertEquals("1m2", container.textContent);
    assertTrue(leaving.isClosed());
    assertSame(staying, list.rowOf(items.at(1)));
    assertEquals(28, made);
  }

  @Test
  public void theHighlightFollowsItsValueAndItsMembersRow() {
    Collection<Item> items = items("abc");
    Item b = items.at(1);
    Variable<Item> current = new Variable<>(items.at(0));
    list(items, this::row).highlight("current", current);
    logHighlighted();
    current.set(b);
    logHighlighted();
    items.remove(b);
    logHighlighted();
    items.add(b);
    logHighlighted();
    batch(() -> current.set(items.add(item("d"))));
    logHighlighted();
    current.set(null);
    logHighlighted();

    assertLog("a", "b", "", "b", "d", "");
  }

  @Test
  public void oneAdditionRemovalOrMoveLooksAtNoDistantRow() {
    Collection<Item> items = items("acegikmoqs");
    KeyedList<Item> list = list(owner.own(items.sorted(BY_NAME)), this::row);
    // A pass over all rows reads this of each.
    JsPropertyMap<Object> trap =
        JsPropertyMap.of(
            "get",
            (Getter)
                () -> {
                  log.add("visited");
                  return null;
                });
    JsObject.defineProperty(
        list.rowOf(items.at(-1)).element(), "nextElementSibling", Js.uncheckedCast(trap));

    items.add(item("b"));
    items.remove(items.at(1));
    items.at(0).name.set("h");

    assertEquals("beghikmoqs", container.textContent);
    assertLog();
    batch(
        () -> {
          items.at(0).name.set("a");
          items.at(1).name.set("r");
        });
    assertLog("visited");
  }

  @JsFunction
  interface Getter {
    Element get();
  }

  @Test
  public void theEmptyStateShowsOnlyWhileThereAreNoRows() {
    Collection<Item> items = items("");
    list(items, this::row).whenEmpty(() -> row(item("none")));
    log.add(container.textContent);
    items.add(item("a"));
    log.add(container.textContent);
    items.reset(List.of(item("c"), item("b")));
    log.add(container.textContent);
    items.reset(List.of());
    log.add(container.textContent);
    batch(
        () -> {
          items.addAll(List.of(item("e"), item("d")));
          items.orderBy(BY_NAME);
        });
    log.add(container.textContent);

    assertLog("none", "a", "cb", "none", "de");
  }

  @Test
  public void aRowThatThrowsOrClosesItselfCostsOnlyItself() {
    Collection<Item> items = items("ab");
    KeyedList<Item> list =
        list(
            items,
            item -> {
              if (item.name.get().equals("!")) {
                throw new IllegalStateException("broken");
              }
              return row(item);
            });
    list.rowOf(items.at(1)).close();

    assertThrows(IllegalStateException.class, () -> items.addAll(List.of(item("!"), item("d"))));
    items.add(3, item("c"));

    assertEquals("acd", container.textContent);
  }

  @Test
  public void aRowMayChangeTheListWhileItIsBeingMade() {
    Collection<Item> items = items("a");
    list(
        items,
        item -> {
          if (item.name.get().equals("b")) {
            items.add(0, item("x"));
          }
          return row(item);
        });

    items.addAll(List.of(item("b"), item("c")));

    assertEquals("xabc", container.textContent);
  }

  @Test
  public void anyBatchOfChangesKeepsItsRowsAndMovesTheFewest() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Collection<Item> items = items("abcdefgh");
      LiveList<Item> shown =
          seed % 3 == 0
              ? items.filter(item -> !item.name.get().equals("a")).sorted(BY_NAME)
              : items;
      KeyedList<Item> list = list(shown, this::row);
      if (seed % 2 == 0) {
        Dom.set(container, "moveBefore", null);
      }
      for (int step = 0; step < 25; step++) {
        checkOneBatch("seed " + seed + ", step " + step, random, items, shown, list);
      }
      items.close();
    }
  }

  @Test
  public void aMovedRowKeepsFocusCaretAndScroll() {
    checkStateSurvives(false);
  }

  @Test
  public void aMovedRowKeepsFocusCaretAndScrollWithoutMoveBefore() {
    checkStateSurvives(true);
  }

  @Test
  public void editableContentKeepsItsCaretWithOrWithoutMoveBefore() {
    for (boolean fallback : new boolean[] {false, true}) {
      Collection<Item> items = items("zab");
      KeyedList<Item> list =
          list(items, item -> new View(template("<li><p contenteditable>text</p></li>")));
      if (fallback) {
        Dom.set(container, "moveBefore", null);
      }
      Element editor = list.rowOf(items.at(0)).find("p");
      editor.focus();
      DomGlobal.window.getSelection().collapse(editor.firstChild, 2);

      items.orderBy(BY_NAME);

      assertSame(editor, DomGlobal.document.activeElement);
      assertSame(editor.firstChild, DomGlobal.window.getSelection().anchorNode);
      assertEquals(2, DomGlobal.window.getSelection().anchorOffset);
    }
  }

  private void logHighlighted() {
    StringBuilder text = new StringBuilder();
    container.querySelectorAll(".current").asList().forEach(row -> text.append(row.textContent));
    log.add(text.toString());
  }

  private void checkStateSurvives(boolean fallback) {
    Collection<Item> items = items("zabc");
    Template markup = template("<li><input><pre>1\n2\n3\n4\n5\n6</pre></li>");
    KeyedList<Item> list = list(items, item -> new View(markup));
    assertTrue(Dom.is(container, "moveBefore"));
    if (fallback) {
      Dom.set(container, "moveBefore", null);
    }
    View row = list.rowOf(items.at(0));
    row.on(Events.BLUR, "input", e -> log.add("blur"));
    HTMLInputElement input = row.find("input");
    HTMLElement pane = row.find("pre");
    pane.style.cssText = "height: 20px; overflow: auto";
    pane.scrollTop = 30;
    input.value = "typed text";
    input.focus();
    input.setSelectionRange(2, 5);

    items.orderBy(BY_NAME);

    assertSame(row.element(), container.lastElementChild);
    assertSame(input, DomGlobal.document.activeElement);
    assertEquals("ped", input.value.substring(input.selectionStart, input.selectionEnd));
    assertEquals(30, pane.scrollTop, 0);
    assertLog();
    input.blur();
    assertLog("blur");
  }

  private void checkOneBatch(
      String where,
      Random random,
      Collection<Item> items,
      LiveList<Item> shown,
      KeyedList<Item> list) {
    List<Item> before = shown.toList();
    List<Node> formerRows = new ArrayList<>();
    before.forEach(item -> formerRows.add(list.rowOf(item).element()));
    observer.takeRecords();

    batch(
        () -> {
          for (int n = random.nextInt(4); n >= 0; n--) {
            change(random, items);
          }
        });

    List<Integer> formerPlaces = new ArrayList<>();
    Node node = container.firstChild;
    for (Item item : shown) {
      assertSame(where, list.rowOf(item).element(), node);
      if (before.contains(item)) {
        formerPlaces.add(before.indexOf(item));
        assertSame(where, formerRows.get(before.indexOf(item)), node);
      }
      node = node.nextSibling;
    }
    assertNull(where, node);
    assertEquals(where, formerPlaces.size() - longestAscending(formerPlaces), movesOf(formerRows));
  }

  private static void change(Random random, Collection<Item> items) {
    String letter = String.valueOf((char) ('a' + random.nextInt(12)));
    int choice = items.isEmpty() ? 0 : random.nextInt(6);
    Item some = items.at(random.nextInt(Math.max(items.size(), 1)));
    if (choice < 2) {
      items.add(random.nextInt(items.size() + 1), item(letter));
    } else if (choice == 2) {
      some.name.set(letter);
    } else if (choice == 3) {
      List<Item> shuffled = new ArrayList<>();
      items.forEach(item -> shuffled.add(random.nextInt(shuffled.size() + 1), item));
      items.set(shuffled);
    } else {
      items.remove(some);
      if (choice == 4) {
        items.add(random.nextInt(items.size() + 1), some);
      }
    }
  }

  private int movesOf(List<Node> rows) {
    int moves = 0;
    JsArray<MutationRecord> records = observer.takeRecords();
    for (MutationRecord record : records.asList()) {
      for (Node added : record.addedNodes.asList()) {
        moves += rows.contains(added) ? 1 : 0;
      }
    }
    return moves;
  }

  /** By the plain quadratic method, to be independent of the one under test. */
  private static int longestAscending(List<Integer> values) {
    int[] endingAt = new int[values.size()];
    int longest = 0;
    for (int i = 0; i < endingAt.length; i++) {
      endingAt[i] = 1;
      for (int j = 0; j < i; j++) {
        if (values.get(j) < values.get(i)) {
          endingAt[i] = Math.max(endingAt[i], endingAt[j] + 1);
        }
      }
      longest = Math.max(longest, endingAt[i]);
    }
    return longest;
  }

  private KeyedList<Item> list(LiveList<Item> items, Function<Item, View> factory) {
    View view = show("<ul> <li>placeholder</li> </ul>");
    container = view.element();
    KeyedList<Item> list = view.list(container, items, factory);
    MutationObserverInit children = MutationObserverInit.create();
    children.setChildList(true);
    observer.observe(container, children);
    return list;
  }

  private View row(Item item) {
    made++;
    View row = new View(plainRow);
    row.text(row.element(), item.name);
    return row;
  }
}
