package java.util.stream;

interface LongStream {
  default LongStream mapMulti(LongMapMultiConsumer mapper) {
    return boxed().mapMultiToLong(mapper::accept);
  }

  @FunctionalInterface
  interface LongMapMultiConsumer {
    void accept(long value, LongConsumer results);
  }
}
