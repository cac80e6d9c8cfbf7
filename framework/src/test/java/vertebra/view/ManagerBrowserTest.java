package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.route.MemoryHistory;
import vertebra.route.Router;

public class ManagerBrowserTest {
  private final List<String> log = new ArrayList<>();
  private final Manager manager = new Manager();
  private final View pen = managed("pen");
  private final View brush = managed("brush");
  private final View eraser = managed("eraser");

  public ManagerBrowserTest() {
    manager.on(Manager.CHANGE, a -> record("change to " + nameOf(a.view()), a));
  }

  private View managed(String name) {
    View view = new View();
    view.element().id = name;
    view.on(Manager.ACTIVATED, a -> record(name + " on", a));
    view.on(Manager.DEACTIVATED, a -> record(name + " off", a));
    return manager.add(view);
  }

  private static String nameOf(View view) {
    return view == null ? "none" : view.element().id;
  }

  private void record(String what, Activation activation) {
    log.add(what + (activation.match() == null ? "" : " " + activation.match().param("size")));
  }

  private String classes() {
    return pen.root.className + "|" + brush.root.className + "|" + eraser.root.className;
  }

  @Test
  public void addingActivatesNothing() {
    assertNull(manager.active());
    assertEquals("||", classes());
    assertEquals(List.of(), log);
  }

  @Test
  public void theOthersAreDeactivatedFirstAndEveryHookGetsTheArguments() {
    Router router = new Router(new MemoryHistory("brush/9"));
    router.route("brush/:size", match -> manager.activate(brush, match));

    router.start();

    assertEquals(List.of("pen off 9", "eraser off 9", "brush on 9", "change to brush 9"), log);
    assertEquals("|active|", classes());
  }

  @Test
  public void activatingTheActiveViewFiresAgain() {
    manager.activate(pen);
    log.clear();

    manager.activate(pen);

    assertEquals(List.of("brush off", "eraser off", "pen on", "change to pen"), log);
  }

  @Test
  public void deactivatingLeavesNoneActive() {
    manager.activate(pen);
    log.clear();

    manager.deactivate();

    assertEquals(List.of("pen off", "brush off", "eraser off", "change to none"), log);
    assertEquals("||", classes());
  }

  @Test
  public void anActivationFromAHookOvertakesTheFirst() {
    brush.on(Manager.ACTIVATED, a -> manager.activate(eraser));

    manager.activate(brush);

    assertEquals("||active", classes());
    assertSame(eraser, manager.active());
    assertFalse(log.contains("change to brush"));
  }

  @Test
  public void aThrowingHookDoesNotStopTheChange() {
    pen.on(Manager.DEACTIVATED, a -> manager.activate(new View()));

    assertThrows(IllegalArgumentException.class, () -> manager.activate(brush));

    assertEquals("|active|", classes());
  }

  @Test
  public void aClosedViewIsForgotten() {
    manager.activate(pen);

    pen.close();

    assertNull(manager.active());
    assertThrows(IllegalArgumentException.class, () -> manager.activate(pen));
  }

  @Test
  public void activeCanMeanSomethingElse() {
    Manager tabs = new Manager((tab, on) -> tab.element().setAttribute("aria-selected", "" + on));
    View tab = tabs.add(new View());

    tabs.activate(tab);

    assertEquals("<div aria-selected=\"true\"></div>", Dom.get(tab.element(), "outerHTML"));
  }
}
