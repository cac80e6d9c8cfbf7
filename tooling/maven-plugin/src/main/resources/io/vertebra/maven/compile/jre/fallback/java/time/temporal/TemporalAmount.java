package java.time.temporal;

/** A duration or a period. */
public interface TemporalAmount {
  Temporal addTo(Temporal temporal);

  Temporal subtractFrom(Temporal temporal);
}
