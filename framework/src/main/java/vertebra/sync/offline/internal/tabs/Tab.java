package vertebra.sync.offline.internal.tabs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.state.Clock;
import vertebra.state.Failures;

/** This page, as an outbox needs it. What it owns ends with the outbox. */
public final class Tab extends Owner {
  private final BiFunction<String, Runnable, Subscription> locks;
  private final BooleanSupplier online;
  private final Supplier<String> randomIds;
  private final ArrayDeque<Runnable> deferred = new ArrayDeque<>();

  public Tab(
      BiFunction<String, Runnable, Subscription> locks,
      BooleanSupplier online,
      Supplier<String> randomIds) {
    this.locks = locks;
    this.online = online;
    this.randomIds = randomIds;
  }

  /** Asks for a Web Lock. Null where there are none. */
  public Subscription lock(String name, Runnable granted) {
    return locks.apply(name, granted);
  }

  public boolean isOnline() {
    return online.getAsBoolean();
  }

  public String randomId() {
    return randomIds.get();
  }

  /** Runs {@code task} after the running code has returned, unless the outbox is closed by then. */
  public void soon(Runnable task) {
    deferred.add(task);
    if (deferred.size() == 1) {
      own(Clock.current().after(0, this::runDeferred));
    }
  }

  private void runDeferred() {
    List<Runnable> tasks = new ArrayList<>(deferred);
    deferred.clear();
    for (Runnable task : tasks) {
      try {
        task.run();
      } catch (RuntimeException e) {
        Failures.report(e);
      }
    }
  }
}
