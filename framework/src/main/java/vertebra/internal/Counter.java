package vertebra.internal;

import java.util.concurrent.atomic.AtomicInteger;

/** A count that threads on a JVM can share. */
public class Counter {
  private int count;

  private Counter() {}

  /** A counter at zero. */
  public static Counter create() {
    return new OnJvm();
  }

  /** Adds one and returns the result. */
  public int next() {
    return ++count;
  }

  /** The last number handed out. */
  public int current() {
    return count;
  }

  private static final class OnJvm extends Counter {
    @GwtIncompatible private final AtomicInteger shared = new AtomicInteger();

    @GwtIncompatible
    @Override
    public int next() {
      return shared.incrementAndGet();
    }

    @GwtIncompatible
    @Override
    public int current() {
      return shared.get();
    }
  }
}
