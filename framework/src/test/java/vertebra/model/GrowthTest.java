package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boat;
import static vertebra.model.Boats.boats;
import static vertebra.state.Batch.batch;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.model.Boats.Boat;
import vertebra.model.ListPropertiesTest.Item;
import vertebra.state.Job;
import vertebra.state.ManualClock;

/**
 * Counts calls of predicates, comparators and key functions at 10,000 and 100,000 records. Work of
 * n log n grows 12.5 times between the two, and quadratic work 100 times.
 */
public class GrowthTest {
  private static final int LIMIT_MILLIS = 240_000;

  private int calls;
  private final Comparator<Item> byRank = (a, b) -> counted(a).rank.get() - b.rank.get();

  @Test(timeout = LIMIT_MILLIS)
  public void loadingInTimeSlicesUnderAComparatorAndDerivedLists() {
    assertNearlyLinear(
        "sliced load",
        size -> {
          Collection<Item> items = new Collection<>(Item::new);
          items.orderBy(byRank);
          LiveList<Item> window = windowOf(items, 50);
          onManualClock(() -> Job.repeat(size, i -> items.add(item(i))));
          assertEquals(50, window.size());
          assertEquals(size, items.size());
        });
  }

  @Test(timeout = LIMIT_MILLIS)
  public void addingAndEditingOneAtATimeUnderAComparator() {
    assertNearlyLinear(
        "add and edit",
        size -> {
          Collection<Item> items = new Collection<>(Item::new);
          items.orderBy(byRank);
          for (int i = 0; i < size; i++) {
            items.add(item(i)).boatId.set(Json.of(1));
          }
        });
  }

  @Test(timeout = LIMIT_MILLIS)
  public void settingResettingAndDestroyingAllUnderDerivedLists() {
    assertNearlyLinear(
        "bulk",
        size -> {
          Collection<Item> items = new Collection<>(Item::new);
          LiveList<Item> window = windowOf(items, size);
          items.reset(items(size));
          items.set(items.last(size / 2));
          assertEquals(size / 2, window.size());
          onManualClock(items::destroyAll);
          assertEquals(0, window.size());
        });
  }

  @Test(timeout = LIMIT_MILLIS)
  public void fillingManyHasManyListsOneChildAtATime() {
    assertNearlyLinear(
        "has-many",
        size -> {
          Collection<Boat> boats = boats();
          Collection<Item> items = new Collection<>(Item::new);
          Relation<Boat, Item> cargo = Relation.between(boats, items, item -> counted(item).boatId);
          for (int i = 0; i < size / 10; i++) {
            cargo.childrenOf(boats.add(boat(i)));
          }
          for (int i = 0; i < size; i++) {
            items.add(item(i)).boatId.set(Json.of(i % 2 == 0 ? 0 : i / 10));
          }
          assertEquals(size / 2 + 5, cargo.childrenOf(boats.at(0)).size());
        });
  }

  @Test(timeout = LIMIT_MILLIS)
  public void aFewEditsInABatchCostAFewComparisonsAmongAHundredThousand() {
    Collection<Item> items = new Collection<>(Item::new);
    items.reset(items(100_000));
    LiveList<Item> window = windowOf(items, 50_000);
    calls = 0;

    batch(() -> items.first(3).forEach(item -> item.rank.set(9000)));

    System.out.println("three edits among 100000: " + calls + " calls");
    assertTrue(calls + " calls", calls < 150);
    assertEquals(items.first(3), window.first(3));
  }

  /** Runs {@code start}, and then all that it has put off. */
  private static void onManualClock(Runnable start) {
    ManualClock clock = new ManualClock();
    Subscription installed = clock.install();
    try {
      start.run();
      clock.advance(1);
    } finally {
      installed.close();
    }
  }

  private LiveList<Item> windowOf(Collection<Item> items, int shown) {
    return items
        .filter(item -> counted(item).rank.get() >= 0)
        .sorted(byRank.reversed())
        .slice(() -> 0, () -> shown);
  }

  private void assertNearlyLinear(String name, IntConsumer work) {
    work.accept(10_000);
    int small = calls;
    calls = 0;
    work.accept(100_000);
    String counts = name + ": " + small + " calls, then " + calls;
    System.out.println(counts);
    assertTrue(counts, small >= 10_000 && calls < small * 15);
  }

  private Item counted(Item item) {
    calls++;
    return item;
  }

  private static List<Item> items(int count) {
    return IntStream.range(0, count).mapToObj(GrowthTest::item).collect(Collectors.toList());
  }

  private static Item item(int index) {
    return Model.fromJson(Item::new, Json.object().put("rank", index * 7919 % 5003).build());
  }
}
