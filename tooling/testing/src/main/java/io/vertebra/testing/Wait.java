package io.vertebra.testing;

import com.microsoft.playwright.Page;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;

/** Waits for what Playwright's own assertions cannot see. */
public final class Wait {
  static final Duration PATIENCE = Duration.ofSeconds(20);

  private Wait() {}

  /** Waits for a condition, taking an exception from it to mean "not yet". */
  public static void until(String what, Callable<Boolean> condition) {
    until(what, PATIENCE, condition);
  }

  /** The same, for something slow. */
  public static void until(String what, Duration patience, Callable<Boolean> condition) {
    Exception last = null;
    for (Instant end = Instant.now().plus(patience); Instant.now().isBefore(end); ) {
      try {
        if (condition.call()) {
          return;
        }
      } catch (Exception e) {
        last = e;
      }
      LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
    }
    throw new AssertionError("Gave up waiting until " + what, last);
  }

  /** Waits until a service worker has stored the site and controls the page. */
  public static void untilAvailableOffline(Page page) {
    until(
        "a service worker controls the page",
        () -> (Boolean) page.evaluate("navigator.serviceWorker.controller?.state === 'activated'"));
  }
}
