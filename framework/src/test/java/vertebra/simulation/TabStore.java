package vertebra.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Deferred;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;
import vertebra.sync.offline.LateView;
import vertebra.sync.offline.internal.format.Parts;

/**
 * One tab's way to its device's storage, on which it can crash before, within or after any step.
 */
final class TabStore implements KeyValueStore {
  private static final double CRASH = 0.002;
  private static final double LONGEST_SPREAD_MILLIS = 200;
  private static final int MOST_STEPS = 20_000;

  private final World world;
  private final Tab tab;
  private final KeyValueStore disk;

  /** Null unless the storage spreads late. */
  private final LateView view;

  private final Lane calls;
  private final Lane notices;
  private Consumer<String> listener = key -> {};
  private int steps;

  TabStore(World world, Tab tab) {
    this.world = world;
    this.tab = tab;
    calls = new Lane(world);
    notices = new Lane(world);
    view =
        tab.device.spreadsLate
            ? new LateView(tab.device.disk, tab.device.views, this::spread)
            : null;
    disk = view == null ? tab.device.disk : view;
    if (view != null) {
      view.watch(key -> listener.accept(key));
      tab.own(Subscription.of(() -> tab.device.views.remove(view)));
    }
  }

  @Override
  public boolean spreadsLate() {
    return view != null;
  }

  @Override
  public String name() {
    return disk.name();
  }

  @Override
  public Async<String> get(String key) {
    return step(() -> disk.get(key), List.of());
  }

  @Override
  public Async<List<KeyValue>> list(String prefix) {
    return step(
        () -> disk.list(prefix).onSuccess(found -> Collections.shuffle(found, world.random)),
        List.of());
  }

  /** IndexedDB reads a slice at a time, and other tabs can write between two of them. */
  @Override
  public Async<Void> scan(String prefix, Consumer<List<KeyValue>> slice) {
    return tab.device.hasWebStorage
        ? KeyValueStore.super.scan(prefix, slice)
        : scanAfter("", prefix, slice);
  }

  private Async<Void> scanAfter(String key, String prefix, Consumer<List<KeyValue>> slice) {
    return list(prefix)
        .then(
            entries -> {
              entries.removeIf(entry -> entry.key().compareTo(key) <= 0);
              entries.sort((a, b) -> a.key().compareTo(b.key()));
              int count = Math.min(entries.size(), 3 * Parts.size());
              slice.accept(entries.subList(0, count));
              return count == entries.size()
                  ? Async.succeeded(null)
                  : scanAfter(entries.get(count - 1).key(), prefix, slice);
            });
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    List<KeyValue> all = List.copyOf(changes);
    List<String> keys = new ArrayList<>();
    all.forEach(change -> keys.add(change.key()));
    return step(
        () -> {
          int count = all.size();
          if (tab.device.hasWebStorage && count > 1 && world.fault(0.03)) {
            count = 1 + world.random.nextInt(count - 1);
            world.note(tab, "split write", () -> "");
            tab.crash("within a write");
          }
          List<KeyValue> applied = all.subList(0, count);
          return disk.write(applied)
              .onSuccess(done -> applied.forEach(change -> note(change.key(), change.value())));
        },
        keys);
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    return step(() -> disk.update(key, change).onSuccess(value -> note(key, value)), List.of(key));
  }

  @Override
  public Subscription watch(Consumer<String> next) {
    listener = next;
    return Subscription.of(() -> listener = key -> {});
  }

  private <T> Async<T> step(Supplier<Async<T>> call, List<String> changed) {
    Deferred<T> result = new Deferred<>();
    Runnable run =
        () -> {
          if (world.fault(CRASH)) {
            tab.crash("before a storage step");
          }
          world.referee.require(
              ++steps < MOST_STEPS, () -> "Endless: " + tab + " never comes to rest");
          if (!tab.dead && world.referee.verdict == null) {
            finish(call.get().onFailure(handledBelow -> {}), changed, result);
          }
        };
    if (tab.device.hasWebStorage) {
      run.run();
    } else {
      calls.after(world.delay(3, 0.001), run);
    }
    return result;
  }

  private <T> void finish(Async<T> outcome, List<String> changed, Deferred<T> result) {
    if (!changed.isEmpty() && world.fault(5 * CRASH)) {
      tab.crash("after a storage step");
    }
    // The browser announces changes to web storage; for IndexedDB the tab that wrote must live to.
    if (outcome.failure() == null && view == null && (tab.device.hasWebStorage || !tab.dead)) {
      for (Tab other : tab.device.tabs) {
        if (other != tab) {
          changed.forEach(other.store::hear);
        }
      }
    }
    if (!tab.dead) {
      outcome.onSuccess(result::succeed).onFailure(result::fail);
    }
  }

  private void spread() {
    notices.after(
        world.quirks.nextDouble() * (world.trouble(0.05) ? LONGEST_SPREAD_MILLIS : 5),
        view::deliverNext);
  }

  private void hear(String key) {
    notices.after(world.delay(5, 0.002), () -> listener.accept(key));
  }

  private void note(String key, String value) {
    if (value == null) {
      world.traffic.removed(tab, key);
    }
    if (!key.endsWith("/lease") && !key.endsWith("/fence")) {
      world.note(tab, "store", () -> key + " " + (value == null ? "removed" : value.trim()));
    }
  }
}
