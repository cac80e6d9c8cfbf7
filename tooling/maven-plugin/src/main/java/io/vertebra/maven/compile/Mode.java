package io.vertebra.maven.compile;

/** How far a bundle is optimised. */
public enum Mode {
  /** J2CL's output, concatenated, with every run-time check. */
  PLAIN,
  /** Optimised as for production, but indented and with recognisable names. */
  READABLE,
  /** As small and fast as the Closure Compiler can make it. */
  OPTIMIZED
}
