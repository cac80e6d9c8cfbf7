/**
 * Optimisations that know J2CL's output, added to Closure's own.
 *
 * <p>Closure must allow for any JavaScript. These passes use what Java guarantees, such as that no
 * code reaches a field except by its mangled name, so that an app ships only the branches that it
 * can take. Start with {@link io.vertebra.maven.compile.passes.JavaPasses}.
 */
package io.vertebra.maven.compile.passes;
