package vertebra.sync.offline;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.state.Async;
import vertebra.sync.KeyValue;
import vertebra.sync.KeyValueStore;

/** A store that passes everything on, for tests that change one thing about it. */
public class ForwardingStore implements KeyValueStore {
  private final KeyValueStore inner;

  public ForwardingStore(KeyValueStore inner) {
    this.inner = inner;
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public boolean spreadsLate() {
    return inner.spreadsLate();
  }

  @Override
  public Async<String> get(String key) {
    return inner.get(key);
  }

  @Override
  public Async<List<KeyValue>> list(String prefix) {
    return inner.list(prefix);
  }

  @Override
  public Async<Void> write(List<KeyValue> changes) {
    return inner.write(changes);
  }

  @Override
  public Async<String> update(String key, UnaryOperator<String> change) {
    return inner.update(key, change);
  }

  @Override
  public Subscription watch(Consumer<String> listener) {
    return inner.watch(listener);
  }
}
