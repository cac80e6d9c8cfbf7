package vertebra.event;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.Test;

public class EmitterTest {
  private static final EventType<String> BELL = EventType.named("bell");
  private static final EventType<String> HORN = EventType.named("horn");

  private final Emitter ship = new Emitter();
  private final List<String> heard = new ArrayList<>();

  @Test
  public void listenersRunAtOnceInSubscriptionOrderWithThePayload() {
    ship.fire(BELL, "unheard");
    ship.on(BELL, payload -> heard.add("first " + payload));
    ship.on(HORN, payload -> heard.add("horn"));
    ship.on(BELL, payload -> heard.add("second " + payload));

    ship.fire(BELL, "noon");

    assertEquals(List.of("first noon", "second noon"), heard);
  }

  @Test
  public void oneListenerSubscribedTwiceHasTwoIndependentHandles() {
    Consumer<String> listener = heard::add;
    Subscription first = ship.on(BELL, listener);
    ship.on(BELL, listener);
    ship.fire(BELL, "both");

    first.close();
    first.close();
    ship.fire(BELL, "one");

    assertEquals(List.of("both", "both", "one"), heard);
  }

  @Test
  public void catchAllListenersRunLastAndAreToldTheEvent() {
    ship.onAny((type, payload) -> heard.add(type.name() + " " + payload));
    ship.on(BELL, heard::add);

    ship.fire(BELL, "noon");

    assertEquals(List.of("noon", "bell noon"), heard);
  }

  @Test
  public void listenerAddedDuringAFiringWaitsForTheNext() {
    ship.on(
            BELL,
            payload -> {
              ship.on(BELL, heard::add);
              ship.onAny((type, any) -> heard.add("any " + any));
            })
        .once();

    ship.fire(BELL, "first");
    ship.fire(BELL, "second");

    assertEquals(List.of("second", "any second"), heard);
  }

  @Test
  public void listenerClosedDuringAFiringDoesNotRunInIt() {
    List<Subscription> handles = new ArrayList<>();
    handles.add(ship.on(BELL, payload -> handles.forEach(Subscription::close)));
    handles.add(ship.on(BELL, payload -> heard.add("closed")));
    ship.on(BELL, payload -> heard.add("open"));

    ship.fire(BELL, "");

    assertEquals(List.of("open"), heard);
  }

  @Test
  public void nestedFiringCompletesFirst() {
    ship.on(
            BELL,
            payload -> {
              heard.add("P");
              ship.fire(BELL, "inner");
            })
        .once();
    ship.on(BELL, payload -> heard.add("Q " + payload));

    ship.fire(BELL, "outer");

    assertEquals(List.of("P", "Q inner", "Q outer"), heard);
  }

  @Test
  public void onceListenerRunsOnceThoughAnEarlierListenerFiresAgain() {
    ship.on(BELL, payload -> ship.fire(BELL, "inner")).once();
    ship.on(BELL, heard::add).once();

    ship.fire(BELL, "outer");

    assertEquals(List.of("inner"), heard);
  }

  @Test
  public void onceListenerCountsEachEventApartAndNeverRunsIfClosedFirst() {
    ship.on(BELL, heard::add).once();
    ship.on(HORN, heard::add).once();
    ship.on(HORN, payload -> heard.add("closed")).once().close();

    ship.fire(BELL, "bell");
    ship.fire(BELL, "again");
    ship.fire(HORN, "horn");

    assertEquals(List.of("bell", "horn"), heard);
  }

  @Test
  public void sourceDropsTheListenersOfOneEventOrAll() {
    Subscription bell = ship.on(BELL, heard::add);
    ship.on(HORN, heard::add);
    ship.onAny((type, payload) -> heard.add("any"));

    ship.removeListeners(null);
    assertFalse(bell.isClosed());
    ship.removeListeners(BELL);
    ship.fire(BELL, "bell");
    ship.fire(HORN, "horn");
    ship.removeListeners();
    ship.fire(HORN, "late");

    assertEquals(List.of("any", "horn", "any"), heard);
    assertTrue(bell.isClosed());
    assertFalse(ship.hasListeners());
  }

  @Test
  public void throwingListenerStopsNoOtherAndItsExceptionReachesTheCaller() {
    RuntimeException first = new IllegalStateException("first");
    ship.on(BELL, payload -> raise(first)).once();
    ship.on(BELL, payload -> raise(new IllegalStateException("second"))).once();
    ship.on(BELL, heard::add);

    assertSame(first, assertThrows(RuntimeException.class, () -> ship.fire(BELL, "during")));
    ship.fire(BELL, "after");

    assertEquals(List.of("during", "after"), heard);
  }

  @Test
  public void anyMixOfSubscribingAndClosingLeavesTheOpenListenersInOrder() {
    Random random = new Random(1);
    List<String> names = new ArrayList<>();
    List<Subscription> handles = new ArrayList<>();
    for (int step = 0; step < 2000; step++) {
      if (handles.isEmpty() || random.nextBoolean()) {
        String name = "listener " + step;
        names.add(name);
        handles.add(ship.on(BELL, payload -> heard.add(name)));
      } else {
        int index = random.nextInt(handles.size());
        names.remove(index);
        handles.remove(index).close();
      }
      heard.clear();
      ship.fire(BELL, "");
      assertEquals(names, heard);
    }
  }

  private static void raise(RuntimeException failure) {
    throw failure;
  }
}
