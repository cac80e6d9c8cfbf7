package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static vertebra.view.Events.BLUR;
import static vertebra.view.Events.CLICK;
import static vertebra.view.Events.ENTER;
import static vertebra.view.Events.ESCAPE;
import static vertebra.view.Events.FOCUS;
import static vertebra.view.Events.MOUSE_ENTER;
import static vertebra.view.Events.MOUSE_LEAVE;
import static vertebra.view.Events.RESIZE;
import static vertebra.view.Events.SCROLL;

import elemental2.dom.DomGlobal;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.HTMLElement;
import elemental2.dom.KeyboardEvent;
import elemental2.dom.KeyboardEventInit;
import elemental2.dom.ShadowRootInit;
import jsinterop.base.Js;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.internal.Development;
import vertebra.model.Collection;
import vertebra.state.Variable;

public class HandlersBrowserTest extends Stage {
  private static final String NESTED =
      "<div class='box' id='root'><p class='box' id='outer'><b class='box' id='inner'><i></i></b></p></div>";

  @Test
  public void handlersCoverDescendantsAddedLater() {
    View view = show("<div></div>");
    view.on(CLICK, "b", e -> log.add("b"));
    for (int render = 0; render < 2; render++) {
      view.element().innerHTML = "<b></b><u></u>";
      click(view.find("b"));
      click(view.find("u"));
      assertLog("b");
    }
  }

  @Test
  public void matchesRunInnermostFirstAndNeverIncludeTheRootOrAbove() {
    stage.className = "box";
    View view = show(NESTED);
    view.on(CLICK, e -> log.add("plain"));
    view.on(CLICK, ".box", (e, matched) -> log.add(matched.id));
    view.on(CLICK, view.<Element>find("#inner"), e -> log.add("part"));

    click(view.find("i"));
    assertLog("inner", "part", "outer", "plain");
    click(view.element());
    assertLog("plain");
  }

  @Test
  public void stoppingPropagationSkipsOnlyOuterHandlers() {
    View view = show(NESTED);
    view.on(CLICK, "#inner", Event::stopPropagation);
    view.on(CLICK, ".box", (e, matched) -> log.add(matched.id));
    view.on(CLICK, e -> log.add("plain"));
    stage.addEventListener("click", e -> log.add("page"));

    click(view.find("i"));

    assertLog("inner");
  }

  @Test
  public void aHandlerPreventsTheDefaultOnlyByAsking() {
    View view = show(NESTED);
    view.on(CLICK, "b", e -> log.remove("returns false"));
    stage.addEventListener("click", e -> log.add("page"));
    assertFalse(click(view.find("i")).defaultPrevented);
    assertLog("page");

    view.on(CLICK, "b", Event::preventDefault);
    assertTrue(click(view.find("i")).defaultPrevented);
  }

  @Test
  public void aHandlerThatChangesAClassDoesNotSetOffAnother() {
    View view = show(NESTED);
    view.on(CLICK, "b", e -> view.find("p").classList.add("open"));
    view.on(CLICK, ".open", e -> log.add("open"));

    click(view.find("i"));

    assertLog();
  }

  @Test
  public void eventsThatDoNotBubbleReachSelectorsOnce() {
    View view = show("<div></div>");
    view.on(FOCUS, "input", e -> log.add("focus"));
    view.on(BLUR, "input", e -> log.add("blur"));
    view.on(SCROLL, "p", e -> log.add("scroll"));
    view.on(SCROLL, e -> log.add("root scroll"));
    view.element().innerHTML = "<p><input></p>";

    view.find("input").focus();
    view.find("input").blur();
    send(view.find("p"), "scroll", false);
    send(view.element(), "scroll", false);

    assertLog("focus", "blur", "scroll", "root scroll");
  }

  @Test
  public void enterAndLeaveIgnoreMovementInsideTheMatch() {
    View view = show(NESTED);
    view.on(MOUSE_ENTER, "p", e -> log.add("enter"));
    view.on(MOUSE_LEAVE, "p", e -> log.add("leave"));

    send(view.find("p"), "mouseenter", false);
    send(view.find("b"), "mouseenter", false);
    send(view.find("b"), "mouseleave", false);
    send(view.find("p"), "mouseleave", false);

    assertLog("enter", "leave");
  }

  @Test
  public void handlersEndOneByOneOrWithTheViewAndLeaveNativeListeners() {
    View view = show(NESTED);
    Element root = view.element();
    root.addEventListener("click", e -> log.add("native"));
    view.on(CLICK, e -> log.add("first"));
    Subscription second = view.on(CLICK, e -> log.add("second"));
    view.on(CLICK, e -> log.add("third"));

    second.close();
    click(root);
    assertLog("native", "first", "third");
    view.close();
    click(root);
    assertLog("native");
  }

  @Test
  public void closingTheViewInAHandlerStopsItsOthersButNotItsParents() {
    View parent = show("<ul></ul>");
    Collection<Item> items = items("a");
    parent.on(CLICK, "li", e -> log.add("parent"));
    parent.list(
        parent.element(),
        items,
        item -> {
          View row = new View(template("<li><b></b></li>"));
          row.on(CLICK, "b", e -> row.close());
          row.on(CLICK, e -> log.add("row"));
          return row;
        });

    click(parent.find("b"));

    assertLog("parent");
  }

  @Test
  public void aHandlerThatThrowsIsReportedAndBreaksNothing() {
    View view = show("<p><b></b></p>");
    Variable<Integer> count = new Variable<>(0);
    view.text("b", count);
    view.on(
        CLICK,
        e -> {
          count.set(count.get() + 1);
          throw new IllegalStateException("broken");
        });
    view.on(CLICK, e -> log.add("" + count.get()));

    click(view.element());
    click(view.element());

    assertLog("1", "2");
    assertFailures("broken", "broken");
    assertEquals("2", view.element().textContent);
  }

  @Test
  public void aRowThatLeavesItsFilteredListStillRunsItsOtherHandlers() {
    View parent = show("<ul></ul>");
    parent.list(
        parent.element(),
        owner.own(items("a").filter(item -> item.name.get().equals("a"))),
        item -> {
          View row = new View(template("<li><b></b></li>"));
          row.on(CLICK, "b", e -> item.name.set("done"));
          row.on(CLICK, e -> log.add("saved " + item.name.get()));
          return row;
        });

    click(parent.find("b"));

    assertLog("saved done");
    assertEquals(0, parent.element().childElementCount);
  }

  @Test
  public void eachHandlerIsOneBatch() {
    View view = show("<p></p>");
    Variable<Integer> count = new Variable<>(0);
    view.own(count.watch(value -> log.add("" + value)));
    view.on(
        CLICK,
        e -> {
          count.set(1);
          count.set(2);
        });

    click(view.element());

    assertLog("0", "2");
  }

  @Test
  public void aMalformedSelectorFailsWhereItIsDeclared() {
    assumeTrue(Development.enabled());
    View view = show("<p></p>");
    assertThrows(RuntimeException.class, () -> view.on(CLICK, "..x", e -> {}));
  }

  @Test
  public void keyFiltersIgnoreWhatAnInputMethodTakes() {
    View view = show("<p><input></p>");
    view.on(ENTER, "input", e -> log.add("enter"));
    view.on(ESCAPE, "input", e -> log.add("escape"));
    view.on(ENTER.when(e -> e.shiftKey), "input", e -> log.add("shift"));
    Element input = view.find("input");

    press(input, "Enter", "isComposing", true);
    press(input, "Escape", "isComposing", true);
    press(input, "Enter", "keyCode", 229.0);
    press(input, "a", "shiftKey", true);
    // Autofill sends a keydown that is no KeyboardEvent.
    send(input, "keydown", true);
    assertLog();

    press(input, "Enter", "keyCode", 13.0);
    press(input, "Escape", "keyCode", 27.0);
    press(input, "Enter", "shiftKey", true);
    assertLog("enter", "escape", "enter", "shift");
  }

  @Test
  public void windowAndDocumentHandlersEndWithTheView() {
    View view = show("<p></p>");
    view.onWindow(RESIZE, e -> log.add("resize"));
    view.onDocument(ESCAPE, e -> log.add("escape"));
    Runnable act =
        () -> {
          DomGlobal.window.dispatchEvent(new Event("resize"));
          press(stage, "Escape", "keyCode", 27.0);
          press(stage, "a", "keyCode", 65.0);
        };

    act.run();
    assertLog("resize", "escape");
    view.close();
    act.run();
    assertLog();
  }

  @Test
  public void rowsRunBeforeTheirParentAndCanStopIt() {
    View parent = listOfRows();
    stage.appendChild(parent.element());
    assertRowsHandleEvents(parent);
  }

  @Test
  public void handlersWorkInADetachedView() {
    assertRowsHandleEvents(listOfRows());
  }

  @Test
  public void handlersWorkInAClosedShadowRoot() {
    View parent = listOfRows();
    shadowOf(stage, "closed").appendChild(parent.element());
    assertRowsHandleEvents(parent);
  }

  @Test
  public void selectorsDoNotSeeIntoAComponentsShadowRoot() {
    View view = show("<div><span></span></div>");
    Element hidden = DomGlobal.document.createElement("b");
    shadowOf(view.find("span"), "open").appendChild(hidden);
    view.on(CLICK, "b,span", (e, matched) -> log.add(matched.localName));

    click(hidden);

    assertLog("span");
  }

  @Test
  public void rowsOfNestedListsRunFromTheInsideOut() {
    View top = show("<div></div>");
    top.on(CLICK, e -> log.add("top"));
    top.list(
        top.element(),
        items("a"),
        outer -> {
          View group = new View();
          group.on(CLICK, e -> log.add("group"));
          group.list(group.element(), items("x"), this::row);
          return group;
        });

    click(top.find("b"));

    assertLog("b x", "row x", "group", "top");
  }

  @Test
  public void rowsAddNoListenersOfTheirOwn() {
    View parent = show("<ul></ul>");
    parent.list(
        parent.element(),
        items("ab"),
        item -> {
          View row = new View();
          // Any call would throw.
          Dom.set(row.element(), "addEventListener", null);
          row.on(CLICK, e -> log.add(item.name.get()));
          return row;
        });

    click(parent.element().lastElementChild);

    assertLog("b");
    assertEquals(2, parent.element().childElementCount);
  }

  private View listOfRows() {
    View parent = owner.own(new View(template("<ul></ul>")));
    parent.on(CLICK, "b", e -> log.add("parent"));
    parent.list(parent.element(), items("xy"), this::row);
    return parent;
  }

  private View row(Item item) {
    View row = new View(template("<li><b></b><u><b></b></u></li>"));
    row.on(CLICK, e -> log.add("row " + item.name.get()));
    row.on(CLICK, "b", e -> log.add("b " + item.name.get()));
    row.on(CLICK, "u", Event::stopPropagation);
    row.on(SCROLL, "b", e -> log.add("scroll " + item.name.get()));
    return row;
  }

  private void assertRowsHandleEvents(View parent) {
    click(parent.find("li + li > b"));
    assertLog("b y", "row y", "parent");
    click(parent.find("u > b"));
    assertLog("b x");
    send(parent.find("b"), "scroll", false);
    assertLog("scroll x");
  }

  private static Element shadowOf(Element host, String mode) {
    ShadowRootInit init = ShadowRootInit.create();
    init.setMode(mode);
    return Dom.element(Js.<HTMLElement>uncheckedCast(host).attachShadow(init));
  }

  static Event press(Element target, String key, String property, Object value) {
    KeyboardEventInit init = KeyboardEventInit.create();
    init.setKey(key);
    init.setBubbles(true);
    init.setCancelable(true);
    Dom.set(init, property, value);
    Event event = new KeyboardEvent("keydown", init);
    target.dispatchEvent(event);
    return event;
  }
}
