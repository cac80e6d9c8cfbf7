package java.util;

import java.util.function.IntFunction;
import jsinterop.annotations.JsIgnore;

interface Collection<E> {
  @JsIgnore
  default <T> T[] toArray(IntFunction<T[]> generator) {
    return toArray(generator.apply(size()));
  }
}
