package java.util.stream;

import java.util.function.BiFunction;

class Collectors {
  public static <T, R1, R2, R> Collector<T, ?, R> teeing(
      Collector<? super T, ?, R1> first,
      Collector<? super T, ?, R2> second,
      BiFunction<? super R1, ? super R2, R> merger) {
    return collectingAndThen(
        Collectors.<T>toList(),
        all -> merger.apply(all.stream().collect(first), all.stream().collect(second)));
  }
}
