package vertebra.internal;

import elemental2.core.JsMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A map in insertion order, which is a native {@code Map} in the browser and so spares bundles the
 * emulated {@code HashMap}. Keys are strings, or objects that compare by identity.
 */
public class Table<K, V> {
  private final JsMap<K, V> map = newNativeMap();

  private Table() {}

  /** An empty table. */
  public static <K, V> Table<K, V> create() {
    return new OnJvm<>();
  }

  JsMap<K, V> newNativeMap() {
    return new JsMap<>();
  }

  /** The value under {@code key}, or null. */
  public V get(K key) {
    return map.get(key);
  }

  /** Stores {@code value} under {@code key}. */
  public void put(K key, V value) {
    map.set(key, value);
  }

  /** Forgets {@code key}. */
  public void remove(K key) {
    map.delete(key);
  }

  /** The number of keys. */
  public int size() {
    return map.size;
  }

  /** A copy of the values. */
  public List<V> values() {
    ArrayList<V> values = new ArrayList<>();
    map.forEach((value, key) -> values.add(value));
    return values;
  }

  private static final class OnJvm<K, V> extends Table<K, V> {
    @GwtIncompatible private final Map<K, V> entries = new LinkedHashMap<>();

    @GwtIncompatible
    @Override
    JsMap<K, V> newNativeMap() {
      return null;
    }

    @GwtIncompatible
    @Override
    public V get(K key) {
      return entries.get(key);
    }

    @GwtIncompatible
    @Override
    public void put(K key, V value) {
      entries.put(key, value);
    }

    @GwtIncompatible
    @Override
    public void remove(K key) {
      entries.remove(key);
    }

    @GwtIncompatible
    @Override
    public int size() {
      return entries.size();
    }

    @GwtIncompatible
    @Override
    public List<V> values() {
      return new ArrayList<>(entries.values());
    }
  }
}
