/** Assembles a deployable folder from a static shell and a compiled bundle. */
package io.vertebra.maven.site;
