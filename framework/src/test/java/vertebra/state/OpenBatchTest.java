package vertebra.state;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import vertebra.state.internal.Graph;

/** However code fails inside a batch, watchers go on running afterwards. */
public class OpenBatchTest {
  private static void failWithABatchOpen() {
    Graph.begin();
    throw new IllegalStateException("half way");
  }

  private static void overflow(Variable<Integer> count) {
    Batch.batch(
        () -> {
          count.set(count.get() + 1);
          overflow(count);
        });
  }

  private static void assertRecoversFrom(Runnable failing) {
    Variable<String> name = new Variable<>("a");
    List<String> seen = new ArrayList<>();
    name.watch(seen::add);

    assertThrows(Throwable.class, failing::run);
    name.set("b");

    assertEquals(List.of("a", "b"), seen);
  }

  @Test
  public void aBatchAndAHandlerCloseWhatWasLeftOpenInThem() {
    assertRecoversFrom(() -> Batch.batch(OpenBatchTest::failWithABatchOpen));
    assertRecoversFrom(() -> Graph.isolate(OpenBatchTest::failWithABatchOpen));
  }

  @Test
  public void soDoesAWatcherOnItsFirstRunOrALaterOne() {
    Variable<Boolean> fails = new Variable<>(false);
    fails.watch(
        now -> {
          if (now) {
            failWithABatchOpen();
          }
        });

    assertRecoversFrom(() -> fails.set(true));
    assertRecoversFrom(() -> fails.watch(now -> failWithABatchOpen()));
  }

  @Test
  public void aStackOverflowLeavesNoBatchOpen() {
    assertRecoversFrom(() -> overflow(new Variable<>(0)));
  }
}
