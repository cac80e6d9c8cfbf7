package vertebra.internal;

/** A static's storage: one value in a page, one per thread on a server that validates models. */
public class PerThread<T> {
  private T value;

  private PerThread() {}

  /** A holder whose value starts as null. */
  public static <T> PerThread<T> create() {
    return new OnJvm<>();
  }

  /** This thread's value, or null. */
  public T get() {
    return value;
  }

  /** Replaces this thread's value. */
  public void set(T value) {
    this.value = value;
  }

  private static final class OnJvm<T> extends PerThread<T> {
    @GwtIncompatible
    @SuppressWarnings("ThreadLocalUsage") // Every holder is itself kept in a static field.
    private final ThreadLocal<T> local = new ThreadLocal<>();

    @GwtIncompatible
    @Override
    public T get() {
      return local.get();
    }

    @GwtIncompatible
    @Override
    public void set(T value) {
      local.set(value);
    }
  }
}
