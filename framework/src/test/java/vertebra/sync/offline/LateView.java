package vertebra.sync.offline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;

/**
 * One tab's view of a store that spreads late, as localStorage does: each change by another tab is
 * hidden until it is {@linkplain #deliverNext delivered}.
 */
public final class LateView extends ForwardingStore {
  private final List<LateView> tabs;

  /** For each change that is still on its way, in order, the key and what it held before. */
  private final ArrayDeque<KeyValue> unseen = new ArrayDeque<>();

  private final Runnable onSent;
  private Consumer<String> listener = key -> {};

  /**
   * Joins {@code tabs}, which all view {@code disk}. {@code onSent} hears of each hidden change.
   */
  public LateView(KeyValueStore disk, List<LateView> tabs, Runnable onSent) {
    super(disk);
    this.tabs = tabs;
    this.onSent = onSent;
    tabs.add(this);
  }

  /** Shows the oldest hidden change. Returns false if there is none. */
  public boolean deliverNext() {
    KeyValue change = unseen.poll();
    if (change != null) {
      listener.accept(change.key());
    }
    return change != null;
  }

  @Override
  public boolean spreadsLate() {
    return true;
  }

  @Override
  public Async<String> get(String key) {
    for (KeyValue former : unseen) {
      if (former.key().equals(key)) {
        return Async.succeeded(former.value());
      }
    }
    return super.get(key);
  }

  @Override
  public Async<List<KeyValue>> list(String prefix) {
    return super.list(prefix)
        .map(
            found -> {
              Set<String> replaced = new HashSet<>();
              for (KeyValue former : unseen) {
                if (former.key().startsWith(prefix) && replaced.add(former.key())) {
                  found.removeIf(entry -> entry.key().equals(former.key()));
                  found.addAll(former.value() == null ? List.of() : List.of(former));
                }
              }
              return found;
            });
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    List<KeyValue> before = new ArrayList<>();
    changes.forEach(
        change -> before.add(KeyValue.of(change.key(), super.get(change.key()).value())));
    return super.write(changes).onSuccess(done -> send(changes, before));
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    return get(key)
        .then(
            seen -> {
              String next = change.apply(seen);
              // A browser sends nothing for a value that its tab has already.
              return Objects.equals(seen, next)
                  ? Async.succeeded(next)
                  : write(List.of(KeyValue.of(key, next))).map(done -> next);
            });
  }

  @Override
  public Subscription watch(Consumer<String> next) {
    listener = next;
    return Subscription.of(() -> listener = key -> {});
  }

  private void send(List<KeyValue> changes, List<KeyValue> before) {
    // This tab's change comes later than those on their way to it, and so they never show.
    for (KeyValue change : changes) {
      for (int left = unseen.size(); left > 0; left--) {
        KeyValue former = unseen.remove();
        unseen.add(former.key().equals(change.key()) ? change : former);
      }
    }
    for (LateView other : tabs) {
      for (int i = 0; other != this && i < before.size(); i++) {
        other.unseen.add(before.get(i));
        other.onSent.run();
      }
    }
  }
}
