package vertebra.sync;

import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import vertebra.event.Subscription;
import vertebra.json.JsonException;
import vertebra.state.Async;
import vertebra.state.Clock;
import vertebra.state.Deferred;
import vertebra.sync.internal.Answers;

/** Sends one request, and turns each way in which it can go wrong into its failure. */
final class Exchange {
  private Exchange() {}

  /**
   * Gives what {@code read} makes of a successful response, if that is the API's. A time-out of 0
   * is none.
   */
  static <T> Async<T> run(
      Http http,
      Request request,
      int timeout,
      BiPredicate<Request, Response> needsSignIn,
      BiFunction<Request, Response, T> read) {
    Async<Response> sent = http.send(request);
    return (timeout > 0 && !sent.isClosed() ? limited(sent, request, timeout) : sent)
        .map(
            response -> {
              if (Answers.isDiverted(request, response) || needsSignIn.test(request, response)) {
                throw new SignInException(request, response);
              }
              if (!response.isSuccess()) {
                throw StatusException.of(request, response);
              }
              try {
                return read.apply(request, response);
              } catch (JsonException e) {
                throw new UnreadableException(request, response, e);
              }
            });
  }

  private static Async<Response> limited(Async<Response> sent, Request request, int timeout) {
    Deferred<Response> answer = new Deferred<>();
    boolean[] late = {false};
    Subscription timer =
        Clock.current()
            .after(
                timeout,
                () -> {
                  late[0] = true;
                  sent.close();
                });
    answer.stopOnCancel(sent);
    sent.onDone(timer::close)
        .onSuccess(answer::succeed)
        .onFailure(e -> answer.fail(late[0] ? new TimedOutException(request, timeout) : e));
    return answer;
  }
}
