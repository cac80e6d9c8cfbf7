package vertebra.browser;

import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Value;

/** Holds a subscription for just as long as a condition is true. */
final class Conditional extends Owner {
  private Subscription running;

  Conditional(Value<Boolean> condition, Supplier<Subscription> start) {
    own(
        condition.watch(
            holds -> {
              if (holds) {
                running = own(start.get());
              } else if (running != null) {
                running.close();
              }
            }));
  }
}
