package vertebra.sync.offline;

import vertebra.state.Clock;

/**
 * Orders what the tabs of one browser do. A stamp is the time in microseconds, raised above every
 * stamp seen so far, so the order holds within one millisecond and when the clock is set back.
 */
final class Stamps {
  static final double SECOND = 1e6;
  static final double DAY = 86_400 * SECOND;

  private double latest;

  double next() {
    latest = Math.max(latest + 1, Math.floor(Clock.current().now() * 1000));
    return latest;
  }

  void witness(double stamp) {
    latest = Math.max(latest, stamp);
  }
}
