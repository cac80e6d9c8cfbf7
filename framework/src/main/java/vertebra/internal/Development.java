package vertebra.internal;

/** Guards checks that only help a developer, so that they compile out of the optimised bundle. */
public final class Development {
  private Development() {}

  /** True on the JVM and in unoptimised bundles. */
  public static boolean enabled() {
    return !"DISABLED".equals(System.getProperty("jre.debugMode"));
  }
}
