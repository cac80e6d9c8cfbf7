package vertebra.state;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.event.Subscription;

public class TimerTest {
  private final ManualClock clock = new ManualClock();
  private final Subscription installed = clock.install();
  private final Owner owner = new Owner();
  private final List<Double> runs = new ArrayList<>();

  @After
  public void restore() {
    installed.close();
  }

  @Test
  public void everyRepeatsUntilItsOwnerCloses() {
    owner.own(Timer.every(100, this::record));

    clock.advance(250);
    owner.close();

    assertFalse(clock.runNext());
    assertEquals(List.of(100.0, 200.0), runs);
  }

  @Test
  public void debounceWaitsForQuiet() {
    Timer timer = Timer.debounce(100, this::record);

    triggerEvery(60, 3, timer);
    clock.advance(1000);

    assertEquals(List.of(220.0), runs);
  }

  @Test
  public void throttleRunsAtOnceThenSpacedAndAfterTheLastTrigger() {
    Timer timer = Timer.throttle(100, this::record);

    triggerEvery(30, 5, timer);
    clock.advance(1000);

    assertEquals(List.of(0.0, 100.0, 200.0), runs);
  }

  @Test
  public void closedTimersDropWaitingRunsAndIgnoreTriggers() {
    Timer debounced = owner.own(Timer.debounce(100, this::record));
    Timer throttled = owner.own(Timer.throttle(100, this::record));
    owner.own(clock.after(100, this::record));
    debounced.trigger();

    owner.close();
    debounced.trigger();
    throttled.trigger();

    assertFalse(clock.runNext());
    assertEquals(List.of(), runs);
  }

  private void record() {
    runs.add(clock.now());
  }

  private void triggerEvery(int millis, int times, Timer timer) {
    for (int i = 0; i < times; i++) {
      timer.trigger();
      clock.advance(millis);
    }
  }
}
