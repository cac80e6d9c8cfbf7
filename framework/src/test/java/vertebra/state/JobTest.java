package vertebra.state;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.event.Subscription;

public class JobTest {
  private final ManualClock clock = new ManualClock();
  private final Subscription installed = clock.install();
  private int steps;

  @After
  public void restore() {
    installed.close();
  }

  @Test
  public void runsEveryStepInOrderInShortSlicesAndReportsProgress() {
    List<Double> progress = new ArrayList<>();
    Job job = Job.repeat(100_000, this::takeTenMicroseconds);
    Value<Double> share = job::progress;
    share.watch(progress::add);
    assertEquals(0, steps);

    for (double start = clock.now(); clock.runNext(); start = clock.now()) {
      assertTrue(clock.now() - start < 12);
    }

    assertEquals(100_000, steps);
    assertTrue(progress.size() > 80);
    assertEquals(1, job.progress(), 0);
    assertFalse(job.isPending());
    assertNull(job.failure());
  }

  @Test
  public void stepsInTurnWaitForEachResultAndStopAtOneThatFails() {
    List<Deferred<Void>> saves = List.of(new Deferred<>(), new Deferred<>(), new Deferred<>());
    Job job = Job.inTurn(4, index -> index == 0 ? Async.succeeded(null) : saves.get(steps++));
    job.onFailure(expected -> {});
    clock.advance(100);
    assertEquals(1, steps);
    assertEquals(0.25, job.progress(), 0);

    saves.get(0).succeed(null);
    clock.advance(100);
    assertEquals(0.5, job.progress(), 0);
    saves.get(1).fail(new IllegalStateException("full"));
    clock.advance(100);

    assertEquals("full", job.failure().getMessage());
    assertEquals(2, steps);
  }

  @Test
  public void stepsInTurnEndWithTheLastResult() {
    Deferred<Void> save = new Deferred<>();
    Job job = Job.inTurn(1, index -> save);
    clock.advance(100);
    assertTrue(job.isPending());

    save.succeed(null);
    clock.advance(100);

    assertFalse(job.isPending());
    assertEquals(1, job.progress(), 0);
  }

  @Test
  public void closingLeavesAnAwaitedResultToFinishAndItsFailureIsReported() {
    List<Throwable> reported = new ArrayList<>();
    Subscription listening = Failures.onUnhandled(reported::add);
    Deferred<Void> save = new Deferred<>();
    Job job = Job.inTurn(2, index -> save);
    clock.advance(100);

    job.close();
    assertTrue(save.isPending());
    save.fail(new IllegalStateException("full"));
    clock.advance(100);
    listening.close();

    assertEquals(List.of(save.failure()), reported);
  }

  @Test
  public void closingStopsBeforeTheNextStep() {
    Owner view = new Owner();
    Job job =
        view.own(
            Job.repeat(
                100_000,
                index -> {
                  takeTenMicroseconds(index);
                  if (index == 5000) {
                    view.close();
                  }
                }));

    clock.advance(10_000);

    assertEquals(5001, steps);
    assertTrue(job.failure() instanceof CancelledException);
  }

  @Test
  public void throwingStepFailsTheJob() {
    List<String> seen = new ArrayList<>();
    Job.forEach(List.of("1", "x", "3"), text -> seen.add("" + Integer.parseInt(text)))
        .onFailure(e -> seen.add("failed"));

    clock.advance(0);

    assertEquals(List.of("1", "failed"), seen);
  }

  @Test
  public void jobWithNoStepsSucceeds() {
    Job job = Job.repeat(0, this::takeTenMicroseconds);

    clock.advance(0);

    assertEquals(1, job.progress(), 0);
    assertFalse(job.isPending());
  }

  private void takeTenMicroseconds(int index) {
    assertEquals(steps++, index);
    clock.advance(0.01);
  }
}
