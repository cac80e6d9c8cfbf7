package java.util.stream;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

interface Stream<T> {
  default List<T> toList() {
    List<T> elements = new ArrayList<>();
    forEachOrdered(elements::add);
    return Collections.unmodifiableList(elements);
  }

  default <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
    return flatMap(
        element -> {
          Builder<R> results = builder();
          mapper.accept(element, results);
          return results.build();
        });
  }

  default IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
    return this.<Integer>mapMulti(
            (element, sink) -> mapper.accept(element, (IntConsumer) sink::accept))
        .mapToInt(result -> result);
  }

  default LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
    return this.<Long>mapMulti(
            (element, sink) -> mapper.accept(element, (LongConsumer) sink::accept))
        .mapToLong(result -> result);
  }

  default DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
    return this.<Double>mapMulti(
            (element, sink) -> mapper.accept(element, (DoubleConsumer) sink::accept))
        .mapToDouble(result -> result);
  }
}
