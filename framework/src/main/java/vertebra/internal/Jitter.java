package vertebra.internal;

import java.util.function.DoubleSupplier;

/** Spreads retries out in time. A simulation replaces its chance, so that a run can be repeated. */
public final class Jitter {
  private static final PerThread<DoubleSupplier> SOURCE = PerThread.create();

  private Jitter() {}

  /** Between a half and the whole of {@code millis}. */
  public static double spread(double millis) {
    DoubleSupplier source = SOURCE.get();
    return millis * (1 + (source == null ? Math.random() : source.getAsDouble())) / 2;
  }

  /** Draws from {@code source}, which gives numbers from 0 to 1, or with null at random again. */
  public static void drawFrom(DoubleSupplier source) {
    SOURCE.set(source);
  }
}
