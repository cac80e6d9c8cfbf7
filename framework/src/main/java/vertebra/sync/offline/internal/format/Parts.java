package vertebra.sync.offline.internal.format;

/** How much of a long list is handled in one task. */
public final class Parts {
  private static final int USUAL = 500;
  private static int size;

  private Parts() {}

  /** The most records that go to a collection, or to storage, at once. */
  public static int size() {
    return size == 0 ? USUAL : size;
  }

  /** Lets a simulation make short lists long. 0 restores the usual size. */
  public static void setSize(int records) {
    size = records;
  }
}
