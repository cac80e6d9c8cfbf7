/**
 * What the plugin adds to Closure's passes.
 *
 * <p>Three passes rewrite the framework's code, and no one else's, so that an app ships only the
 * parts that it can reach. Two guards rewrite nothing, and keep Closure from faults of its own.
 * Each states why it is sound. Start with {@link io.vertebra.maven.compile.passes.JavaPasses}.
 */
package io.vertebra.maven.compile.passes;
