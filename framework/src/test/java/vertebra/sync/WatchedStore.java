package vertebra.sync;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.state.Deferred;

/** A store that counts its traffic, and can die part of the way through a write. */
final class WatchedStore implements KeyValueStore {
  int calls;
  int characters;
  int changesBeforeCrash = Integer.MAX_VALUE;
  Consumer<String> listener;
  private final KeyValueStore inner;

  WatchedStore(StorageAdapter storage) {
    inner = storage.store();
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public Async<String> get(String key) {
    calls++;
    return inner.get(key);
  }

  @Override
  public Async<List<KeyValue>> list(String prefix) {
    return inner.list(prefix).onSuccess(entries -> calls += entries.size());
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    calls += changes.size();
    if (changes.size() <= changesBeforeCrash) {
      return inner.write(changes);
    }
    inner.write(changes.subList(0, changesBeforeCrash));
    return new Deferred<>();
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    calls++;
    return inner
        .update(key, change)
        .onSuccess(text -> characters += text == null ? 0 : text.length());
  }

  @Override
  public Subscription watch(Consumer<String> watcher) {
    listener = watcher;
    return inner.watch(watcher);
  }
}
