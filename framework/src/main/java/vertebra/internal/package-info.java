/**
 * The seam between the browser and the JVM. Not public API: it may change in any release.
 *
 * <p>Each class here holds the browser's implementation, and a nested subclass overrides it for the
 * JVM with members marked {@link vertebra.internal.GwtIncompatible}. J2CL and GWT strip those
 * members, which leaves the browser's version in force.
 */
package vertebra.internal;
