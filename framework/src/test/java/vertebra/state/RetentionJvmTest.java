package vertebra.state;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static vertebra.state.Computed.computed;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.Test;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Owner;

public class RetentionJvmTest {
  private static final EventType<String> BELL = EventType.named("bell");

  private final List<BiConsumer<Emitter, Owner>> waysToEnd =
      List.of(
          (source, owner) -> source.fire(BELL, "once"),
          (source, owner) -> source.removeListeners(BELL),
          (source, owner) -> source.removeListeners(),
          (source, owner) -> owner.stopListening(),
          (source, owner) -> owner.close());

  @Test
  public void endedListenerLetsItsSourceForgetTheOwner() {
    for (BiConsumer<Emitter, Owner> end : waysToEnd) {
      Emitter source = new Emitter();
      assertCollected(() -> listenAndEnd(source, new Owner(), end));
      assertFalse(source.hasListeners());
    }
  }

  @Test
  public void endedListenerLetsItsOwnerForgetTheSource() {
    for (BiConsumer<Emitter, Owner> end : waysToEnd) {
      Owner owner = new Owner();
      assertCollected(
          () -> {
            Emitter source = new Emitter();
            listenAndEnd(source, owner, end);
            return source;
          });
      owner.close();
    }
  }

  @Test
  public void inputsHoldNoComputedValueThatNobodyObserves() {
    Variable<Integer> input = new Variable<>(1);
    assertCollected(
        () -> {
          Variable<String> captured = new Variable<>("n");
          Value<String> inner = computed(() -> captured.get() + input.get());
          Value<String> outer = computed(inner::get);
          outer.watch(text -> {}).close();
          assertEquals("n1", outer.get());
          return captured;
        });
    input.set(2);
  }

  private static Owner listenAndEnd(Emitter source, Owner owner, BiConsumer<Emitter, Owner> end) {
    owner.own(source.on(BELL, payload -> assertFalse(owner.isClosed())).once());
    end.accept(source, owner);
    return owner;
  }

  private static void assertCollected(Supplier<Object> make) {
    WeakReference<Object> reference = new WeakReference<>(make.get());
    for (int attempt = 0; attempt < 20 && reference.get() != null; attempt++) {
      System.gc();
    }
    assertNull(reference.get());
  }
}
