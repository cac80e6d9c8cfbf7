package vertebra.model;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;
import static vertebra.model.Boats.boats;
import static vertebra.state.Batch.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.Test;
import vertebra.json.Json;
import vertebra.json.JsonBuilder;
import vertebra.model.Boats.Boat;
import vertebra.model.internal.Balance;
import vertebra.model.internal.Lists;
import vertebra.state.Computed;
import vertebra.state.Value;
import vertebra.state.Variable;

/** Random operations, inside and outside batches and from listeners, against lists made afresh. */
public class ListPropertiesTest {
  private static final int SEEDS = 120;

  @Test
  public void listsDerivedFromASortedCollectionEqualThoseMadeFromScratchAndEventsReplay() {
    runEveryOtherSeedFrom(0);
  }

  @Test
  public void theSameHoldsForAnUnsortedCollection() {
    runEveryOtherSeedFrom(1);
  }

  private static void runEveryOtherSeedFrom(int first) {
    for (int seed = first; seed < SEEDS; seed += 2) {
      World world = new World(seed);
      for (int step = 0; step < 80; step++) {
        world.step();
        world.verify("seed " + seed + ", step " + step);
      }
    }
  }

  static final class Item extends Model {
    final Attribute<Integer> rank = integer("rank").initially(0);
    final Attribute<Json> boatId = foreignKeyTo("Boat");
  }

  private static final class World {
    private static final Comparator<Item> BY_RANK = Sort.by(item -> item.rank);

    private final Random random;
    private final int idRange;
    private final Collection<Item> items = new Collection<>(Item::new);
    private final Collection<Boat> boats = boats(0, 1, 2);
    private final Variable<Integer> least = new Variable<>(2);
    private final Variable<Integer> from = new Variable<>(1);
    private final Variable<Integer> to = new Variable<>(6);
    private final Relation<Boat, Item> cargo = Relation.between(boats, items, item -> item.boatId);
    private final List<Expectation> expectations = new ArrayList<>();
    private int reentries;
    private int renames;

    World(int seed) {
      random = new Random(seed);
      idRange = seed % 3 == 0 ? 120 : 15;
      if (seed % 2 == 0) {
        items.orderBy(BY_RANK);
      }
      Value<Integer> doubled = Computed.computed(() -> least.get() * 2);
      Predicate<Item> high = item -> item.rank.get() * 2 >= doubled.get();
      Predicate<Item> odd = item -> item.rank.get() % 2 == 1;
      Expectation all = expect(items, items::toList);
      Expectation window = slice(sorted(filter(all, high), BY_RANK.reversed()));
      sorted(filter(window, odd), BY_RANK);
      slice(filter(sorted(all, BY_RANK), odd));
      slice(all);
      for (Boat boat : boats) {
        Predicate<Item> aboard = item -> boat.id().equals(item.boatId.idText());
        sorted(expect(cargo.childrenOf(boat), () -> Lists.select(items.toList(), aboard)), BY_RANK);
      }
      items.on(ModelEvents.ATTRIBUTE_CHANGE, changed -> reenter());
    }

    void step() {
      reentries = random.nextInt(4);
      int kind = random.nextInt(12);
      if (kind == 0) {
        items.reset(records());
      } else if (kind < 5) {
        batch(this::operateAndRead);
      } else {
        operate();
      }
    }

    void verify(String where) {
      for (Expectation each : expectations) {
        assertEquals(where, each.scratch.get(), each.list.toList());
        assertEquals(where, each.list.toList(), each.replayed);
        assertBalanced(each.list);
      }
      for (int i = 0; i < items.size(); i++) {
        Item item = items.at(i);
        assertEquals(where, i, items.indexOf(item));
        assertSame(where, item, items.get(item.id()));
      }
    }

    private void operateAndRead() {
      for (int i = random.nextInt(8); i >= 0; i--) {
        operate();
        Expectation read = expectations.get(random.nextInt(expectations.size()));
        if (random.nextInt(3) == 0) {
          List<Item> seen = read.list.toList();
          assertEquals(read.scratch.get(), seen);
        }
      }
    }

    private void operate() {
      Item member = items.at(random.nextInt(items.size() + 1) - 1);
      switch (random.nextInt(member == null ? 4 : 14)) {
        case 0:
          items.set(records(), Merge.all().withoutRemoving());
          break;
        case 1:
          items.add(random.nextInt(20) - 5, Model.fromJson(Item::new, anyRecord()));
          break;
        case 2:
          items.add(Model.fromJson(Item::new, anyRecord()));
          break;
        case 3:
          items.set(records(), random.nextBoolean() ? Merge.all() : Merge.all().withoutSorting());
          break;
        case 4:
          items.remove(member);
          break;
        case 5:
          items.removeAll(Lists.select(items.toList(), item -> random.nextInt(5) == 0));
          break;
        case 6:
          least.set(random.nextInt(6));
          break;
        case 7:
          (random.nextBoolean() ? from : to).set(random.nextInt(24) - 8);
          break;
        case 8:
          member.boatId.set(anyKey());
          break;
        case 9:
          boats.at(random.nextInt(3)).setId("b" + renames++);
          break;
        case 10:
          member.setId("" + random.nextInt(idRange));
          break;
        default:
          member.rank.set(random.nextInt(10));
      }
    }

    private void reenter() {
      if (reentries > 0 && random.nextInt(3) == 0) {
        reentries--;
        operate();
      }
    }

    private Json records() {
      List<Json> records = new ArrayList<>();
      for (int i = random.nextInt(idRange); i > 0; i--) {
        records.add(anyRecord());
      }
      return Json.array(records);
    }

    private Json anyRecord() {
      JsonBuilder record = Json.object().put("id", random.nextInt(idRange));
      return record.put("rank", random.nextInt(10)).put("boat_id", anyKey()).build();
    }

    private Json anyKey() {
      Boat boat = boats.at(random.nextInt(4));
      return boat == null ? null : Json.of(boat.id());
    }

    private Expectation filter(Expectation source, Predicate<Item> test) {
      return expect(source.list.filter(test), () -> Lists.select(source.scratch.get(), test));
    }

    private Expectation sorted(Expectation source, Comparator<Item> order) {
      return expect(
          source.list.sorted(order),
          () -> source.scratch.get().stream().sorted(order).collect(Collectors.toList()));
    }

    private Expectation slice(Expectation source) {
      return expect(
          source.list.slice(from, to),
          () -> {
            List<Item> all = source.scratch.get();
            int start = clamp(from.get(), all.size());
            return all.subList(start, Math.max(start, clamp(to.get(), all.size())));
          });
    }

    private Expectation expect(LiveList<Item> list, Supplier<List<Item>> scratch) {
      Expectation expectation = new Expectation(list, scratch);
      expectations.add(expectation);
      list.onAdd((item, index) -> reenter());
      list.onRemove((item, index) -> reenter());
      list.onUpdate(update -> reenter());
      return expectation;
    }

    private static int clamp(int bound, int size) {
      return Math.max(0, Math.min(size, bound < 0 ? size + bound : bound));
    }

    private static void assertBalanced(LiveList<Item> list) {
      assertTrue(Balance.holdsIn(list.members));
    }
  }

  /** A list, the way to make it from scratch, and a plain list that its events are replayed on. */
  private static final class Expectation {
    final LiveList<Item> list;
    final Supplier<List<Item>> scratch;
    List<Item> replayed;

    Expectation(LiveList<Item> list, Supplier<List<Item>> scratch) {
      this.list = list;
      this.scratch = scratch;
      replayed = list.toList();
      list.onRemove((item, index) -> assertSame(item, replayed.remove(index)));
      list.onAdd((item, index) -> replayed.add(index, item));
      list.onSort(update -> replayed = update.isReordered() ? update.order() : replayed);
      list.on(ListEvents.RESET, former -> replayed = list.toList());
    }
  }
}
