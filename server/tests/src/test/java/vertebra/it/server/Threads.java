package vertebra.it.server;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Work on threads of its own, which the common pool on two cores would run in turn. */
final class Threads {
  private Threads() {}

  static <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  static <T> List<T> atOnce(int count, IntFunction<T> work) {
    var started = IntStream.range(0, count).mapToObj(i -> start(() -> work.apply(i))).toList();
    return started.stream().map(CompletableFuture::join).toList();
  }
}
