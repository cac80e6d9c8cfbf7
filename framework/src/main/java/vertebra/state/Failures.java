package vertebra.state;

import java.util.function.Consumer;
import vertebra.event.Subscription;
import vertebra.internal.Platform;
import vertebra.state.internal.Callbacks;

/**
 * Where a failure goes that nobody handled: a save with no {@code onFailure}, a damaged record.
 *
 * <pre>{@code
 * own(Failures.onUnhandled(failure -> banner.set(failure.getMessage())));
 * }</pre>
 *
 * <p>With no handler, failures are written to the console.
 */
public final class Failures {
  private static final Callbacks<Throwable> HANDLERS = new Callbacks<>();

  private Failures() {}

  /** Sends unhandled failures to {@code handler}, and not to the console, until closed. */
  public static Subscription onUnhandled(Consumer<? super Throwable> handler) {
    return HANDLERS.add(handler);
  }

  /** Hands on a failure that has no caller to receive it. This never throws. */
  public static void report(Throwable failure) {
    if (HANDLERS.isEmpty()) {
      Platform.get().log(failure);
    }
    HANDLERS.call(
        failure,
        inHandler -> {
          Platform.get().log(failure);
          Platform.get().log(inHandler);
        });
  }
}
