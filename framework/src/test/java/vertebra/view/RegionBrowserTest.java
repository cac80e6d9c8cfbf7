package vertebra.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import org.junit.Before;
import org.junit.Test;
import vertebra.event.EventType;
import vertebra.state.Variable;

public class RegionBrowserTest extends Stage {
  private View parent;
  private Region region;

  @Before
  public void addRegion() {
    parent = show("<div>[<main>wait</main>]<aside></aside></div>");
    region = parent.region("main");
  }

  @Test
  public void aNewViewTakesTheOldOnesPlaceAndClosesIt() {
    assertEquals("[wait]", stage.textContent);
    View first = region.show(label("a"));
    first.on(View.CLOSING, view -> log.add(stage.textContent));
    region.show(first);

    View second = region.show(label("b"));

    assertLog("[a]");
    assertEquals("[b]", stage.textContent);
    assertSame(second, region.current());
    parent.close();
    assertTrue(second.isClosed());
  }

  @Test
  public void childrenThatCloseThemselvesLeaveNothingWithTheParent() {
    EventType<String> ping = EventType.named("ping");
    for (int i = 0; i < 200; i++) {
      View child = i % 2 == 0 ? region.show(label("a")) : parent.append(label("a"));
      child.own(parent.on(ping, log::add));
      parent.own(child.on(ping, log::add));
      child.close();
      child.fire(ping, "relayed");
    }

    assertFalse(parent.hasListeners());
    assertNull(region.current());
    assertEquals("[]", stage.textContent);
    assertLog();
  }

  @Test
  public void aViewMovedToAnotherRegionNoLongerBelongsToTheFirst() {
    View moved = region.show(label("a"));
    parent.region("aside").show(moved);

    region.show(label("b"));

    assertEquals("[b]a", stage.textContent);
    moved.close();
    assertEquals("b", region.current().element().textContent);
  }

  @Test
  public void conditionalContentExistsOnlyWhileItsConditionHolds() {
    Variable<Integer> count = new Variable<>(0);
    region.showWhen(() -> count.get() > 0, () -> label("n" + count.get()));
    for (int each : new int[] {1, 2, 0, 3}) {
      count.set(each);
      log.add(stage.textContent);
    }

    assertLog("[n1]", "[n1]", "[]", "[n3]");
  }

  @Test
  public void contentClosesBeforeItsBindingsSeeTheValueThatEndedIt() {
    Variable<Item> chosen = new Variable<>(item("a"));
    region.showFor(
        chosen,
        item -> {
          View view = new View();
          view.text(view.element(), () -> chosen.get().name.get());
          return view;
        });

    chosen.set(item("b"));
    assertEquals("[b]", stage.textContent);
    chosen.set(null);
    assertEquals("[]", stage.textContent);
  }

  @Test
  public void aRegionCanStandOutsideAnyView() {
    stage.id = "app";
    owner.own(Region.at("#app")).show(label("a"));

    assertEquals("a", stage.textContent);
  }

  private static View label(String text) {
    return new View(Tag.html("p").text(text).build());
  }
}
