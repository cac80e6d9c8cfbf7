package java.util.stream;

interface DoubleStream {
  default DoubleStream mapMulti(DoubleMapMultiConsumer mapper) {
    return boxed().mapMultiToDouble(mapper::accept);
  }

  @FunctionalInterface
  interface DoubleMapMultiConsumer {
    void accept(double value, DoubleConsumer results);
  }
}
