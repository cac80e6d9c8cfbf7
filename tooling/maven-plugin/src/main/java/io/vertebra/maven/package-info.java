/** The plugin's goals. Each reads its parameters and hands the work to a package below this one. */
package io.vertebra.maven;
