package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.boats;
import static vertebra.model.Boats.ids;
import static vertebra.model.Boats.record;
import static vertebra.state.Batch.batch;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.model.Boats.Boat;
import vertebra.state.Computed;
import vertebra.state.Value;
import vertebra.state.Variable;

public class DerivedListTest {
  private final Collection<Boat> boats = boats(1, 2, 3, 4, 5);
  private final LiveList<Boat> afloat = boats.filter(each -> each.afloat.get());

  @Test
  public void aFilterFollowsMembersAndTheirAttributes() {
    List<String> log = record(afloat);

    boats.get("2").afloat.set(false);
    boats.add(0, boat(6));

    assertEquals("6,1,3,4,5", ids(afloat));
    assertEquals(
        List.of("change afloat", "change", "remove 2@1", "update", "add 6@0", "update"), log);
    assertNull(afloat.get("2"));
    assertSame(boats.get("3"), afloat.get("3"));
  }

  @Test
  public void aFilterFollowsItsOtherInputsAndItsSizeIsObservable() {
    Variable<String> least = new Variable<>("2");
    LiveList<Boat> found = afloat.filter(each -> each.id().compareTo(least.get()) >= 0);
    List<Integer> sizes = new ArrayList<>();
    Value<Integer> size = found::size;
    size.watch(sizes::add);

    batch(
        () -> {
          least.set("5");
          assertEquals("5", ids(found));
          least.set("4");
        });

    assertEquals(List.of(4, 2), sizes);
  }

  @Test
  public void aSortedListMovesAnEditedMemberAndNoOther() {
    LiveList<Boat> sorted = afloat.sorted(Sort.by(each -> each.length));
    List<String> log = record(sorted);

    boats.get("4").length.set(1);
    boats.get("4").length.set(2);

    assertEquals("4,1,2,3,5", ids(sorted));
    log.removeIf(event -> event.startsWith("change"));
    assertEquals(List.of("remove 4@3", "add 4@0", "update"), log);
  }

  @Test
  public void aSortFollowsItsChoiceOfKeyItsComparatorAndOtherModels() {
    Boat outsider = boat(9);
    outsider.length.set(0);
    boats.forEach(each -> each.length.set(Integer.valueOf(each.id())));
    Variable<String> towed = new Variable<>("none");
    Variable<Integer> direction = new Variable<>(1);
    LiveList<Boat> byTug =
        boats.sorted(Sort.by(each -> (each.id().equals(towed.get()) ? outsider : each).length));
    LiveList<Boat> turning =
        boats.sorted(Sort.by(each -> each.length, (a, b) -> direction.get() * (a - b)));

    towed.set("3");
    assertEquals("3,1,2,4,5", ids(byTug));
    outsider.length.set(9);
    assertEquals("1,2,4,5,3", ids(byTug));
    direction.set(-1);
    assertEquals("5,4,3,2,1", ids(turning));
  }

  @Test
  public void aMemberThatASortCannotCompareIsLeftOutUntilItChanges() {
    LiveList<Boat> sorted =
        boats.sorted(
            Sort.by(each -> each.name, (a, b) -> Integer.parseInt(a) - Integer.parseInt(b)));

    assertThrows(NumberFormatException.class, () -> boats.get("2").name.set("two"));
    assertEquals("1,3,4,5", ids(sorted));
    boats.get("2").name.set("2");
    assertEquals("2,1,3,4,5", ids(sorted));
  }

  @Test
  public void aSortByAnOwnAttributeKeepsNoWatchOnIt() {
    LiveList<Boat> sorted = boats.sorted(Sort.by(each -> each.length));
    boats.get("4").length.set(1);

    assertEquals("4,1,2,3,5", ids(sorted));
    assertNull(boats.get("4").length.signal);
  }

  @Test
  public void aSliceFollowsItsBoundsAndItsSource() {
    Variable<Integer> shown = new Variable<>(2);
    LiveList<Boat> window = afloat.slice(() -> 0, shown);
    LiveList<Boat> tail = afloat.slice(() -> -2, () -> Integer.MAX_VALUE);
    List<String> log = record(window);

    shown.set(3);
    boats.remove(boat(1));
    boats.add(boat(6));

    assertEquals(List.of("add 3@2", "update", "remove 1@0", "add 4@2", "update"), log);
    assertEquals("5,6", ids(tail));
    shown.set(99);
    assertEquals("2,3,4,5,6", ids(window));
  }

  @Test
  public void aMemberForWhichTheTestThrowsIsLeftOutUntilItChanges() {
    LiveList<Boat> strict =
        boats.filter(each -> !each.name.hasValue() || Integer.parseInt(each.name.get()) > 0);

    assertThrows(NumberFormatException.class, () -> boats.get("2").name.set("two"));
    assertEquals("1,3,4,5", ids(strict));
    boats.get("2").name.set("2");
    assertEquals("1,2,3,4,5", ids(strict));
  }

  @Test
  public void aTestMayReadAnotherDerivedListThroughAComputedValue() {
    Value<Integer> count = Computed.computed(afloat::size);
    LiveList<Boat> counted = boats.filter(each -> each.id().equals("" + count.get()));

    batch(
        () -> {
          boats.get("1").afloat.set(false);
          assertEquals("4", ids(counted));
        });
  }

  @Test
  public void aClosedListLeavesNothingOnItsSourceOrMembers() {
    Boat first = boats.at(0);
    afloat.slice(() -> 0, () -> 3);

    afloat.close();

    assertFalse(first.afloat.signal.isObserved());
    assertNull(first.firstEntry.next);
    assertTrue(boats.followers.isEmpty());
  }

  @Test
  public void aListThatOutlivesItsSourceBecomesEmpty() {
    new Owner().own(afloat);
    boats.close();
    assertEquals("", ids(afloat));
  }
}
