/**
 * Turns Java sources into one script, by driving J2CL and the Closure Compiler in this process.
 *
 * <p>Start with {@link io.vertebra.maven.compile.BrowserCompiler}. Nothing here knows of Maven.
 */
package io.vertebra.maven.compile;
