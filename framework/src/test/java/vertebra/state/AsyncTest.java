package vertebra.state;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import vertebra.event.Owner;
import vertebra.event.Subscription;

public class AsyncTest {
  private final ManualClock clock = new ManualClock();
  private final Owner owner = new Owner();
  private final Deferred<String> first = new Deferred<>();
  private final Deferred<String> second = new Deferred<>();
  private final RuntimeException problem = new IllegalStateException("problem");
  private final List<Object> seen = new ArrayList<>();
  private final List<Throwable> unhandled = new ArrayList<>();

  @Before
  public void takeOverTimeAndFailures() {
    owner.own(clock.install());
    owner.own(Failures.onUnhandled(unhandled::add));
  }

  @After
  public void restore() {
    owner.close();
  }

  @Test
  public void firstOutcomeCountsAndLateCallbacksRunAtOnce() {
    first.onSuccess(seen::add).onFailure(seen::add);

    first.succeed("a");
    first.fail(problem);
    first.onSuccess(seen::add);

    assertEquals(List.of("a", "a"), seen);
    assertNull(first.failure());
  }

  @Test
  public void stateIsObservable() {
    Value<String> label = () -> first.isPending() ? "loading" : first.value();
    label.watch(seen::add);

    first.succeed("ready");

    assertEquals(List.of("loading", "ready"), seen);
  }

  @Test
  public void stepsRunInTurn() {
    Async<Integer> length = first.then(text -> second).map(String::length);

    first.succeed("a");
    assertTrue(length.isPending());
    second.succeed("four");

    assertEquals(4, (int) length.value());
  }

  @Test
  public void failureSkipsToTheNextRecovery() {
    Async<String> result =
        first.map(text -> "skipped").recover(e -> Async.succeeded(e.getMessage()));

    first.fail(problem);
    clock.advance(0);

    assertEquals("problem", result.value());
    assertEquals(List.of(), unhandled);
  }

  @Test
  public void failureThatNobodyTakesIsReportedOnce() {
    Async.<String>failed(problem).map(String::length).onDone(() -> seen.add("done"));
    Async.failed(new IllegalStateException("taken")).onFailure(e -> seen.add("taken"));

    clock.advance(0);

    assertEquals(List.of("done", "taken"), seen);
    assertEquals(List.of(problem), unhandled);
  }

  @Test
  public void throwingCallbackIsReportedAndStopsNoOther() {
    first
        .onSuccess(
            text -> {
              throw problem;
            })
        .onSuccess(seen::add);

    first.succeed("a");

    assertEquals(List.of("a"), seen);
    assertEquals(List.of(problem), unhandled);
  }

  @Test
  public void closingTheOwnerCancelsTheRunningStepQuietly() {
    second.stopOnCancel(Subscription.of(() -> seen.add("aborted")));
    Owner view = new Owner();
    Async<String> result = view.own(first.then(text -> second));
    first.succeed("a");

    view.close();
    clock.advance(0);

    assertEquals(List.of("aborted"), seen);
    assertTrue(result.failure() instanceof CancelledException);
    assertEquals(List.of(), unhandled);
  }

  @Test
  public void finishedWorkIsNotStopped() {
    first.stopOnCancel(Subscription.of(() -> seen.add("aborted")));

    first.succeed("a");
    first.close();

    assertEquals(List.of(), seen);
    assertEquals("a", first.value());
  }
}
