package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.route.MemoryHistory;
import vertebra.route.Router;
import vertebra.route.Verdict;

public class StackBrowserTest {
  private final MemoryHistory history = new MemoryHistory();
  private final Router app = new Router(history);
  private final List<Stack> given = new ArrayList<>();
  private final Stack stack = new Stack();
  private final View list = stack.add("list", this::page);
  private final View detail = stack.add("detail", this::page);

  private View page(Stack parent) {
    given.add(parent);
    return new View();
  }

  private String states() {
    List<String> states = new ArrayList<>();
    for (Element at = stack.root.firstElementChild; at != null; at = at.nextElementSibling) {
      states.add(at.hasAttribute("hidden") ? "hidden" : at.getAttribute("class"));
    }
    return String.join(" ", states);
  }

  @Test
  public void childrenAreBuiltOnceGivenTheStackAndAppendedInOrder() {
    stack.activate("detail");
    stack.activate("list");

    assertEquals(List.of(stack, stack), given);
    assertSame(list.root, stack.root.firstElementChild);
    assertSame(detail, stack.child("detail"));
    assertEquals("active hidden", states());
  }

  @Test
  public void clashingAndUnknownNamesAreErrors() {
    assertEquals(
        "This stack has a child named \"list\" already. Give each its own name.",
        assertThrows(IllegalArgumentException.class, () -> stack.add("list", this::page))
            .getMessage());
    assertEquals(
        "This stack has no child named \"lost\". It has [list, detail].",
        assertThrows(IllegalArgumentException.class, () -> stack.activate("lost")).getMessage());
  }

  @Test
  public void noChildIsActiveUntilThereIsADefault() {
    assertEquals("hidden hidden", states());

    stack.setDefault("detail");

    assertEquals("hidden active", states());
  }

  @Test
  public void aLaterChildIsManagedLikeTheRestAndGivesWayToTheDefaultWhenItCloses() {
    stack.setDefault("list");
    View late = stack.add("late", this::page);
    assertEquals("active hidden hidden", states());

    stack.activate("late");
    assertEquals("hidden hidden active", states());

    late.close();
    assertEquals("active hidden", states());
    assertNull(stack.child("late"));
  }

  @Test
  public void aRouteActivatesAChildWithItsParametersOrCallsAFunction() {
    List<String> seen = new ArrayList<>();
    detail.on(Manager.ACTIVATED, activation -> seen.add(activation.match().param("id")));
    stack.on(Manager.CHANGE, activation -> seen.add("change"));
    stack.follow(
        history,
        router -> {
          router.route("boats/:id", match -> stack.activate("detail", match));
          router.route("help", match -> seen.add("help"));
        });
    app.start();

    app.navigate("boats/7");
    app.navigate("help");

    assertEquals(List.of("7", "change", "help"), seen);
    assertSame(detail, stack.active());
  }

  @Test
  public void anOuterAndAnInnerStackBothFollowOneAddress() {
    Stack admin = stack.add("admin", parent -> new Stack());
    View crew = admin.add("crew", this::page);
    stack.follow(history, router -> router.route("admin/*rest", m -> stack.activate("admin", m)));
    admin.follow(history, router -> router.route("admin/crew", m -> admin.activate("crew", m)));
    app.start();

    app.navigate("admin/crew");

    assertSame(admin, stack.active());
    assertSame(crew, admin.active());
  }

  @Test
  public void aStackMadeByARouteCatchesUpWithTheAddress() {
    app.route(
        "boats/*rest",
        outer -> stack.follow(history, r -> r.route("boats/:id", m -> stack.activate("detail"))));
    app.start();

    app.navigate("boats/7");

    assertSame(detail, stack.active());
  }

  @Test
  public void catchingUpConsultsGuards() {
    app.start();
    app.navigate("secret");

    stack.follow(
        history, r -> r.route("secret", m -> stack.activate("detail")).guard(m -> Verdict.deny()));

    assertNull(stack.active());
  }

  @Test
  public void closingRemovesTheRoutesAndClosesTheChildrenQuietly() {
    stack.follow(history, router -> router.route("boats", match -> stack.activate("detail")));
    stack.setDefault("list");
    app.start();
    assertTrue(app.navigate("boats"));
    app.navigate("elsewhere");
    List<Activation> late = new ArrayList<>();
    list.on(Manager.ACTIVATED, late::add);

    stack.close();

    assertFalse(app.navigate("boats"));
    assertTrue(list.isClosed() && detail.isClosed());
    assertEquals(List.of(), late);
  }
}
