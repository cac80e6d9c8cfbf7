package vertebra.model;

import vertebra.internal.PerThread;

/**
 * Skips sync: saves and destroys take their local step and fire its events, and nothing is sent.
 *
 * <pre>{@code
 * LocalOnly.run(() -> task.destroy());   // the server deleted it along with its project
 * }</pre>
 *
 * <p>Each call succeeds, fires no request or sync event and leaves edits unsaved. A fetch loads
 * nothing. Requests made before the block go on.
 */
public final class LocalOnly {
  private static final PerThread<Boolean> ACTIVE = PerThread.create();

  /** Lets an app that never skips sync ship none of this. */
  private static boolean used;

  private LocalOnly() {}

  /** Runs {@code block} with sync skipped. Blocks nest, and sync resumes even if one throws. */
  public static void run(Runnable block) {
    used = true;
    Boolean outer = ACTIVE.get();
    ACTIVE.set(true);
    try {
      block.run();
    } finally {
      ACTIVE.set(outer);
    }
  }

  static boolean isActive() {
    return used && ACTIVE.get() != null;
  }
}
