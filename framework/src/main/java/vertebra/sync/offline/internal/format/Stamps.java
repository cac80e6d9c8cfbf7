package vertebra.sync.offline.internal.format;

import vertebra.state.Clock;

/**
 * Orders what the tabs of one browser do. A stamp is the time in microseconds, raised above every
 * stamp seen so far, so the order holds within one millisecond and when the clock is set back.
 */
public final class Stamps {
  public static final double SECOND = 1e6;
  public static final double DAY = 86_400 * SECOND;

  private double latest;
  private double signedOut;

  public double next() {
    latest = Math.max(latest + 1, Math.floor(Clock.current().now() * 1000));
    return latest;
  }

  public void witness(double stamp) {
    latest = Math.max(latest, stamp);
  }

  /** Whether something with this stamp is later than the last sign-out, and so still counts. */
  public boolean counts(double stamp) {
    return stamp > signedOut;
  }

  public double signedOut() {
    return signedOut;
  }

  public void voidUpTo(double stamp) {
    signedOut = stamp;
  }
}
