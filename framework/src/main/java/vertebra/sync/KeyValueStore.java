package vertebra.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import vertebra.event.Subscription;
import vertebra.state.Async;

/**
 * Text under keys, as one tab sees one named store. Implement it to keep records somewhere new.
 *
 * <pre>{@code
 * KeyValueStore store = IndexedDb.named("contacts").store();
 * store.write(List.of(KeyValue.of("draft/7", text), KeyValue.of("draft/6", null)));
 * }</pre>
 *
 * <p>Calls take effect in the order made, and a result may be known at once. No method throws: a
 * result fails, with {@link StorageException} if the store is at fault. Closing a result does not
 * undo a write. Keys that begin with {@code record/} or {@code imported/} belong to {@link
 * StorageAdapter}.
 */
public interface KeyValueStore {
  /** What tells this store from the site's others. It is the same in every tab. */
  String name();

  /**
   * Whether other tabs can still read the old value for a moment after a change has succeeded, as
   * in localStorage. They must see each tab's changes in the order made. Adapters then take steps
   * of their own to lose none. A store that wraps another delegates this.
   */
  default boolean spreadsLate() {
    return false;
  }

  /** The value under {@code key}, or null. */
  Async<String> get(String key);

  /** The entries whose keys begin with {@code prefix}, in no particular order. */
  Async<List<KeyValue>> list(String prefix);

  /**
   * Hands the entries whose keys begin with {@code prefix} to {@code slice}, in the order of their
   * keys. A large store overrides this to hand them over in several tasks, and other tabs' changes
   * may then come between. The caller makes no other call on the store until the end.
   */
  default Async<Void> scan(String prefix, Consumer<List<KeyValue>> slice) {
    return list(prefix)
        .map(
            entries -> {
              List<KeyValue> ordered = new ArrayList<>(entries);
              ordered.sort((a, b) -> a.key().compareTo(b.key()));
              slice.accept(ordered);
              return null;
            });
  }

  /**
   * Stores each change, or deletes its key if its value is null. A failure leaves none applied. In
   * IndexedDB and memory so does a crash; in web storage a crash can leave the first few changes
   * applied, each of them whole, and other tabs can see those before the rest.
   */
  Async<Void> write(List<KeyValue> changes);

  /**
   * Replaces the value under {@code key} with what {@code change} makes of it, in one step, and
   * gives the new value. Null stands for no value, both ways. What {@code change} throws is the
   * failure, and nothing is written. It may be called more than once.
   */
  Async<String> update(String key, UnaryOperator<String> change);

  /**
   * Gives {@code listener} each key that another tab has changed, some time after the change, or
   * null when any key may have changed. Changes made through this object are not told.
   */
  Subscription watch(Consumer<String> listener);
}
