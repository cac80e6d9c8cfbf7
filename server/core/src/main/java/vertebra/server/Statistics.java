package vertebra.server;

import java.util.concurrent.atomic.LongAdder;

/**
 * What one {@link Backend} has done since it started, for metrics. The counts keep moving.
 *
 * <pre>{@code
 * long repeats = backend.statistics().replayedWrites();
 * }</pre>
 */
public final class Statistics {
  final LongAdder applied = new LongAdder();
  final LongAdder replayed = new LongAdder();
  final LongAdder refused = new LongAdder();
  final LongAdder batches = new LongAdder();
  final LongAdder changes = new LongAdder();
  final LongAdder listeners = new LongAdder();

  Statistics() {}

  /** Writes that were committed. */
  public long appliedWrites() {
    return applied.sum();
  }

  /** Repeats that got a stored answer. */
  public long replayedWrites() {
    return replayed.sum();
  }

  /** Writes that got a status from 400, and were rolled back. */
  public long refusedWrites() {
    return refused.sum();
  }

  /** Batches that were within the limits. */
  public long batches() {
    return batches.sum();
  }

  /** Changes that were committed to the log. */
  public long changes() {
    return changes.sum();
  }

  /** Live connections that are open now. */
  public long liveConnections() {
    return listeners.sum();
  }
}
