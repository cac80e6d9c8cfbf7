package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.boats;
import static vertebra.model.Boats.ids;
import static vertebra.model.Boats.json;
import static vertebra.model.Boats.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.Before;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.model.Boats.Boat;

public class SortTest {
  private static final Sort<Boat> BY_LENGTH = Sort.by(each -> each.length);

  private final Collection<Boat> boats = boats();
  private List<String> log;

  @Before
  public void launch() {
    boats.orderBy(BY_LENGTH);
    boats.set(json("[{'id':3,'length':30},{'id':1,'length':10},{'id':2,'length':10}]"));
    log = record(boats);
  }

  @Test
  public void anAddGoesAfterItsTiesAndFiresOneSort() {
    boats.addAll(List.of(boat("{'id':5,'length':10}"), boat("{'id':4,'length':5}")));

    assertEquals("4,1,2,5,3", ids(boats));
    assertEquals(List.of("add 4@0", "add 5@3", "sort", "update"), log);
  }

  @Test
  public void aPositionOrSortingOffBypassesTheComparatorUntilTheNextSort() {
    boats.add(0, boat("{'id':4,'length':40}"));
    boats.set(json("[{'id':5,'length':5}]"), Merge.all().withoutRemoving().withoutSorting());
    assertEquals("4,1,2,3,5", ids(boats));
    assertFalse(log.contains("sort"));

    boats.add(boat("{'id':6,'length':20}"));

    assertEquals("5,1,2,6,3,4", ids(boats));
  }

  @Test
  public void sortingByTextAgreesWithTheJresStableSort() {
    String letters = "\0 Zab~\u007f\u0080é\uffff";
    Random random = new Random(7);
    for (int size = 0; size < 120; size++) {
      List<Boat> expected = new ArrayList<>();
      for (int id = 0; id < size; id++) {
        StringBuilder name = new StringBuilder(random.nextBoolean() ? "aba" : "");
        for (int left = random.nextInt(4); left > 0; left--) {
          name.append(letters.charAt(random.nextInt(letters.length())));
        }
        expected.add(boat(id));
        expected.get(id).name.set(random.nextInt(9) == 0 ? null : name.toString());
      }
      Comparator<String> names =
          size % 3 == 0 ? Comparator.reverseOrder() : Comparator.naturalOrder();
      Collection<Boat> fleet = boats();
      fleet.addAll(expected);

      fleet.orderBy(Sort.by(each -> each.name, names));

      expected.sort(Comparator.comparing(each -> each.name.get(), Comparator.nullsLast(names)));
      assertEquals(ids(expected), ids(fleet));
    }
  }

  @Test
  public void aComparatorThatRemovesAMemberIsRefused() {
    Comparator<Boat> meddling =
        (a, b) -> {
          boats.remove(boats.get("3"));
          return BY_LENGTH.compare(a, b);
        };

    Throwable refusal = assertThrows(IllegalStateException.class, () -> boats.orderBy(meddling));

    assertEquals("A comparator changed the collection. It may only read.", refusal.getMessage());
    assertEquals("1,2", ids(boats));
  }

  @Test
  public void aWholeRecordFromElsewhereIsOneSetAndMovesItsMember() {
    HeldWrites store = new HeldWrites();
    Collection<Boat> fleet = new Collection<>(Boat::new, store);
    fleet.orderBy(BY_LENGTH);
    fleet.set(json("[{'id':1,'length':10,'afloat':true},{'id':2,'length':20,'name':'Auk'}]"));
    Boat auk = fleet.get("2");

    store.feeds.get(0).replace(json("{'id':2,'length':5,'afloat':true}"), Origin.OTHER_TAB);

    assertEquals("2,1", ids(fleet));
    assertEquals(List.of(auk.name, auk.length), auk.changed());
    assertEquals("Auk", auk.name.previous());
  }

  @Test
  public void aMergeSortsOnlyIfItChangedTheKey() {
    boats.set(json("[{'id':1,'name':'Auk'},{'id':2},{'id':3,'length':30}]"));
    assertFalse(log.contains("sort"));

    boats.set(json("[{'id':1,'length':99}]"), Merge.all().withoutRemoving());

    assertEquals("2,3,1", ids(boats));
    assertTrue(log.contains("sort"));
  }

  @Test
  public void underAPlainComparatorAnyMergedChangeSorts() {
    boats.orderBy((a, b) -> a.length.get() - b.length.get());
    log.clear();
    boats.set(boats.toJson());
    assertEquals(List.of("update"), log);

    boats.set(json("[{'id':1,'name':'Auk'}]"), Merge.all().withoutRemoving());

    assertTrue(log.contains("sort"));
  }

  @Test
  public void anEditMovesNothingAndAnExplicitSortAlwaysFires() {
    boats.get("1").length.set(99);
    assertEquals("1,2,3", ids(boats));

    boats.sort();
    boats.sort();

    assertEquals("2,3,1", ids(boats));
    assertEquals(List.of("change length", "change", "sort", "sort"), log);
    assertThrows(IllegalStateException.class, () -> boats().sort());
  }

  @Test
  public void missingValuesComeLastInEitherDirectionAndTiesCanBeBroken() {
    boats.add(boat(4));
    boats.get("1").name.set("b");
    boats.get("2").name.set("A");
    assertEquals("1,2,3,4", ids(boats));

    Sort<Boat> longest = Sort.descending(each -> each.length);
    boats.orderBy(longest.then(Sort.by(each -> each.name, String.CASE_INSENSITIVE_ORDER)));

    assertEquals("3,2,1,4", ids(boats));
  }

  @Test
  public void aComparatorThatSwapsOneMemberForAnotherIsRefusedClearly() {
    Collection<Boats.Boat> fleet = new Collection<>(Boats.Boat::new);
    fleet.set(Json.parse("[{\"id\":1},{\"id\":2},{\"id\":3}]"));
    Boats.Boat leaving = fleet.get("3");
    Runnable sorting =
        () ->
            fleet.orderBy(
                (a, b) -> {
                  if (fleet.remove(leaving) != null) {
                    fleet.add(0, new Boats.Boat());
                  }
                  return a.clientId() - b.clientId();
                });

    assertEquals(
        "A comparator changed the collection. It may only read.",
        assertThrows(IllegalStateException.class, sorting::run).getMessage());
    assertEquals(3, fleet.size());
  }
}
