package vertebra.event;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

public class OwnerTest {
  private static final EventType<String> BELL = EventType.named("bell");
  private static final EventType<String> HORN = EventType.named("horn");

  private final Emitter ship = new Emitter();
  private final Emitter port = new Emitter();
  private final Owner owner = new Owner();
  private final List<String> log = new ArrayList<>();

  @Before
  public void listen() {
    owner.own(ship.on(BELL, log::add));
    owner.own(ship.on(HORN, log::add).once());
    owner.own(port.on(BELL, log::add));
  }

  @Test
  public void stopListeningEndsEveryListenerAndNothingElse() {
    Owner child = owner.own(new Owner());

    owner.stopListening();

    assertEquals(List.of(), fireAll());
    assertFalse(child.isClosed());
  }

  @Test
  public void stopListeningToOneSourceLeavesTheOthers() {
    owner.stopListening(ship);

    assertEquals(List.of("port bell"), fireAll());
  }

  @Test
  public void stopListeningForOneEventLeavesTheOthers() {
    owner.stopListening(BELL);

    assertEquals(List.of("ship horn"), fireAll());
  }

  @Test
  public void nullSourceOrEventMatchesNothing() {
    Subscription any = owner.own(ship.onAny((type, payload) -> {}));

    owner.stopListening((Emitter) null);
    owner.stopListening((EventType<?>) null);

    assertEquals(List.of("ship bell", "ship horn", "port bell"), fireAll());
    assertFalse(any.isClosed());
  }

  @Test
  public void closingEndsTheNewestFirstAndFinishesThoughOneThrows() {
    owner.own(Subscription.of(() -> log.add("older")));
    owner.own(
        Subscription.of(
            () -> {
              throw new IllegalStateException("stuck");
            }));
    owner.own(new Owner()).own(Subscription.of(() -> log.add("nested")));

    assertEquals("stuck", assertThrows(IllegalStateException.class, owner::close).getMessage());

    assertEquals(List.of("nested", "older"), fireAll());
  }

  @Test
  public void closedOwnerEndsWhatItIsGivenAtOnce() {
    owner.close();

    assertTrue(owner.own(ship.on(BELL, log::add)).isClosed());
  }

  @Test
  public void subscriptionMovesToItsNewOwner() {
    Owner heir = new Owner();
    Subscription moved = heir.own(owner.own(new Owner()));

    owner.close();
    assertFalse(moved.isClosed());
    heir.close();
    assertTrue(moved.isClosed());
  }

  private List<String> fireAll() {
    ship.fire(BELL, "ship bell");
    ship.fire(HORN, "ship horn");
    port.fire(BELL, "port bell");
    return log;
  }
}
