package vertebra.internal;

/** Helps loops that must finish before they let a callback's exception through. */
public final class Throwables {
  private Throwables() {}

  /** Throws {@code failure} as it is, or does nothing if it is null. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> void rethrow(Throwable failure) throws T {
    if (failure != null) {
      throw (T) failure;
    }
  }
}
