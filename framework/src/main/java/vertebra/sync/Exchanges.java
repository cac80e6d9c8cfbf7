package vertebra.sync;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import vertebra.state.Async;

/** Sends a request as its adapter would, and reads a successful response. */
interface Exchanges {
  /** What making the request throws becomes the failure of the result. */
  <T> Async<T> run(Supplier<Request> request, BiFunction<Request, Response, T> read);
}
