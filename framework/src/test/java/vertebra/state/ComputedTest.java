package vertebra.state;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static vertebra.state.Batch.batch;
import static vertebra.state.Computed.computed;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.junit.Test;
import vertebra.event.Subscription;

public class ComputedTest {
  private final Variable<Integer> input = new Variable<>(1);
  private final List<Object> seen = new ArrayList<>();
  private int runs;

  @Test
  public void computesWhenReadAndThenRemembers() {
    Value<Integer> doubled = counted(() -> input.get() * 2);
    input.set(2);
    assertEquals(0, runs);

    assertEquals(4, (int) doubled.get());
    assertEquals(4, (int) doubled.get());
    input.set(3);
    assertEquals(1, runs);
    assertEquals(6, (int) doubled.get());
  }

  @Test
  public void diamondComputesOnceAndNeverShowsHalfAChange() {
    Value<Integer> left = computed(() -> input.get() + 1);
    Value<Integer> right = computed(() -> input.get() * 10);
    counted(() -> left.get() + ":" + right.get()).watch(seen::add);

    input.set(2);

    assertEquals(List.of("2:10", "3:20"), seen);
    assertEquals(2, runs);
  }

  @Test
  public void equalResultLeavesDependentsAlone() {
    Value<Boolean> odd = computed(() -> input.get() % 2 == 1);
    counted(odd::get).watch(seen::add);

    input.set(3);

    assertEquals(1, runs);
  }

  @Test
  public void followsOnlyWhatTheLastRunRead() {
    Variable<Boolean> useInput = new Variable<>(true);
    Variable<Integer> other = new Variable<>(50);
    counted(() -> useInput.get() ? input.get() : other.get()).watch(seen::add);

    other.set(51);
    useInput.set(false);
    input.set(2);
    other.set(52);

    assertEquals(List.of(1, 51, 52), seen);
    assertEquals(3, runs);
  }

  @Test
  public void exceptionReachesEachReaderUntilAnInputMendsIt() {
    Value<Integer> checked =
        computed(
            () -> {
              if (input.get() < 0) {
                throw new IllegalArgumentException("negative");
              }
              return input.get();
            });
    checked.watch(seen::add);

    assertThrows(IllegalArgumentException.class, () -> input.set(-1));
    assertThrows(IllegalArgumentException.class, checked::get);
    input.set(5);

    assertEquals(List.of(1, 5), seen);
  }

  @Test
  public void cycleIsReportedByNameAndHealsWhenItOpens() {
    List<Value<Integer>> later = new ArrayList<>();
    Value<Integer> tax = computed("tax", () -> input.get() == 1 ? later.get(0).get() : 7);
    Value<Integer> total = computed("total", () -> tax.get() + 1);
    later.add(total);

    assertEquals(
        "A computed value depends on itself: total -> tax -> total. Remove one read.",
        assertThrows(IllegalStateException.class, total::get).getMessage());
    input.set(2);
    assertEquals(8, (int) total.get());
  }

  @Test
  public void cycleThatClosesLaterIsReportedToo() {
    List<Value<Integer>> later = new ArrayList<>();
    Value<Integer> tax = computed("tax", () -> input.get() == 2 ? later.get(0).get() : 7);
    Value<Integer> total = computed("total", () -> tax.get() + 1);
    later.add(total);
    assertEquals(8, (int) total.get());

    input.set(2);

    assertThrows(IllegalStateException.class, tax::get);
    assertThrows(IllegalStateException.class, total::get);
    input.set(3);
    assertEquals(8, (int) total.get());
  }

  @Test
  public void ladderOfDiamondsCostsOneRunARung() {
    Value<Integer> top = input;
    for (int rung = 0; rung < 50; rung++) {
      Value<Integer> below = top;
      Value<Integer> left = computed(below::get);
      Value<Integer> right = computed(below::get);
      top = counted(() -> Math.max(left.get(), right.get()));
    }
    top.get();

    input.set(2);

    assertEquals(2, (int) top.get());
    assertEquals(100, runs);
  }

  @Test
  public void anyGraphAgreesWithEvaluationFromScratch() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<Variable<Integer>> inputs = new ArrayList<>();
      List<Value<Integer>> cached = new ArrayList<>();
      int[][] reads = new int[14][];
      for (int i = 0; i < reads.length; i++) {
        if (i < 4) {
          inputs.add(new Variable<>(i));
          cached.add(inputs.get(i));
        } else {
          int[] from = {random.nextInt(i), random.nextInt(i), random.nextInt(i)};
          reads[i] = from;
          cached.add(computed(() -> choose(from, index -> cached.get(index).get())));
        }
      }
      exercise(random, inputs, cached, reads);
    }
  }

  private static void exercise(
      Random random, List<Variable<Integer>> inputs, List<Value<Integer>> cached, int[][] reads) {
    Subscription[] watches = new Subscription[reads.length];
    int[] shown = new int[reads.length];
    for (int step = 0; step < 60; step++) {
      int node = random.nextInt(reads.length);
      if (watches[node] == null) {
        watches[node] = cached.get(node).watch(value -> shown[node] = value);
      } else {
        watches[node].close();
        watches[node] = null;
      }
      batch(
          () -> {
            for (int writes = random.nextInt(3); writes > 0; writes--) {
              inputs.get(random.nextInt(4)).set(random.nextInt(5));
              int read = random.nextInt(reads.length);
              assertEquals(fromScratch(read, inputs, reads), (int) cached.get(read).get());
            }
          });
      for (int i = 0; i < reads.length; i++) {
        assertTrue(watches[i] == null || shown[i] == fromScratch(i, inputs, reads));
      }
    }
  }

  private static int fromScratch(int node, List<Variable<Integer>> inputs, int[][] reads) {
    return node < 4
        ? inputs.get(node).get()
        : choose(reads[node], index -> fromScratch(index, inputs, reads));
  }

  private static int choose(int[] from, IntUnaryOperator read) {
    int first = read.applyAsInt(from[0]);
    return (first + read.applyAsInt(from[first % 2 + 1])) % 5;
  }

  private <T> Value<T> counted(Supplier<T> function) {
    return computed(
        () -> {
          runs++;
          return function.get();
        });
  }
}
