/**
 * Rewrites newer Java as Java 11, which is what J2CL reads.
 *
 * <p>Start with {@link io.vertebra.maven.compile.lowering.Lowering}. The JDK's own compiler parses
 * and checks a file, so the language's rules and their errors are javac's. Each construct then has
 * a class that replaces its text in a {@code Draft}, innermost first.
 *
 * <p>The result is Java 11 in its syntax and types, but not in its rules of flow: a switch
 * expression becomes a lambda that may assign to a local variable or throw a checked exception.
 * JavaScript allows both.
 */
package io.vertebra.maven.compile.lowering;
