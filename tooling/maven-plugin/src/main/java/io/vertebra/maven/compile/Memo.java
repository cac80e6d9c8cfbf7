package io.vertebra.maven.compile;

import com.google.common.cache.CacheBuilder;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Remembers results in memory for as long as there is room, so that a rebuild starts warm. */
final class Memo<V> {
  private final Map<String, V> values =
      CacheBuilder.newBuilder().softValues().<String, V>build().asMap();

  V get(String key, Supplier<V> make) {
    V value = values.get(key);
    if (value == null) {
      value = make.get();
      values.put(key, value);
    }
    return value;
  }

  Optional<V> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  void put(String key, V value) {
    values.put(key, value);
  }
}
