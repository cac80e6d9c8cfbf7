package vertebra.state;

import vertebra.event.Subscription;

/**
 * The producer's side of an {@link Async}. The first outcome counts, and later ones are ignored.
 *
 * <pre>{@code
 * Deferred<String> answer = new Deferred<>();
 * answer.stopOnCancel(Clock.current().after(500, () -> answer.succeed("ready")));
 * return answer;
 * }</pre>
 *
 * @param <T> the value on success
 */
public final class Deferred<T> extends Async<T> {
  /** A pending result. */
  public Deferred() {}

  /** Gives the result its value. */
  public void succeed(T value) {
    settle(value, null);
  }

  /** Makes the result fail. {@code failure} must not be null. */
  public void fail(Throwable failure) {
    settle(null, failure);
  }

  /** Closes {@code running} if this result is cancelled, in place of any work named before. */
  public void stopOnCancel(Subscription running) {
    if (!isClosed()) {
      work = running;
    } else if (failure() instanceof CancelledException) {
      running.close();
    }
  }
}
