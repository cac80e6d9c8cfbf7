package java.util.stream;

interface IntStream {
  default IntStream mapMulti(IntMapMultiConsumer mapper) {
    return boxed().mapMultiToInt(mapper::accept);
  }

  @FunctionalInterface
  interface IntMapMultiConsumer {
    void accept(int value, IntConsumer results);
  }
}
