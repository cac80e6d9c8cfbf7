package java.time.temporal;

import java.time.Duration;

/** A unit of time. In the browser each is a {@link ChronoUnit}. */
public interface TemporalUnit {
  Duration getDuration();

  boolean isDateBased();

  boolean isTimeBased();

  long between(Temporal start, Temporal end);
}
