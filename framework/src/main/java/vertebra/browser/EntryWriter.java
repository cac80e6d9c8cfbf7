package vertebra.browser;

import static elemental2.dom.DomGlobal.history;
import static elemental2.dom.DomGlobal.location;
import static elemental2.dom.DomGlobal.window;

import elemental2.dom.Event;
import elemental2.dom.URL;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import vertebra.dom.internal.Listeners;
import vertebra.event.Owner;
import vertebra.state.Clock;

/**
 * Writes history entries no faster than browsers accept them. Past 100 writes in ten seconds Safari
 * throws, and past 200 Chromium ignores them. A write that comes too soon, or is refused, waits
 * here while the app goes on as if it had been made; of several, the last one wins.
 */
final class EntryWriter extends Owner {
  /** With one more for each pause, this makes 90 in ten seconds. */
  private static final int BURST = 70;

  private static final int PAUSE_MILLIS = 500;

  private final DoubleSupplier current;
  private final DoubleConsumer written;

  private double allowance = BURST;
  private double allowedAt;

  /** The number of the entry at which writes began to wait. */
  private double base;

  /** The URL that waits to overwrite that entry, or null. */
  private String replacement;

  /** The URL that waits to be added after it, or null. */
  private String addition;

  /**
   * @param current gives the number of the entry that the browser is at
   * @param written is told the number of each entry that the browser has accepted
   */
  EntryWriter(DoubleSupplier current, DoubleConsumer written) {
    this.current = current;
    this.written = written;
  }

  void write(String url, boolean replace) {
    dropIfLeft();
    boolean queued = isWaiting();
    base = current.getAsDouble();
    if (replace && addition == null) {
      replacement = url;
    } else {
      addition = url;
    }
    if (queued) {
      return;
    }
    double now = Clock.current().now();
    allowance = Math.min(BURST, allowance + Math.max(now - allowedAt, 0) / PAUSE_MILLIS);
    allowedAt = now;
    if (allowance >= 1) {
      flush();
    } else {
      retryLater();
    }
  }

  /** The URL of the current entry, as it is once nothing waits. */
  URL url() {
    return new URL(!isWaiting() ? location.href : addition != null ? addition : replacement);
  }

  /** The number of the current entry, as it is once nothing waits. */
  double position() {
    return current.getAsDouble() + (isWaiting() && addition != null ? 1 : 0);
  }

  /** The steps that the browser must take for a move by {@code steps}, as back to what waits. */
  int amongWritten(int steps) {
    return addition != null && position() + steps == base + 1 ? steps - 1 : steps;
  }

  /** Forgets what waits if the user has gone to another entry, which it must not overwrite. */
  void dropIfLeft() {
    if (!isWaiting()) {
      replacement = null;
      addition = null;
      closeOwned();
    }
  }

  /** Writes what waits, if the browser accepts it. */
  void flush() {
    closeOwned();
    if (isWaiting() && replacement != null && attempt(replacement, true)) {
      replacement = null;
    }
    if (isWaiting() && replacement == null && attempt(addition, false)) {
      addition = null;
    }
    if (replacement != null || addition != null) {
      retryLater();
    }
  }

  @Override
  protected void onClose() {
    flush();
    super.onClose();
  }

  private boolean isWaiting() {
    return (replacement != null || addition != null) && current.getAsDouble() == base;
  }

  private void retryLater() {
    own(Clock.current().after(PAUSE_MILLIS, this::flush));
    own(Listeners.on(window, "click", this::onClick));
    own(Listeners.on(window, "pagehide", event -> flush()));
  }

  /** A link that the browser follows starts from the entry that the browser has. */
  private void onClick(Event click) {
    if (!click.defaultPrevented && LinkInterceptor.linkOf(click) != null) {
      flush();
    }
  }

  private boolean attempt(String url, boolean replace) {
    double number = base + (replace ? 0 : 1);
    try {
      if (replace) {
        history.replaceState(number, "", url);
      } else {
        history.pushState(number, "", url);
      }
    } catch (RuntimeException refused) {
      return false;
    }
    if (!location.href.equals(new URL(url).href)) {
      return false;
    }
    allowance--;
    written.accept(number);
    return true;
  }
}
