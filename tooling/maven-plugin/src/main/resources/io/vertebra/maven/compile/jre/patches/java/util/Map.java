package java.util;

import jsinterop.annotations.JsIgnore;

interface Map<K, V> {
  interface Entry<K, V> {
    @JsIgnore
    static <K, V> Entry<K, V> copyOf(Entry<? extends K, ? extends V> entry) {
      return Map.entry(
          Objects.requireNonNull(entry.getKey()), Objects.requireNonNull(entry.getValue()));
    }
  }
}
