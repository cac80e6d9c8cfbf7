package vertebra.state;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static vertebra.state.Batch.batch;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.event.Subscription;

public class WatchTest {
  private final Variable<Integer> width = new Variable<>(1);
  private final Variable<Integer> height = new Variable<>(1);
  private final Value<Integer> area = () -> width.get() * height.get();
  private final List<Integer> seen = new ArrayList<>();

  @Test
  public void runsAtOnceThenOnEachDifferentValueUntilClosed() {
    Subscription watch = area.watch(seen::add);

    width.set(2);
    width.set(2);
    watch.close();
    width.set(3);

    assertEquals(List.of(1, 2), seen);
  }

  @Test
  public void runsOnceWhenTheOutermostBatchEnds() {
    area.watch(seen::add);

    batch(
        () -> {
          batch(() -> width.set(2));
          height.set(3);
          assertEquals(6, (int) area.get());
          assertEquals(List.of(1), seen);
        });

    assertEquals(List.of(1, 6), seen);
  }

  @Test
  public void valuePutBackInsideABatchNotifiesNoOne() {
    width.watch(seen::add);

    batch(
        () -> {
          width.set(2);
          width.set(1);
        });

    assertEquals(List.of(1), seen);
  }

  @Test
  public void readsByTheWatcherAndUntrackedReadsAreNotFollowed() {
    Value<Integer> loose = () -> width.get() + Batch.untracked(height::get);
    loose.watch(value -> seen.add(value * height.get()));

    height.set(5);

    assertEquals(List.of(2), seen);
  }

  @Test
  public void throwingWatcherStopsNoOtherAndStaysSubscribed() {
    width.watch(
        value -> {
          if (value == 2) {
            throw new IllegalStateException("two");
          }
          seen.add(-value);
        });
    width.watch(seen::add);

    assertThrows(IllegalStateException.class, () -> width.set(2));
    width.set(3);

    assertEquals(List.of(-1, 1, 2, -3, 3), seen);
  }

  @Test
  public void batchThatThrowsStillSettles() {
    width.watch(seen::add);

    assertThrows(
        IllegalStateException.class,
        () ->
            batch(
                () -> {
                  width.set(2);
                  throw new IllegalStateException("halfway");
                }));

    assertEquals(List.of(1, 2), seen);
  }

  @Test
  public void olderWatcherCanCloseANewerOneBeforeItRuns() {
    Owner children = new Owner();
    width.watch(
        value -> {
          if (value == 2) {
            children.close();
          }
        });
    children.own(width.watch(seen::add));

    width.set(2);

    assertEquals(List.of(1), seen);
  }

  @Test
  public void endlessFeedbackIsStoppedWithAnError() {
    width.watch(value -> height.set(value == 1 ? 1 : value + 1));
    Subscription back = height.watch(value -> width.set(value));

    assertEquals(
        "Watchers keep changing the values they watch. Use a computed value instead.",
        assertThrows(IllegalStateException.class, () -> width.set(2)).getMessage());
    back.close();
    width.set(7);
    assertEquals(8, (int) height.get());
  }
}
