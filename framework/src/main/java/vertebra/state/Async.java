package vertebra.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import vertebra.event.Subscription;
import vertebra.state.internal.Graph;
import vertebra.state.internal.Signal;

/**
 * A result that may come later: a value or a failure.
 *
 * <pre>{@code
 * Async<?> loading = own(contacts.fetch()).onFailure(e -> error.set(e.getMessage()));
 * visible(".spinner", loading::isPending);
 * }</pre>
 *
 * <p>Callbacks run in a batch as soon as the result is known, which may be at once. Closing a
 * pending result cancels the work, and it fails with {@link CancelledException}. A failure that no
 * callback takes, and an exception from a callback, go to {@link Failures}. To make a result of
 * your own, use {@link Deferred}.
 *
 * @param <T> the value on success
 */
public class Async<T> extends Subscription {
  /** Null once the result is known. */
  private ArrayList<Runnable> callbacks = new ArrayList<>();

  private T value;
  private Throwable failure;
  private boolean handled;
  private Signal signal;

  /** The work to stop on cancellation. */
  Subscription work;

  Async() {}

  /** A result that has succeeded already. */
  public static <T> Async<T> succeeded(T value) {
    Async<T> result = new Async<>();
    result.settle(value, null);
    return result;
  }

  /** A result that has failed already. */
  public static <T> Async<T> failed(Throwable failure) {
    Async<T> result = new Async<>();
    result.settle(null, failure);
    return result;
  }

  /** Whether the result is still unknown. Observable. */
  public final boolean isPending() {
    signal = Signal.tracked(signal);
    return callbacks != null;
  }

  /** The value, or null while pending and after a failure. Observable. */
  public final T value() {
    return isPending() ? null : value;
  }

  /** The failure, or null while pending and after a success. Observable. */
  public final Throwable failure() {
    return isPending() ? null : failure;
  }

  /** Runs {@code callback} with the value on success. Returns this result. */
  public final Async<T> onSuccess(Consumer<? super T> callback) {
    return onDone(
        () -> {
          if (failure == null) {
            callback.accept(value);
          }
        });
  }

  /** Runs {@code callback} on failure, which then counts as handled. Returns this result. */
  public final Async<T> onFailure(Consumer<? super Throwable> callback) {
    handled = true;
    return onDone(
        () -> {
          if (failure != null) {
            callback.accept(failure);
          }
        });
  }

  /** Runs {@code callback} on either outcome, without handling a failure. Returns this result. */
  public final Async<T> onDone(Runnable callback) {
    if (callbacks != null) {
      callbacks.add(callback);
    } else {
      call(() -> Graph.isolate(callback));
    }
    return this;
  }

  /** A result whose value is this one's, converted. What {@code convert} throws is its failure. */
  public final <R> Async<R> map(Function<? super T, ? extends R> convert) {
    return then(result -> succeeded(convert.apply(result)));
  }

  /** Starts {@code next} on success, and gives its outcome. Cancelling stops the current step. */
  public final <R> Async<R> then(Function<? super T, Async<R>> next) {
    return chain(() -> failure == null ? next.apply(value) : failed(failure));
  }

  /** Starts {@code fallback} on failure, and gives its outcome. A success passes through. */
  public final Async<T> recover(Function<? super Throwable, Async<T>> fallback) {
    return chain(() -> failure == null ? succeeded(value) : fallback.apply(failure));
  }

  @Override
  protected final void onClose() {
    if (callbacks != null) {
      Subscription running = work;
      settle(null, new CancelledException());
      if (running != null) {
        running.close();
      }
    }
  }

  final void settle(T result, Throwable cause) {
    ArrayList<Runnable> waiting = callbacks;
    if (waiting == null) {
      return;
    }
    callbacks = null;
    work = null;
    value = result;
    failure = cause;
    close();
    if (cause != null && !handled && !(cause instanceof CancelledException)) {
      // The caller of a function that fails at once has had no chance to add a callback yet.
      Clock.current().after(0, this::reportIfUnhandled);
    }
    if (signal != null || !waiting.isEmpty()) {
      call(() -> Graph.isolate(() -> announce(waiting)));
    }
  }

  private void announce(List<Runnable> waiting) {
    Signal.changedIfTracked(signal);
    for (int i = 0; i < waiting.size(); i++) {
      call(waiting.get(i));
    }
  }

  private void reportIfUnhandled() {
    if (!handled) {
      Failures.report(failure);
    }
  }

  private <R> Async<R> chain(Value<Async<R>> step) {
    Async<R> result = new Async<>();
    result.work = this;
    handled = true;
    onDone(() -> result.continueWith(step));
    return result;
  }

  private void continueWith(Value<Async<T>> step) {
    if (callbacks == null) {
      return;
    }
    try {
      Async<T> next = step.get();
      next.handled = true;
      if (callbacks == null) {
        next.close();
        return;
      }
      work = next;
      next.onDone(() -> settle(next.value, next.failure));
    } catch (Throwable e) {
      settle(null, e);
    }
  }

  private static void call(Runnable callback) {
    try {
      callback.run();
    } catch (Throwable e) {
      Failures.report(e);
    }
  }
}
