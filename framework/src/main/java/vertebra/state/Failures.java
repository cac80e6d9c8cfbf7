package vertebra.state;

import java.util.function.Consumer;
import vertebra.event.Emitter;
import vertebra.event.EventType;
import vertebra.event.Subscription;
import vertebra.internal.Platform;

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
  private static final EventType<Throwable> UNHANDLED = EventType.named("unhandled");
  private static final Emitter HANDLERS = new Emitter();

  private Failures() {}

  /** Sends unhandled failures to {@code handler}, and not to the console, until closed. */
  public static Subscription onUnhandled(Consumer<? super Throwable> handler) {
    return HANDLERS.on(UNHANDLED, handler);
  }

  /** Hands on a failure that has no caller to receive it. This never throws. */
  public static void report(Throwable failure) {
    if (!HANDLERS.hasListeners()) {
      Platform.get().log(failure);
      return;
    }
    try {
      HANDLERS.fire(UNHANDLED, failure);
    } catch (Throwable inHandler) {
      Platform.get().log(failure);
      Platform.get().log(inHandler);
    }
  }
}
