package vertebra.sync.offline.internal.tabs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.json.Json;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;
import vertebra.sync.offline.internal.format.Format;

/**
 * Gives each tab a current view of a store that {@linkplain KeyValueStore#spreadsLate spreads
 * late}. One lock is not enough: it can reach the next tab ahead of the changes made under it.
 *
 * <p>So the lock is named after a stored value, the fence. A tab that has changed anything moves
 * the fence last, and goes on holding the old lock. A tab with an old view asks for that one, and
 * waits until it sees the new fence, and with it all that came before.
 */
public final class FencedStore implements KeyValueStore {
  /** The time that a change is given to spread where no fence can vouch for it. */
  public static final double SPREAD_MILLIS = 250;

  private static final double LINGER_MILLIS = 5000;

  private final KeyValueStore inner;
  private final Tab tab;
  private final ArrayDeque<Supplier<Async<Boolean>>> calls = new ArrayDeque<>();
  private boolean busy;
  private boolean changed;

  /**
   * Whether the next turn is to wait out the changes that a closed tab may have left on their way.
   */
  private boolean wary;

  /** Completes when this tab's request for the lock is granted or outdated. */
  private Deferred<Void> waiting = new Deferred<>();

  FencedStore(KeyValueStore inner, Tab tab) {
    this.inner = inner;
    this.tab = tab;
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public boolean spreadsLate() {
    return true;
  }

  @Override
  public Async<String> get(String key) {
    return enqueue(() -> inner.get(key));
  }

  @Override
  public Async<List<KeyValue>> list(String prefix) {
    return enqueue(() -> inner.list(prefix));
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    List<KeyValue> fixed = new ArrayList<>(changes);
    // A new write has a key of its own, so it need not wait, and is stored even as the page
    // unloads.
    Async<Void> early = !busy && isAppend(fixed) ? inner.write(fixed).onFailure(later -> {}) : null;
    return enqueue(() -> (early == null ? inner.write(fixed) : early).onSuccess(this::noteChange));
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    return enqueue(() -> inner.update(key, change).onSuccess(this::noteChange));
  }

  @Override
  public Subscription watch(Consumer<String> listener) {
    return inner.watch(
        key -> {
          if (key == null || key.equals(Format.FENCE)) {
            waiting.succeed(null);
          }
          if (!Format.FENCE.equals(key)) {
            listener.accept(key);
          }
        });
  }

  /**
   * A tab that closes gives up its old lock early, and so can let in one with an old view. This
   * takes the time to rule that out for the calls that follow its result at once.
   */
  public Async<Void> catchUp() {
    wary = true;
    return enqueue(Loop::done);
  }

  private static boolean isAppend(List<KeyValue> changes) {
    return changes.size() == 1
        && changes.get(0).key().startsWith(Format.WRITE)
        && changes.get(0).value() != null;
  }

  private <T> void noteChange(T unused) {
    changed = true;
  }

  private <T> Async<T> enqueue(Supplier<Async<T>> call) {
    Deferred<T> result = new Deferred<>();
    calls.add(() -> Loop.into(result, call));
    if (!busy) {
      busy = true;
      Loop.whileTrue(() -> tryTurn().map(over -> busy = !calls.isEmpty()));
    }
    return result;
  }

  /** Runs the calls under the lock, unless the fence moves first. */
  private Async<Void> tryTurn() {
    return fence()
        .then(
            seen -> {
              Deferred<Void> news = new Deferred<>();
              boolean[] granted = {false};
              waiting = news;
              Subscription lock =
                  tab.lock(
                      "vertebra-fence:" + inner.name() + seen,
                      () -> {
                        granted[0] = true;
                        news.succeed(null);
                      });
              if (lock == null) {
                wary = false;
                return runCalls();
              }
              return news.then(heard -> granted[0] ? enter(lock, seen) : release(lock, 0));
            });
  }

  private Async<Void> enter(Subscription lock, double seen) {
    boolean waits = wary;
    return (waits ? Loop.after(SPREAD_MILLIS) : Loop.done())
        .then(settled -> fence())
        .then(
            now -> {
              // A tab that was frozen meanwhile has lost the lock.
              if (now != seen || lock.isClosed()) {
                return release(lock, 0);
              }
              wary &= !waits;
              return hold(lock, seen);
            });
  }

  private Async<Void> hold(Subscription lock, double seen) {
    changed = false;
    return runCalls().then(done -> changed ? moveFence(lock, seen) : release(lock, 0));
  }

  private Async<Void> runCalls() {
    return Loop.whileTrue(
        () -> calls.isEmpty() || wary ? Async.succeeded(false) : calls.remove().get());
  }

  private Async<Void> moveFence(Subscription lock, double seen) {
    double next = Math.max(seen + 1, Math.floor(Clock.current().now() * 1000));
    return inner
        .write(List.of(KeyValue.of(Format.FENCE, Format.envelope(next).build().toString())))
        .then(moved -> release(lock, LINGER_MILLIS))
        .recover(noRoom -> release(lock, SPREAD_MILLIS));
  }

  private static Async<Void> release(Subscription lock, double afterMillis) {
    if (afterMillis == 0) {
      lock.close();
    } else {
      Clock.current().after(afterMillis, lock::close);
    }
    return Loop.done();
  }

  /** If storage fails, the calls will say so themselves. */
  private Async<Double> fence() {
    return inner
        .get(Format.FENCE)
        .map(text -> text == null ? 0.0 : Format.stamp(Json.parse(text)))
        .recover(unreadable -> Async.succeeded(0.0));
  }
}
