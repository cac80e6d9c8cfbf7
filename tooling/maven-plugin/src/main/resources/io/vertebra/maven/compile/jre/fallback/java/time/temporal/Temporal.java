package java.time.temporal;

/** A date, a time or a moment, which can be moved by an amount. */
public interface Temporal {
  Temporal plus(long amount, TemporalUnit unit);

  Temporal minus(long amount, TemporalUnit unit);

  Temporal plus(TemporalAmount amount);

  Temporal minus(TemporalAmount amount);

  long until(Temporal end, TemporalUnit unit);
}
