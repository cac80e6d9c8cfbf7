package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Owner;
import vertebra.event.Subscription;
import vertebra.internal.Table;
import vertebra.state.Async;
import vertebra.state.Clock;

/**
 * One browser's storage, kept in memory: for tests, and for data that need not outlast the page.
 *
 * <pre>{@code
 * MemoryStorage browser = new MemoryStorage();
 * var inOneTab = new Collection<>(Todo::new, browser.named("todos"));
 * var inAnother = new Collection<>(Todo::new, browser.named("todos"));
 * }</pre>
 *
 * <p>Results are known at once. Other tabs hear of a change when the {@link Clock} next runs.
 */
public final class MemoryStorage {
  private static final EventType<String> CHANGED = EventType.named("changed");

  private final Table<String, Table<String, KeyValue>> stores = Table.create();
  private final Emitter watchers = new Emitter();
  private Tab writer;
  private int quota = Integer.MAX_VALUE;
  private int used;
  private boolean blocked;

  /** Empty storage with no quota. */
  public MemoryStorage() {}

  /** The store of this name. Each call stands for another tab. */
  public StorageAdapter named(String name) {
    if (stores.get(name) == null) {
      stores.put(name, Table.create());
    }
    return StorageAdapter.over(new Tab(name));
  }

  /** Refuses writes that grow all keys and values together to more than {@code characters}. */
  public void setQuota(int characters) {
    quota = characters;
  }

  /** Makes every call fail as unavailable, or work again. */
  public void setBlocked(boolean refusing) {
    blocked = refusing;
  }

  /** The characters in all keys and values. */
  public int used() {
    return used;
  }

  private final class Tab implements KeyValueStore {
    final Table<String, KeyValue> entries;
    private final String name;

    Tab(String name) {
      this.name = name;
      this.entries = stores.get(name);
    }

    @Override
    public String name() {
      return "memory:" + name;
    }

    @Override
    public Async<String> get(String key) {
      return attempt(open -> valueOf(key));
    }

    @Override
    public Async<List<KeyValue>> list(String prefix) {
      return attempt(
          open -> {
            List<KeyValue> found = entries.values();
            found.removeIf(entry -> !entry.key().startsWith(prefix));
            return found;
          });
    }

    @Override
    public Async<Void> write(List<KeyValue> changes) {
      return attempt(open -> commit(changes));
    }

    @Override
    public Async<String> update(String key, UnaryOperator<String> change) {
      return attempt(
          open -> {
            String value = change.apply(valueOf(key));
            commit(List.of(KeyValue.of(key, value)));
            return value;
          });
    }

    @Override
    public Subscription watch(Consumer<String> listener) {
      Owner deliveries = new Owner();
      deliveries.own(
          watchers.on(
              CHANGED,
              key -> {
                if (writer != this && writer.entries == entries) {
                  deliveries.own(Clock.current().after(0, () -> listener.accept(key)));
                }
              }));
      return deliveries;
    }

    private <T> Async<T> attempt(Function<Void, T> operation) {
      return blocked
          ? Async.failed(StorageException.unavailable(null))
          : Async.<Void>succeeded(null).map(operation);
    }

    private Void commit(List<KeyValue> changes) {
      int before = used;
      List<KeyValue> undo = new ArrayList<>();
      for (KeyValue change : changes) {
        undo.add(KeyValue.of(change.key(), apply(change)));
      }
      if (used > quota && used > before) {
        for (int i = undo.size() - 1; i >= 0; i--) {
          apply(undo.get(i));
        }
        throw StorageException.full();
      }
      writer = this;
      for (KeyValue change : changes) {
        watchers.fire(CHANGED, change.key());
      }
      return null;
    }

    /** Returns the former value. */
    private String apply(KeyValue change) {
      String key = change.key();
      String former = valueOf(key);
      used -= former == null ? 0 : key.length() + former.length();
      if (change.value() == null) {
        entries.remove(key);
      } else {
        entries.put(key, change);
        used += key.length() + change.value().length();
      }
      return former;
    }

    private String valueOf(String key) {
      KeyValue entry = entries.get(key);
      return entry == null ? null : entry.value();
    }
  }
}
